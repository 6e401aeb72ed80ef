import type { Completeness, Report } from './check-locales.ts';
import { describeProblem } from './problem.ts';

const COLUMN_WIDTHS = [12, 22, 22];

/** Rounded down, so that 100% means complete. */
function share(part: number, whole: number): string {
  return `${String(Math.floor((100 * part) / whole)).padStart(3)}%  ${part} of ${whole}`;
}

function row(...cells: string[]): string {
  return cells.map((cell, column) => cell.padEnd(COLUMN_WIDTHS[column] ?? 0)).join('');
}

/** A regional folder holds only what differs, so it has no share to reach. */
function languageRow({ language, base, messages, names, gaps }: Completeness, totals: Report['totals']): string {
  const amount = (part: number, whole: number): string => (base ? `${base}, with ${part} changed` : share(part, whole));
  const sameAsEnglish = gaps.flatMap((gap) => gap.sameAsEnglish).length;
  return row(language, amount(messages, totals.messages), amount(names, totals.names), String(sameAsEnglish));
}

/** Lines to print, with paths as seen from the folder `from`. */
export function describeReport({ totals, languages, problems }: Report, from: string): string[] {
  const counted = (level: string): string => {
    const count = problems.filter((problem) => problem.level === level).length;
    return `${count} ${level}${count === 1 ? '' : 's'}`;
  };
  return [
    ...problems.map((problem) => describeProblem(problem, from)),
    ...(problems.length > 0 ? [''] : []),
    row('Language', 'Interface', 'Ingredient names', 'Same as English'),
    ...languages.map((language) => languageRow(language, totals)),
    '',
    `${counted('error')}, ${counted('warning')}`,
  ];
}
