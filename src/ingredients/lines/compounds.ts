import { isJoined, type Token } from '../amounts/tokens.ts';
import type { Grammar } from './grammar.ts';
import type { NameTable } from './name-table.ts';
import { isNaming, toWord, type Word } from './word.ts';

const SHORTEST_PART = 3;
const LONGEST_COMPOUND = 40;

function cuts({ key }: Word): number[] {
  const length = key.length > LONGEST_COMPOUND ? 0 : key.length - 2 * SHORTEST_PART + 1;
  return Array.from({ length }, (_, at) => at + SHORTEST_PART);
}

function splitAt(word: Word, cut: number, grammar: Grammar): Word[] {
  const { text, key, at } = word;
  // Folding makes ß two letters, and then the text cannot be cut where the key is.
  const spelling = text.length === key.length ? text : key;
  return [
    toWord(spelling.slice(0, cut), key.slice(0, cut), at, grammar),
    toWord(spelling.slice(cut), key.slice(cut), at, grammar),
  ];
}

function splitGermanic(
  words: readonly Word[],
  tokens: readonly Token[],
  grammar: Grammar,
  table: NameTable,
): Word[] {
  const isUnderstood = ({ role, stem }: Word): boolean =>
    (role !== 'content' && role !== 'amount') || table.hasStem(stem);
  return words.flatMap((word, place) => {
    // "Gemüse- oder Hühnerbrühe" leaves out the end that both share.
    const later =
      tokens[word.at + 1]?.key === '-' && !isJoined(tokens, word.at + 2) ? words[place + 2] : undefined;
    const completed =
      later &&
      cuts(later)
        .map((cut) => word.key + later.key.slice(cut))
        .find((key) => table.hasStem(grammar.stem(key)));
    if (completed) return toWord(completed, completed, word.at, grammar);
    if (word.role !== 'content' || table.hasStem(word.stem)) return word;
    return (
      cuts(word)
        .map((cut) => splitAt(word, cut, grammar))
        .find((parts) => parts.every(isUnderstood)) ?? word
    );
  });
}

/** "Gehakt" is minced meat, but after a line's only food it says that this is chopped: "1 ui, grof gehakt". */
function withoutChopped(words: Word[], tokens: readonly Token[]): Word[] {
  const place = words.findIndex(({ key }) => key === 'gehakt');
  const foods = place < 0 ? [] : words.filter((word, at) => at !== place && isNaming(word));
  if (foods.length === 0 || foods.at(-1)!.at > words[place]!.at) return words;
  const keysBetween = (from: Word, to: Word): string[] =>
    tokens.slice(from.at + 1, to.at).map(({ key }) => key);
  const isList = keysBetween(foods[0]!, foods.at(-1)!).includes(',');
  const between = keysBetween(foods.at(-1)!, words[place]!).join(' ');
  // What has an amount of its own, or is joined straight to the food, is a second food.
  const isSecondFood = /[\d¼-¾]|^(?:, )?(?:\( )?(?:en|of|met)\b/.test(between);
  const describes = /^[,(]|\b(?:fijn|grof|klein)$/.test(between);
  return describes && !isList && !isSecondFood ? words.toSpliced(place, 1) : words;
}

/** Dutch compounds are often typed apart, and "pinda kaas" is no cheese. */
function joinDutch(
  words: readonly Word[],
  tokens: readonly Token[],
  grammar: Grammar,
  table: NameTable,
): Word[] {
  const joined: Word[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    const isHyphenated =
      tokens[word.at - 1]?.key === '-' && isJoined(tokens, word.at - 1) && isJoined(tokens, word.at);
    const isNext = last?.at === word.at - (isHyphenated ? 2 : 1) && last.role !== 'amount';
    const whole = isNext ? toWord(last.text + word.text, last.key + word.key, last.at, grammar) : undefined;
    if (whole && (word.role === 'content' || word.role === 'form') && table.endsAName(whole.stem))
      joined[joined.length - 1] = whole;
    else joined.push(word);
  }
  return joined;
}

/**
 * Parts words that are written as one: German "Lachs|filet", Dutch "forel|filet", and the Arabic "and" from the noun
 * after it.
 */
export function splitCompounds(
  words: Word[],
  tokens: readonly Token[],
  grammar: Grammar,
  table: NameTable,
): Word[] {
  if (grammar.language === 'de') return splitGermanic(words, tokens, grammar, table);
  if (grammar.language === 'nl')
    return splitGermanic(
      joinDutch(withoutChopped(words, tokens), tokens, grammar, table),
      tokens,
      grammar,
      table,
    );
  if (grammar.language !== 'ar') return words;
  return words.flatMap((word) => {
    const parts =
      word.key.startsWith('و') && !table.hasStem(word.stem) ? splitAt(word, 1, grammar) : undefined;
    return parts && table.hasStem(parts[1]!.stem) ? parts : word;
  });
}
