import Papa from 'papaparse';

/** The rows of a file as a spreadsheet in any country may have saved it, with each cell trimmed. */
export function csvRows(csv: string): string[][] {
  // The first row tells the separator, since the others have semicolons within their cells too.
  const delimiter = /^[^\n]*?([,;\t])/.exec(csv)?.[1] ?? ',';
  const { data } = Papa.parse<string[]>(csv, { delimiter });
  return data.map((row) => row.map((cell) => cell.trim()));
}

/** The items of a cell, which stand between semicolons. */
export function itemsOf(cell = ''): string[] {
  return cell
    .split(';')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** A file of two columns under a header: a name, and its items. */
export function csvTable(csv: string): ReadonlyMap<string, readonly string[]> {
  const [, ...rows] = csvRows(csv);
  return new Map(rows.flatMap(([name, items]) => (name ? [[name, itemsOf(items)]] : [])));
}
