import { editDistance } from '../../ingredients/edit-distance.ts';
import { stem } from '../../ingredients/stem.ts';
import { englishNames, type Vocabulary } from '../../ingredients/vocabulary.ts';
import { wordsOf } from './title-words.ts';

/**
 * Names that on an ingredient line mean one food, and in a title something else: a crisp is no potato chip, and not
 * every lentil dish is a dal.
 */
const MISLEADING_NAMES = new Set(
  `biscuit, bun, calabrese, crepe, crisp, curd, curry, daal, dairy, dal, dhal, dressing, dumpling, fries, greens,
   hamburger, kid, lactose, mince, minestrone, nacho, osso buco, philly, posole, pot roast, pozole, queso, rajma,
   roast chicken, roll, spatchcock, toddy`
    .split(',')
    .map((name) => stem(name.trim())),
);

/** The other English names by which a title may call the food that these words name. */
export function titleSynonyms(words: readonly string[], vocabulary: Vocabulary): string[][] {
  const name = words.join(' ');
  const food = vocabulary.find(name);
  if (!food) return [];
  const otherFoodsIn = (phrase: readonly string[]): string[] =>
    phrase.flatMap((word) => vocabulary.find(word)?.name ?? []).filter((other) => other !== food.name);
  const ownFoods = otherFoodsIn(words);

  const meansTheSame = (synonym: string[]): boolean => {
    const stems = [stem(name), stem(synonym.join(' '))] as const;
    if (stems.some((some) => MISLEADING_NAMES.has(some))) return editDistance(...stems, 1) <= 1;
    // The vocabulary files peach salsa with mango salsa, since either will do on a line.
    const itsFoods = otherFoodsIn(synonym);
    const isAnotherFlavour =
      itsFoods.some((other) => !ownFoods.includes(other)) && ownFoods.some((own) => !itsFoods.includes(own));
    return !isAnotherFlavour;
  };
  return englishNames(food).map(wordsOf).filter(meansTheSame);
}
