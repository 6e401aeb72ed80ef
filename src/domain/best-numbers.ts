/** What the `best` order adds and takes away. docs/ranking.md says what each one is for. */
export const DEFAULT_BEST_NUMBERS = {
  foundMain: 8,
  foundSupporting: 5,
  foundSeasoning: 1,
  foundInTitle: 3,
  useSoon: 12,
  missingMain: 10,
  missingSupporting: 5,
  missingSeasoning: 1,
  missingInTitle: 12,
  swap: 1,
  swapInTitle: 4,
  fewTerms: 2,
  protein: 16,
  loneMatch: 8,
  plain: 8,
  meal: 10,
  side: 10,
  sauce: 20,
  drink: 10,
  other: 100,
  unaskedCourse: 20,
  partOfWord: 50,
};

export type BestNumbers = typeof DEFAULT_BEST_NUMBERS;

/** Small enough that a score stays exact in every engine, at any number of terms. */
export const HIGHEST_BEST_NUMBER = 100;
