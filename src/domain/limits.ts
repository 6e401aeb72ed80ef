export const LIMITS = {
  /** Included terms that a search uses. More are left out and reported. */
  ingredients: 1000,
  /** Exclusions, pantry terms, weights or source sites in one request. More are refused. */
  listLength: 1000,
  /** Characters in one term, or in a dish's name. */
  termLength: 200,
  weight: 10,
  pageSize: 50,
  /** The deepest `offset`. */
  offset: 9950,
  bodyBytes: 1024 * 1024,
} as const;
