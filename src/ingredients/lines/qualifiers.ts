import type { PhraseReader, Reading } from './phrase-reader.ts';
import type { Phrase } from './phrases.ts';

/** After a comma or in brackets, these still change what is bought: "coriander, ground". */
export const STATES =
  /^(?:ground|dried|canned|tinned|frozen|smoked|unsalted|vegan|red|green|white|gf|(?:gluten|dairy) free)$/;
/** Measured out and followed by a source, these are named in catalogue order: "2 tbsp oil, sesame". */
export const NAMED_BEFORE_SOURCE = new Set(['oil', 'stock', 'flour', 'vinegar']);

/** Neither one choice among several nor a condition: "(vegan if needed)". */
function isPlainNote(notes: readonly Phrase[], at: number): boolean {
  const { link } = notes[at]!;
  const next = notes[at + 1];
  return (
    (link === 'comma' || link === 'start') &&
    next?.link !== 'or' &&
    !next?.words.some(({ key }) => /^(?:needed|necessary|required|desired|preferred|you)$/.test(key)) &&
    notes[at - 1]?.words.at(-1)?.role !== 'descriptor'
  );
}

/** The kind that a lone note of a word or two names: "beans, black", "rice, basmati", but not "milk, chocolate". */
function withKind(main: Reading, notes: readonly Phrase[], phrases: PhraseReader): Reading | undefined {
  // Several notes are a list of choices: "cheese (cheddar, gouda or edam)".
  if (notes.length !== 1) return undefined;
  const { words } = notes[0]!;
  const role = words.at(-1)?.role;
  if (words.length > 2 || (role !== 'content' && role !== 'quality') || !isPlainNote(notes, 0))
    return undefined;
  const named = [...words, ...main.matched];
  const whole = phrases.read(named);
  if (!whole || !named.every((word) => whole.matched.includes(word))) return undefined;
  const noted = phrases.read(words);
  return !noted?.known || noted.name === whole.name ? whole : undefined;
}

/** An English ingredient read again with the state or kind that a note gives it. */
export function withState(main: Reading, notes: readonly Phrase[], phrases: PhraseReader): Reading {
  if (!main.known) return main;
  const state = notes.find(
    ({ words }, at) =>
      words.length <= 2 && STATES.test(words.map(({ key }) => key).join(' ')) && isPlainNote(notes, at),
  );
  const restated = state ? phrases.read([...state.words, ...main.matched]) : withKind(main, notes, phrases);
  return restated?.known ? { ...restated, holds: main.holds } : main;
}

/** The one ingredient of an English line whose source comes last: "1 cup stock, chicken", "1 cup flour (almond)". */
export function inCatalogueOrder(all: readonly Phrase[], phrases: PhraseReader): Reading | undefined {
  const [first, source] = all;
  if (all.length !== 2 || first!.words[0]?.role !== 'amount' || !isPlainNote([source!], 0)) return undefined;
  const last = source!.words.at(-1);
  if (last?.role !== 'content' || last.key.endsWith('s')) return undefined;
  const general = phrases.read(first!.words);
  if (!general || !NAMED_BEFORE_SOURCE.has(general.name) || general.holds.length > 0) return undefined;
  const whole = phrases.read([...source!.words, ...general.matched]);
  return whole && [...source!.words, ...general.matched].every((word) => whole.matched.includes(word))
    ? whole
    : undefined;
}
