import { isJoined, wordSet, type Token } from '../../amounts/tokens.ts';
import type { Grammar } from '../grammar.ts';
import { isCut } from '../mentions/bare-cuts.ts';
import type { Foods } from '../named-foods.ts';
import type { Reading } from '../phrase-reader.ts';
import { isAdjective, isNaming, type Word } from '../word.ts';

/** The foods before one of these only flavour the food after it. */
const FLAVOURED = wordSet(`
  seasoned marinated marinaded glazed flavored flavoured crusted encrusted rubbed coated covered infused scented spiced
  stuffed filled wrapped smoked cured brined basted roasted grilled braised battered dusted dipped soaked studded
`);
const ONLY_OF_FLESH = wordSet('boneless skinless');
const BRAND_MARKS = new Set(['®', '™']);

/** The word before the name in "garlic and herb marinated pork" and in "maple-glazed, boneless ham". */
function endOfFlavouring(tokens: readonly Token[], words: readonly Word[]): number | undefined {
  const place = words.findIndex(
    ({ key }, at) =>
      at > 0 &&
      FLAVOURED.has(key) &&
      words[at - 1]!.role === 'content' &&
      !/^(?:and|or)$/.test(words[at - 1]!.key),
  );
  if (place < 0) return undefined;
  const { at } = words[place]!;
  const isHyphenated = tokens[at - 1]?.key === '-' && isJoined(tokens, at);
  const standsBetweenWords = tokens[at - 1]?.kind === 'word' && tokens[at + 1]?.kind === 'word';
  if (!isHyphenated && !standsBetweenWords) return undefined;
  // In "1 onion and 2 honey-glazed chops" the onion is a food of its own, and so it is before a choice or a remark.
  const before = words.slice(0, place);
  const named = before.findIndex(isNaming);
  const hasOwnFood = before
    .slice(named + 1)
    .some(({ role, key }) => role === 'amount' || /^(?:or|with|in|for|from|like|such)$/.test(key));
  const isInNote = tokens
    .slice(before[named]?.at, at)
    .some(({ key }) => key === ';' || key === ',' || key === '(');
  return named < 0 || hasOwnFood || isInNote ? undefined : at;
}

/** The comma in "2 Acme skinless, boneless chicken thighs". */
function commaBetweenAdjectives(
  tokens: readonly Token[],
  words: readonly Word[],
  first: Reading,
): number | undefined {
  const comma = tokens.findIndex(({ key }) => key === ',');
  const place = words.findIndex(({ at }) => at > comma);
  if (comma < 0 || !isAdjective(words[place - 1]) || !isAdjective(words[place])) return undefined;
  const onlyDescribes = !first.known && first.holds.length === 0;
  return onlyDescribes || ONLY_OF_FLESH.has(words[place - 1]!.key) ? comma : undefined;
}

function endOfBrand(tokens: readonly Token[], first: Reading): number | undefined {
  if (first.known) return undefined;
  const end = tokens.findIndex(({ key }) => key === ',' || key === 'such');
  const mark = tokens.findLastIndex(({ key }, at) => BRAND_MARKS.has(key) && (end < 0 || at < end));
  // After a dash comes a flavour of the product, which is not the product: "Acme® Sides™ - Rice".
  const goesOnWithName = tokens[mark + 1]?.kind !== 'mark';
  return mark >= 0 && goesOnWithName ? mark : undefined;
}

/** The line read again from its main food on, where the grammar stopped at a flavouring, an adjective or a brand. */
export function fromTheMainFood(
  foods: Foods,
  tokens: readonly Token[],
  words: readonly Word[],
  grammar: Grammar,
  find: (words: readonly Word[]) => Foods,
): Foods {
  const [first] = foods.ranked;
  // A name that reaches the end of the line is its main food.
  if (!first || first.matched.at(-1) === words.at(-1)) return foods;
  const flavouring = endOfFlavouring(tokens, words);
  const end = flavouring ?? commaBetweenAdjectives(tokens, words, first) ?? endOfBrand(tokens, first);
  if (end === undefined || first.matched.some(({ at }) => at > end)) return foods;

  const rest = words.filter(({ at }) => at > end);
  const noun = rest.find((word) => !isAdjective(word) || grammar.connectives.has(word.key));
  if (!noun || grammar.connectives.has(noun.key) || tokens[noun.at]!.kind !== 'word') return foods;
  // "Chicken marinated overnight, lemon to serve" has no second name after its participle.
  const isAdjectival = tokens[end - 1]?.key === '-';
  if ((tokens[noun.at - 1]!.key === ',' && !isAdjectival) || tokens[noun.at - 1]!.key === '(') return foods;
  const again = find(rest);
  const [main] = again.ranked;
  const phraseEnd = tokens.findIndex(({ key }, at) => at > noun.at && (key === ',' || key === '('));
  if (main?.known && (phraseEnd < 0 || main.matched[0]!.at < phraseEnd)) return again;
  if (flavouring === undefined || !rest.some((word) => isCut(word) && word.at <= noun.at + 1)) return foods;
  return {
    ranked: [{ name: main?.name ?? noun.text, known: false, holds: [], matched: [] }],
    others: [],
    added: [],
  };
}
