import type { FoundAmount } from '../../amounts/find-amounts.ts';
import { isJoined, wordSet, type Token } from '../../amounts/tokens.ts';
import { foldedText } from '../line-kind.ts';
import { isNamedAfter } from '../mentions/not-in-the-dish.ts';
import type { NameTable } from '../name-table.ts';
import type { WrittenLine } from '../written-line.ts';

const TO_BE_HAD = 'available sold found stocked purchased bought ordered';
const WHERE_TO_BUY = `(?:${TO_BE_HAD.replaceAll(' ', '|')})`;
/** Every footnote with no star has one of these, so other lines are spared the patterns. */
const CUES = wordSet(`${TO_BE_HAD} look ask find`);
const OPENS_WITH_A_SHOP = new RegExp(
  String.raw`^(?:(?:also |usually |often |widely )?${WHERE_TO_BUY} (?:at|in|from|by|online|through|wherever)|look for|ask (?:your|the|for)|you (?:can|will|may|ll) find|find (?:it|them))\b`,
);
const TELLS_OF_A_SHOP = new RegExp(
  String.raw`\b(?:is|are|can be|may be)(?: \w+)? ${WHERE_TO_BUY} (?:at|in|from|by|online|through|wherever|frozen|fresh)\b`,
);
/** After a star, which otherwise may be a bullet. */
const READS_AS_A_SENTENCE = /\b(?:available|sold|is|are|if|can|may|see|called|known|use|note)\b/;
const FEWEST_WORDS_OF_A_SENTENCE = 4;

/** "*Available at Asian markets" and "Tahini is sold in most supermarkets", but not "tahini (sold in jars)". */
export function isFootnote(tokens: readonly Token[], lead: FoundAmount | undefined): boolean {
  const isMeasured =
    lead !== undefined && lead.first <= 2 && (lead.low.style !== 'article' || lead.unit !== undefined);
  if (isMeasured || tokens.length < 3) return false;
  if (tokens[0]!.kind !== 'mark' && !tokens.some(({ key }) => CUES.has(key))) return false;
  const bracket = tokens.findIndex(({ key }) => key === '(');
  const opening = foldedText(bracket > 0 ? tokens.slice(0, bracket) : tokens);
  const folded = foldedText(tokens);
  if (OPENS_WITH_A_SHOP.test(folded) || TELLS_OF_A_SHOP.test(opening)) return true;
  const isStarred = tokens[0]!.key === '*' || tokens[0]!.key === '†';
  if (!isStarred || folded.split(' ').length < FEWEST_WORDS_OF_A_SENTENCE) return false;
  const isBullet = !isJoined(tokens, 1);
  return isBullet
    ? TELLS_OF_A_SHOP.test(folded)
    : READS_AS_A_SENTENCE.test(folded) || tokens.at(-1)!.key === '.';
}

/** "Pepper from the mill" and "6 turns of the pepper mill" are pepper. */
const GIVES_A_FOOD = wordSet('pepper salt');

/** A tool that is named after a food: "a spice mill", "an ice cream maker". */
export function isToolOfAFood({ tokens, amounts, phrasing }: WrittenLine, table: NameTable): boolean {
  const { words } = phrasing.outer[0]!;
  if (words.length < 2 || amounts[0]?.unit) return false;
  const food = words.at(-2)!;
  if (!table.endsAName(food.stem) || !isNamedAfter(food, words.at(-1), 'surely')) return false;
  // "For the cake tin: butter" lists a food.
  return !GIVES_A_FOOD.has(food.key) && !tokens.some(({ key }) => key === 'of' || key === ':');
}
