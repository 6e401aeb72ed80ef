/** Each has a sentence under `problems` in `locales/en/import.json`. */
export const PROBLEM_CODES = [
  'empty',
  'unknown-format',
  'document',
  'spreadsheet',
  'picture',
  'web-address',
  'unknown-encoding',
  'unreadable',
  'damaged-archive',
  'bad-syntax',
  'no-columns',
  'no-recipe-markup',
  'not-a-recipe',
  'unknown-xml',
  'no-title',
  'no-ingredients',
  'bad-field',
  'newer-version',
  'too-large',
  'too-many-cells',
  'too-deep',
  'too-long',
] as const;
export type ProblemCode = (typeof PROBLEM_CODES)[number];

/** Counted from 1, as an editor or a spreadsheet shows it. */
export interface Place {
  kind: 'line' | 'row' | 'item';
  number: number;
}

/** Why a file, or one recipe in it, was skipped. */
export interface ImportProblem {
  /** Inside an archive, the archive's path and the entry's, joined by a slash. */
  path: string;
  place?: Place;
  code: ProblemCode;
  /** The sentence's placeholders: numbers, and names that need no translation. */
  values?: Record<string, string | number>;
}
