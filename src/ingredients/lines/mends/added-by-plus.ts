import type { Token } from '../../amounts/tokens.ts';
import type { Vocabulary } from '../../vocabulary.ts';
import type { Foods } from '../named-foods.ts';
import type { Reading } from '../phrase-reader.ts';
import type { Phrase } from '../phrases.ts';

const PLUS = new Set(['+', 'plus', 'and', '&', 'et', 'y', 'und', 'e', 'mas', 'piu']);

/** Ranks the whole egg in "2 egg yolks + 1 whole egg", which its kinship with the yolks would make a mere restating. */
export function withAddedByPlus(
  foods: Foods,
  tokens: readonly Token[],
  phrases: readonly Phrase[],
  vocabulary: Vocabulary,
): Foods {
  if (foods.others.length === 0) return foods;
  // Unsalted butter plus more butter is one food.
  const isSameFood = (one: string, other: string): boolean =>
    vocabulary.having.servesFor(one).includes(other) && vocabulary.having.servesFor(other).includes(one);
  const isAdded = ({ name, known, matched }: Reading): boolean => {
    const phrase = phrases.find(({ words }) => words.includes(matched.at(-1)!));
    const opening = phrase?.words[0];
    if (!known || phrase?.scope !== 'main' || opening?.role !== 'amount') return false;
    const followsChoice = phrases.slice(0, phrases.indexOf(phrase)).some(({ link }) => link === 'or');
    const link = tokens[opening.at - 1]?.key ?? '';
    // "A chicken, cut into 2 breasts and 2 legs" adds nothing.
    const isInRemark =
      link === 'and' &&
      phrases.some(({ scope, words }) => scope === 'remark' && words.some(({ at }) => at < opening.at));
    if (!PLUS.has(link) || followsChoice || isInRemark) return false;
    return !foods.ranked.some((ranked) => ranked.name === name || isSameFood(ranked.name, name));
  };
  const added = foods.others.filter(isAdded);
  if (added.length === 0) return foods;
  return {
    ...foods,
    ranked: [...foods.ranked, ...added],
    others: foods.others.filter((reading) => !added.includes(reading)),
  };
}
