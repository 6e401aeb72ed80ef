import type { Vocabulary } from '../../vocabulary.ts';
import { freeFromClaim, isFlesh } from '../free-from.ts';
import type { Phrase } from '../phrases.ts';
import type { Word } from '../word.ts';
import { CUTS_OF_MEAT, CUTS_OF_MEAT_OR_FISH } from './mention-words.ts';
import type { Mention } from './mention.ts';

/** In a note these are mostly a verb or a part of a plant: "celery, ribs removed". */
const ONLY_AT_THE_HEAD = /^(?:chop|roast|ribs?|joints?|medallions?|patty|patties|burgers?)$/;
/** Whatever food stands before these only flavours them. */
const NEVER_OF_A_PLANT = /^(?:tenderloin|loin|chops|shank|thigh|breast|rump)s?$/;
const STANDS_IN_FOR_FLESH = new Set(['tofu', 'tempeh', 'seitan', 'mycoprotein']);

export function isCut({ stem }: Word): boolean {
  return CUTS_OF_MEAT.has(stem) || CUTS_OF_MEAT_OR_FISH.has(stem);
}

/** "Cauliflower cutlets" and "2 ribs celery" are plants; "garlic cutlets" and "apple-glazed ribs" are not. */
function isOfAPlant(
  cut: Word,
  phrase: Phrase,
  mentions: readonly Mention[],
  vocabulary: Vocabulary,
): boolean {
  const before = phrase.words[phrase.words.indexOf(cut) - 1];
  return mentions.some(({ name, words, first, phrase: own }) => {
    if (own !== phrase) return false;
    if (words.includes(cut)) return true;
    if (first > cut.at) return name !== 'stock' && name !== 'cooking fat' && name !== 'soup';
    if (words.at(-1) !== before) return false;
    if (vocabulary.lineage(name).some((kind) => STANDS_IN_FOR_FLESH.has(kind))) return true;
    return vocabulary.part(name) !== 'seasoning' && !NEVER_OF_A_PLANT.test(cut.key);
  });
}

/** What the cuts of an English line may be of, where it names no animal: "6 seasoned chops" are some meat. */
export function bareCuts(
  phrases: readonly Phrase[],
  mentions: readonly Mention[],
  vocabulary: Vocabulary,
): string[] {
  if (mentions.some(({ name }) => isFlesh(name, vocabulary))) return [];
  return phrases.flatMap((phrase, place) =>
    phrase.words.flatMap((word) => {
      if (!isCut(word) || phrase.scope === 'remark') return [];
      const endsAChoice = word === phrase.words.at(-1) && (place === 0 || isListed(phrase, word));
      if (ONLY_AT_THE_HEAD.test(word.key) && !endsAChoice) return [];
      if (isOfAPlant(word, phrase, mentions, vocabulary)) return [];
      const claim = freeFromClaim(phrase.words, undefined, vocabulary);
      if (claim === 'vegan' || claim === 'vegetarian') return [];
      return CUTS_OF_MEAT.has(word.stem) ? ['meat'] : ['meat', 'fish'];
    }),
  );
}

/** The last of "salt and pepper ribs", but not of "kale, stems and ribs removed" or "celery (2 ribs)". */
function isListed({ link, words }: Phrase, cut: Word): boolean {
  return (link === 'and' || link === 'or') && words.some((word) => word !== cut && word.role === 'content');
}
