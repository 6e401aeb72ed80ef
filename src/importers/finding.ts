import type { Recipe } from '../domain/recipe.ts';
import { IMPORT_LIMITS, MEGABYTE } from './import-limits.ts';
import type { ImportProblem, Place } from './import-problem.ts';

/** A recipe as a format gives it, before it is checked. Only Larder's own catalogue brings an id. */
export interface Draft extends Omit<Recipe, 'id'> {
  id?: string;
  /** The UUID that its app gave it. */
  uuid?: string;
}

export type Fault = Pick<ImportProblem, 'code' | 'values'>;

/** What every format yields: a recipe, or the reason why there is none at that place. */
export type Finding = ({ draft: Draft } | Fault) & { place?: Place };

/** Carries a fault out of nested readers, up to the recipe or file that it spoils. */
export class Refusal extends Error {
  constructor(readonly fault: Fault) {
    super(fault.code);
  }
}

export const TOO_LONG: Fault = {
  code: 'too-long',
  values: { lines: IMPORT_LIMITS.recipeLines, characters: IMPORT_LIMITS.recipeCharacters },
};

export function refuseLargerThan(limit: number, size: number): void {
  if (size > limit) throw new Refusal(tooLarge(limit));
}

export function tooLarge(limit: number): Fault {
  return { code: 'too-large', values: { megabytes: limit / MEGABYTE } };
}

export function refuseDeeperThan(limit: number, depth: number): void {
  if (depth > limit) throw new Refusal({ code: 'too-deep', values: { depth: limit } });
}

/** `draft`, with whatever it lacks taken from `fallback`. */
export function filledFrom(draft: Draft, fallback: Partial<Draft>): Draft {
  const given = Object.entries(draft).filter(([, value]) =>
    Array.isArray(value) ? value.length > 0 : value,
  );
  return { ...draft, ...fallback, ...Object.fromEntries(given) };
}

export function faultOf(error: unknown): Fault {
  return error instanceof Refusal ? error.fault : { code: 'unknown-format' };
}

/** Reads one recipe of many, so that whatever is wrong with it stops no other. */
export function attempt(place: Place | undefined, read: () => Draft): Finding {
  try {
    return { place, draft: read() };
  } catch (error) {
    return { place, ...faultOf(error) };
  }
}
