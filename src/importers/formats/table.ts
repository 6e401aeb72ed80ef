import { fieldOf } from '../fields/field-names.ts';
import { attempt, type Finding } from '../finding.ts';
import type { Place } from '../import-problem.ts';
import { MORE_INGREDIENTS } from '../records/further-lists.ts';
import { hasNumberedLines } from '../records/numbered-fields.ts';
import { readAnyRecord } from '../records/read-any-record.ts';
import { readCell } from '../tables/list-cell.ts';
import {
  hasRowPerIngredient,
  joinIngredientRows,
  type NumberedRecord,
} from '../tables/row-per-ingredient.ts';
import { eachRow, rowsBelow, type Header } from '../tables/table-rows.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** How far a header can be pushed down by titles, notes and empty rows. */
const HEAD = { rows: 30, characters: 20_000 };

/** The row of a CSV or TSV file that names a column of titles and one of ingredients. */
export function findHeader(text: string): Header | undefined {
  const head = text.slice(0, HEAD.characters);
  let header: Header | undefined;
  // Bars that open a line draw a Markdown table.
  for (const delimiter of DELIMITERS.filter((mark) => mark !== '|' || !/^ *\|/m.test(head))) {
    let number = 0;
    eachRow(head, delimiter, (cells, end) => {
      number++;
      const labels = cells.map((cell) => cell.trim());
      if (namesRecipe(labels)) header = { delimiter, labels, number, end };
      return !header && number < HEAD.rows;
    });
    if (header) break;
  }
  return header;
}

function namesRecipe(labels: string[]): boolean {
  const fields = labels.map((label) => (label.length < 60 ? fieldOf(label) : undefined));
  const hasLines = fields.includes('lines') || hasNumberedLines(labels) || hasRowPerIngredient(labels);
  return hasLines && fields.includes('title');
}

/** For text with no usable header: whether to ask for one. */
export function looksLikeTable(text: string, path: string): boolean {
  if (/\.[ct]sv(?:\.gz)?$/i.test(path)) return true;
  const [first = '', second = ''] = text.slice(0, HEAD.characters).trimStart().split('\n', 2);
  return [/,(?! )/, /;(?! )/, /\t/].some(
    (mark) => first.split(mark).length > 2 && second.split(mark).length > 2,
  );
}

export function* readTable(text: string, header: Header): Generator<Finding> {
  const rows = recordsBelow(text, header);
  const recipes = hasRowPerIngredient(header.labels) ? joinIngredientRows(rows, header.labels) : rows;
  let isSilent = true;
  for (const { number, record } of recipes) {
    isSilent = false;
    const place: Place = { kind: 'row', number };
    yield record
      ? attempt(place, () => readAnyRecord(record))
      : { place, code: 'bad-syntax', values: { format: header.delimiter === '\t' ? 'TSV' : 'CSV' } };
  }
  if (isSilent) yield { code: 'empty' };
}

/** The columns that carry on the ingredients: under the same name again, or just after them under none. */
function overflowColumns(labels: string[]): number[] {
  const first = labels.findIndex((label) => fieldOf(label) === 'lines');
  const isOverflow = (label: string, at: number): boolean =>
    label === labels[first] || labels.slice(first + 1, at + 1).every((between) => between === '');
  return labels.flatMap((label, at) => (first >= 0 && at > first && isOverflow(label, at) ? [at] : []));
}

function* recordsBelow(text: string, header: Header): Generator<NumberedRecord> {
  const { labels } = header;
  const overflow = overflowColumns(labels);
  for (const { number, cells } of rowsBelow(text, header)) {
    // Cells past the header's mean that a separator went unquoted, and has shifted the columns.
    if (!cells || cells.slice(labels.length).some((cell) => cell.trim())) yield { number };
    else if (cells.some((cell, at) => cell.trim() && cell.trim() !== labels[at])) {
      const values = labels.map((label, at) => [label, readCell(cells[at] ?? '')] as const);
      // Of two columns with one name, the first that is filled counts.
      const record = Object.fromEntries(values.filter(([, value]) => value !== '').reverse());
      const more = overflow
        .map((at) => values[at]!)
        .filter(([label, value]) => label === '' || value !== record[label]);
      if (more.length > 0) record[MORE_INGREDIENTS] = more.map(([, value]) => value);
      yield { number, record };
    }
  }
}
