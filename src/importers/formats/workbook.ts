import { strFromU8, zipSync } from 'fflate';
import Papa from 'papaparse';
import type { ZipEntry } from '../archives/zip.ts';
import { isTableHeader, sectionOf } from '../documents/labels.ts';
import { tidy } from '../fields/text.ts';
import { Refusal, refuseLargerThan, type Finding } from '../finding.ts';
import { IMPORT_LIMITS } from '../import-limits.ts';
import { readPlainText } from './plain-text.ts';
import { findHeader, readTable } from './table.ts';

/** The library fills in every cell up to the farthest, so one stray value could take all memory. */
const MOST_CELLS = 20_000_000;
/** A spreadsheet counts time in days from this one. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LONGEST_DURATION_MINUTES = 31 * 24 * 60;

export function isWorkbook(entryNames: readonly string[]): boolean {
  return entryNames.includes('xl/workbook.xml');
}

/** The recipes on all sheets of an Excel workbook. */
export async function readWorkbook(entries: readonly ZipEntry[]): Promise<Finding[]> {
  const { default: readSheets } = await import('read-excel-file/universal');
  const sheets = await readSheets(checkedCopy(entries)).catch(() => {
    throw new Refusal({ code: 'damaged-archive' });
  });
  const findings = sheets.flatMap(({ data }) => readSheet(data.map((row) => row.map(cellText))));
  return findings.length > 0 ? findings : [{ code: 'no-columns' }];
}

/** A table is read as a CSV file would be. A sheet that is one recipe's card, with a head to its ingredients, is read as text. */
function readSheet(rows: string[][]): Finding[] {
  const table = Papa.unparse(rows, { newline: '\n', quotes: true });
  const header = findHeader(table);
  if (header) return [...readTable(table, header)];
  const lines = rows.slice(0, IMPORT_LIMITS.recipeLines).map((cells) => tidy(cells.join(' ')));
  const card = lines.map((line) => (isTableHeader(line) ? 'Ingredients' : line));
  if (rows.length > lines.length || !card.some((line) => sectionOf(line) === 'lines')) return [];
  return [readPlainText(card.join('\n'), false)];
}

/** Unpacked here, within the limits, and stored plainly: the library would inflate in workers that the page forbids. */
function checkedCopy(entries: readonly ZipEntry[]): ArrayBuffer {
  const parts = entries.filter(({ name }) => /\.(?:xml|rels)$/.test(name));
  refuseLargerThan(
    IMPORT_LIMITS.textBytes,
    parts.reduce((sum, { size }) => sum + size, 0),
  );
  const files = parts.map(({ name, open }) => [name, open()] as const);
  const cells = files.reduce(
    (sum, [name, bytes]) => sum + (name.includes('worksheets/') ? extentOf(strFromU8(bytes)) : 0),
    0,
  );
  if (cells > MOST_CELLS) throw new Refusal({ code: 'too-many-cells', values: { cells: MOST_CELLS } });
  return zipSync(Object.fromEntries(files), { level: 0 }).buffer as ArrayBuffer;
}

/** Rows times columns, up to the farthest cell. */
function extentOf(sheet: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters = '', row] of sheet.matchAll(/\sr=["']([A-Z]*)(\d+)/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => column * 26 + parseInt(letter, 36) - 9, 0),
    );
  }
  return rows * columns;
}

function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? '').replace(/_x000D_|\r/g, '');
  const minutes = Math.round((cell.getTime() - DAY_ZERO) / 60_000);
  if (minutes < LONGEST_DURATION_MINUTES) return `${minutes} min`;
  // A true date is mostly "1/2" or "4-6" as Excel misread it. Which is lost, so it stays a date for the cook to see.
  return cell.toLocaleDateString('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });
}
