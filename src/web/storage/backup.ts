import * as v from 'valibot';
import { remove, type AnyRecord, type Edit } from './edits.ts';
import { KITCHEN_VERSION, readRecord, SHELVES, shelvesOfVersion, type Shelf } from './records.ts';

export type Contents = Record<Shelf, AnyRecord[]>;
export const MOST_BACKUP_MEGABYTES = 400;

export type BackupProblem =
  | { code: 'notBackup' | 'incomplete' | 'newer' }
  | { code: 'tooLarge'; megabytes: number }
  | { code: 'badRecord'; shelf: string; number: number };

const FORMAT = 'larder-backup';
const Envelope = v.looseObject({
  format: v.literal(FORMAT),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});

export function writeBackup(contents: Contents): string {
  return JSON.stringify({ format: FORMAT, version: KITCHEN_VERSION, ...contents });
}

/** All of the backup, or the first thing wrong with it. */
export function readBackup(text: string): { contents: Contents } | { problem: BackupProblem } {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    return { problem: { code: text.includes(FORMAT) ? 'incomplete' : 'notBackup' } };
  }
  if (!v.is(Envelope, file)) return { problem: { code: 'notBackup' } };
  if (file.version > KITCHEN_VERSION) return { problem: { code: 'newer' } };

  const contents: Partial<Contents> = {};
  for (const shelf of SHELVES) {
    const stored = shelvesOfVersion(file.version).includes(shelf) ? file[shelf] : [];
    if (!Array.isArray(stored)) return { problem: { code: 'incomplete' } };
    const records = stored.map((record) => readRecord(shelf, record));
    const bad = records.indexOf(undefined);
    if (bad >= 0) return { problem: { code: 'badRecord', shelf, number: bad + 1 } };
    contents[shelf] = records.filter((record) => record !== undefined);
  }
  return { contents: contents as Contents };
}

/** Adds what is not here, so an old backup undoes no later change. Whatever is in `replacing` is removed first. */
export function restoreEdits(backup: Contents, replacing?: Contents): Edit[] {
  return SHELVES.flatMap((shelf) => [
    ...(replacing?.[shelf] ?? []).map(({ id }) => remove(shelf, id)),
    ...backup[shelf].map((record) => ({ shelf, id: record.id, to: (old?: AnyRecord) => old ?? record })),
  ]);
}
