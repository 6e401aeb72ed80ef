import * as v from 'valibot';
import { addDays, localDate } from '../../domain/local-date.ts';
import { Store } from '../ui/store.ts';

/** In `localStorage`, which writes at once: a phone may drop the page the moment that the cook looks away. */
const KEY = 'larder.cooking';
const VERSION = 1;
/** A dough may rest for two nights. Any later, the dish is being cooked anew. */
const DAYS_KEPT = 2;

const ProgressSchema = v.object({
  id: v.string(),
  touchedOn: v.string(),
  servings: v.optional(v.pipe(v.number(), v.finite(), v.minValue(0.01))),
  /** The ticked steps, each by its place and its opening words, so that an edit of the method ticks no other. */
  steps: v.array(v.string()),
});
const Envelope = v.looseObject({ version: v.number() });
const StoredSchema = v.object({ version: v.literal(VERSION), recipes: v.array(ProgressSchema) });

/** How far the cook has come with one recipe. */
export type Progress = v.InferOutput<typeof ProgressSchema>;

function readStored(): unknown {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? 'null');
  } catch {
    return undefined;
  }
}

function readRecipes(): Progress[] {
  const stored = v.safeParse(StoredSchema, readStored());
  return stored.success ? stored.output.recipes : [];
}

function isRecent({ touchedOn }: Progress): boolean {
  return touchedOn >= addDays(localDate(), -DAYS_KEPT);
}

export const cooking = new Store(readRecipes());

addEventListener('storage', ({ key }) => {
  if (key === KEY) cooking.set(readRecipes());
});

export function progressOf(recipes: readonly Progress[], id: string): Progress | undefined {
  return recipes.find((progress) => progress.id === id && isRecent(progress));
}

export function keepProgress(id: string, change: Partial<Pick<Progress, 'servings' | 'steps'>>): void {
  const progress = { id, steps: [], ...progressOf(cooking.get(), id), ...change, touchedOn: localDate() };
  const recipes = [...cooking.get().filter((other) => other.id !== id && isRecent(other)), progress];
  cooking.set(recipes);
  const stored = readStored();
  if (v.is(Envelope, stored) && stored.version > VERSION) return;
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, recipes }));
  } catch {
    // The progress then lasts as long as the page does.
  }
}
