import type { Token } from '../amounts/tokens.ts';
import { stemWord } from '../stem.ts';
import { EQUIPMENT, NOT_FOOD_LABEL } from './english-words.ts';
import type { Grammar } from './grammar.ts';
import { stemSet } from './mentions/mention-words.ts';
import type { Reading } from './phrase-reader.ts';

const MARKUP = /<\/?[a-z][^<>]*>|&nbsp;|https?:\/\/\S+| :-?\)/gi;
const LINK = /\[([^[\]]*)\]\([^()\s]*\)/g;
const MARKED_HEADING = /^\s*#{1,6}\s|[:：][\s*_]*$/;
const ABOUT_AN_EXTRA = /\S \S+ (?:plus|more) (?!\d)/;
const TOOL_NAMES =
  /^(?:cocktail|lolly|popsicle|craft) sticks?$|(?:cooling|wire) racks?$|^(?:mixing )?bowls?$|(?:cake|muffin) (?:case|board)s?$|(?:canning|mason|preserving|kilner|glass) jars?$|pop sticks?$|^(?:bakpapier|(?:aluminium|vershoud)folie|keukentouw|(?:cocktail|sat[eé])prikkers?)$/;
/** Named after a food, these are eaten: "cheese straws", "chicken skewers". */
const ALSO_A_DISH = /(?:straw|skewer|case|wrap|board)s?$/;
const TOOLS = stemSet(EQUIPMENT);

export function withoutMarkup(text: string): string {
  if (!/[<[&]|:[-/)]/.test(text)) return text;
  return text.replace(LINK, '$1').replace(MARKUP, ' ').replaceAll('&amp;', '&');
}

export function foldedText(tokens: readonly Token[]): string {
  return tokens.reduce((text, { kind, key }) => (kind === 'mark' ? text : text ? `${text} ${key}` : key), '');
}

/** The first colon outside brackets, or -1. */
function labelEnd(tokens: readonly Token[]): number {
  let depth = 0;
  return tokens.findIndex(({ key }) => {
    if (key === '(') depth++;
    if (key === ')' && depth > 0) depth--;
    return key === ':' && depth === 0;
  });
}

/** A heading by its marks, or a note under a label such as "Special equipment:". */
export function isMarkedAsNoFood(line: string, tokens: readonly Token[]): boolean {
  const colon = labelEnd(tokens);
  if (colon < 0) return tokens[0]?.key === '#' && MARKED_HEADING.test(line);
  return (
    foldedText(tokens.slice(colon + 1)) === '' ||
    tokens.at(-1)!.key === ':' ||
    NOT_FOOD_LABEL.test(foldedText(tokens.slice(0, colon)))
  );
}

/** "For the sauce", but not "For serving, lemon wedges". */
export function isWordedAsHeading(tokens: readonly Token[], grammar: Grammar): boolean {
  return (
    (grammar.words.heading?.test(foldedText(tokens)) ?? false) &&
    !tokens.some(({ key }) => key === ',' || key === ':')
  );
}

/** For a reading that the vocabulary does not know. */
export function isEquipment({ name, holds }: Reading): boolean {
  if (TOOL_NAMES.test(name)) return true;
  if (name === 'wraps' || (holds.length > 0 && ALSO_A_DISH.test(name))) return false;
  return TOOLS.has(stemWord(name.slice(name.lastIndexOf(' ') + 1)));
}

/** "Toasted if desired" and "plus more if liked" leave the ingredient itself required. */
export function isOptional(tokens: readonly Token[], grammar: Grammar): boolean {
  // Most lines are English, and are spared the pattern.
  if (grammar.language === 'en' && !tokens.some(({ key }) => key === 'if' || key.startsWith('optional')))
    return false;
  const folded = foldedText(tokens);
  const match = grammar.words.optional?.exec(folded);
  if (!match) return false;
  const [phrase] = match;
  const before = folded.slice(0, match.index);
  if (ABOUT_AN_EXTRA.test(before)) return false;
  if (!phrase.startsWith('if ')) return true;
  if (phrase === 'if using') return folded.endsWith(phrase);
  if (/available|preferred|have/.test(phrase) && /\b(?:preferably|or|use)\b/.test(before)) return false;
  const leading = tokens.slice(
    0,
    tokens.findIndex(({ key }) => key === 'if'),
  );
  const previous = leading.at(-1);
  if (previous?.kind !== 'word') return true;
  const isInBrackets = leading.findLast(({ key }) => key === '(' || key === ')')?.key === '(';
  return !isInBrackets && !/[^e]ed$/.test(previous.key);
}
