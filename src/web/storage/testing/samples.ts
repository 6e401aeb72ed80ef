import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import type { Contents } from '../backup.ts';
import type { RecordOf } from '../records.ts';

// Devices and drawers hold data like these samples, so they are never written anew: a new version gets its own.
const read = (file: string): string => readFileSync(new URL(`../fixtures/${file}`, import.meta.url), 'utf8');

export const BACKUP_1 = read('backup-1.json');
export const SETTINGS_1: Record<string, string> = JSON.parse(read('device-settings-1.json'));
export const BACKUP_2 = read('backup-2.json');

interface DatabaseSample<Stores> {
  name: string;
  version: number;
  keyPath: string;
  stores: Stores;
}
export const DATABASE_1: DatabaseSample<Omit<Contents, 'listed' | 'aisles'>> = JSON.parse(
  read('database-1.json'),
);
export const DATABASE_2: DatabaseSample<Contents> = JSON.parse(read('database-2.json'));
/** What today's release makes of version 1. */
export const CONTENTS_1: Contents = { ...DATABASE_1.stores, listed: [], aisles: [] };
export const MEAL = DATABASE_1.stores.meals[0] as RecordOf<'meals'>;

/** Lays the sample down without any of the app's code. */
export async function installDatabase(sample = DATABASE_1) {
  const database = await openDB(sample.name, sample.version, {
    upgrade(created) {
      for (const [name, records] of Object.entries(sample.stores)) {
        const store = created.createObjectStore(name, { keyPath: sample.keyPath });
        for (const record of records) void store.put(record);
      }
    },
  });
  database.close();
}
