import { isJoined, type Token } from '../amounts/tokens.ts';
import type { Connective, Grammar } from './grammar.ts';
import type { NameTable } from './name-table.ts';
import { isAdjective, isNaming, toWord, type Word } from './word.ts';

/** The words between two connectives or marks. */
export interface Phrase {
  /** In written order. */
  words: Word[];
  /** What comes just before it. */
  link: Connective | 'comma' | 'start';
  /** `with`, `example` and `remark` govern every phrase up to the next comma. */
  scope: 'main' | 'with' | 'example' | 'remark';
}

/** A line's own phrases, and those of each pair of brackets. */
export interface Phrasing {
  outer: Phrase[];
  asides: Phrase[][];
}

/** The line's own phrases, then those in brackets. */
export function allPhrases({ outer, asides }: Phrasing): Phrase[] {
  return asides.length > 0 ? outer.concat(...asides) : outer;
}

const OPENING = new Set('([{');
const CLOSING = new Set(')]}');
const KEPT_OR_GRADED = /^(?:canned|tinned|dried|smoked|stewed|virgin|free)$/;
const COMMAS = new Set(',;:•・·');

function markLink(tokens: readonly Token[], at: number): Phrase['link'] | undefined {
  const { key } = tokens[at]!;
  const betweenWords = tokens[at - 1]?.kind === 'word' && tokens[at + 1]?.kind === 'word';
  if (COMMAS.has(key)) return 'comma';
  if (key === '-' || key === '–') {
    const isDoubled = tokens[at + 1]?.key === key;
    return !isDoubled && (isJoined(tokens, at) || isJoined(tokens, at + 1)) ? undefined : 'comma';
  }
  if (key === '.') return betweenWords && tokens[at - 1]!.key.length > 4 ? 'remark' : undefined;
  if (key === '/') return betweenWords ? 'or' : undefined;
  return key === '+' ? 'and' : undefined;
}

function connectiveAt(words: readonly Word[], place: number, grammar: Grammar): Connective | undefined {
  const { key } = words[place]!;
  const next = words[place + 1]?.key;
  if (key === 'to' && [words[place - 1], words[place + 1]].every((word) => /^\d/.test(word?.key ?? '')))
    return undefined;
  // There is no egg in "butter the size of an egg", and no fat in "lamb trimmed of fat".
  if (next === 'of' && /^(?:size|free|.{3,}[^e]ed)$/.test(key)) return 'remark';
  if (key === 'eg' || (key === 'e' && next === 'g') || (key === 'z' && next === 'b')) return 'example';
  if (key !== 'substitute') return grammar.connectives.get(key);
  // "Butter, substitute 2 tbsp oil" offers another; "egg substitute 2 cups" does not.
  const followsFood = words[place - 1]?.at === words[place]!.at - 1 && words[place - 1]!.role === 'content';
  const offersAnother = words[place + 1]?.at === words[place]!.at + 1 && next !== 'for' && !followsFood;
  return offersAnother ? 'or' : undefined;
}

/** The comma in "canned, chopped tomatoes", which would part the tomatoes from their can. */
function joinsAdjectives(phrases: readonly Phrase[], line: readonly Word[], next: number): boolean {
  if (phrases.length > 1 || !(isAdjective(line[next]) || line[next + 1]?.key === 'free')) return false;
  const { words } = phrases[0]!;
  return (
    KEPT_OR_GRADED.test(words.at(-1)?.key ?? '') &&
    words.every((word, at) => !isNaming(word) || words[at + 1]?.key === 'free')
  );
}

function namesASauce(head: Word | undefined, source: Word | undefined, table: NameTable): boolean {
  if (!head || !source || !/^(?:sauce|salsa)$/.test(head.key)) return false;
  return table.endingAt([source, head], 1)?.first === 0;
}

function open(phrases: Phrase[], link: Phrase['link']): void {
  const last = phrases.at(-1)!;
  let { scope } = last;
  if (link === 'comma') scope = scope === 'example' ? scope : 'main';
  else if (link === 'example' || link === 'remark') scope = link;
  else if (link === 'with' && scope !== 'remark') scope = link;
  if (last.words.length > 0) phrases.push({ words: [], link, scope });
  else Object.assign(last, { link, scope });
}

export function splitPhrases(
  tokens: readonly Token[],
  words: readonly Word[],
  grammar: Grammar,
  table: NameTable,
): Phrasing {
  const start = (): Phrase[] => [{ words: [], link: 'start', scope: 'main' }];
  const phrasing: Phrasing = { outer: start(), asides: [] };
  let current = phrasing.outer;
  let depth = 0;
  let place = 0;
  const isHyphen = (at: number): boolean =>
    tokens[at]?.key === '-' && isJoined(tokens, at) && isJoined(tokens, at + 1);

  const namesFood = (run: readonly Word[]): boolean =>
    run.some((word) => isNaming(word) && table.hasStem(word.stem));

  tokens.forEach(({ kind, key }, at) => {
    if (kind === 'mark') {
      if (OPENING.has(key) && depth++ === 0) phrasing.asides.push((current = start()));
      else if (CLOSING.has(key) && depth > 0 && --depth === 0) current = phrasing.outer;
      const link = markLink(tokens, at);
      if (link && !(key === ',' && joinsAdjectives(current, words, place))) open(current, link);
    }
    for (; words[place] && words[place]!.at <= at; place++) {
      const word = words[place]!;
      const connective = connectiveAt(words, place, grammar);
      const run = current.at(-1)!.words;
      if (!connective) run.push(word);
      // "Seeds from a vanilla pod" are seeds of one.
      else if (word.key === 'from' && run.at(-1)?.role === 'form' && !namesFood(run))
        run.push(toWord('of', 'of', word.at, grammar));
      // "Sauce au soja" is "sauce soja".
      else if (
        connective === 'with' &&
        grammar.words.headFirst &&
        namesASauce(run.at(-1), words[place + 1], table)
      )
        continue;
      else if (
        table.joinsName(words, place) ||
        (connective !== 'and' && connective !== 'or' && (isHyphen(at - 1) || isHyphen(at + 1)))
      ) {
        run.push({ ...word, role: 'descriptor' });
      } else if (word.key !== 'as' || words[place - 1]?.key !== 'such') open(current, connective);
    }
  });
  return phrasing;
}
