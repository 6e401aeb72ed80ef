import type { ParsedLine } from '../../../domain/recipe.ts';
import { vocabulary } from '../../../ingredients/bundled-vocabulary.ts';
import { readTerm } from '../../../ingredients/terms/read-term.ts';

type ReadLine = (line: string) => ParsedLine;

export interface ReadList {
  names: string[];
  unknown: string[];
}

/** A decimal comma, or one inside brackets, separates nothing. */
const SEPARATOR = /(?:,(?!\d)|(?<!\d),|\s\/\s(?!\d)|[;，、،؛•·▪◦|\t])(?![^(]{0,100}\))/;
const BULLET = /^\s*(?:[-*–—+☐☑✓✔▢]|\[[ xX]?\]|\d{1,3}[.)](?=\s))*\s*/;
const LINE_BREAKS = /[\r\n\v\f\u0085\u2028\u2029]+/;
const MARKDOWN_HEADING = /^\s*#+\s/;
const STARTS_WITH_AMOUNT = /^\p{N}/u;
const MOST_WORDS_IN_A_NAME = 4;
/** Two foods side by side are as likely to name a third, as "lemon sorbet" does. */
const FEWEST_IN_A_RUN = 3;

/** The names in "eggs milk olive oil", if the text is nothing but such a run. */
function runOfNames(text: string): string[] | undefined {
  const words = text.split(/\s+/);
  const names: string[] = [];
  for (let start = 0; start < words.length;) {
    let end = Math.min(words.length, start + MOST_WORDS_IN_A_NAME);
    while (end > start && !vocabulary.find(words.slice(start, end).join(' '))) end--;
    if (end === start) return undefined;
    names.push(words.slice(start, end).join(' '));
    start = end;
  }
  return names.length >= FEWEST_IN_A_RUN ? names : undefined;
}

/** The one ingredient of "beans, black" or "chicken breast, boneless", where only one piece names a food. */
function qualifiedName(pieces: readonly string[], readLine: ReadLine): string | undefined {
  const [naming, ...alsoNaming] = pieces.filter((piece) => readTerm(piece, vocabulary));
  if (pieces.length < 2 || alsoNaming.length > 0) return undefined;
  const name = readTerm(pieces.join(', '), vocabulary);
  if (!name || !naming || name !== readTerm(naming, vocabulary)) return name;
  // Only the line's reader knows the cook's own words, in which a marrow may be no bone marrow.
  const [own, ...others] = readLine(naming).ingredients;
  return own !== undefined && others.length === 0 && vocabulary.get(own) ? own : name;
}

export function linesOf(text: string): string[] {
  return text.split(LINE_BREAKS).filter((line) => line.trim() && !MARKDOWN_HEADING.test(line));
}

export function piecesOf(line: string): string[] {
  return line.split(SEPARATOR).flatMap((piece) => piece.replace(BULLET, '').trim() || []);
}

/** Splits what a cook pasted or typed into ingredients, and keeps what it could not read. */
export function readList(text: string, readLine: ReadLine): ReadList {
  const names = new Set<string>();
  const unknown = new Set<string>();
  const lines = linesOf(text);
  for (const line of lines) {
    const pieces = piecesOf(line);
    const qualified = qualifiedName(pieces, readLine);
    if (qualified) {
      names.add(qualified);
      continue;
    }
    // In a recipe's list, what follows a comma is a note such as "at room temperature".
    const isRecipeLine =
      lines.length > 1 &&
      STARTS_WITH_AMOUNT.test(pieces[0] ?? '') &&
      !pieces.slice(1).some((piece) => STARTS_WITH_AMOUNT.test(piece));
    const run = lines.length === 1 && pieces.length === 1 ? runOfNames(pieces[0]!) : undefined;
    for (const piece of run ?? (isRecipeLine ? [pieces.join(', ')] : pieces)) {
      const { ingredients } = readLine(piece);
      const known = ingredients.filter((name) => vocabulary.get(name));
      for (const name of known) names.add(name);
      const isHeading = ingredients.length === 0 && /[:：]$/.test(piece);
      const isBareAmount = ingredients.length === 0 && pieces.length > 1 && STARTS_WITH_AMOUNT.test(piece);
      if (known.length === 0 && !isHeading && !isBareAmount) unknown.add(piece);
      else for (const name of ingredients) if (!vocabulary.get(name)) unknown.add(name);
    }
  }
  return { names: [...names], unknown: [...unknown] };
}
