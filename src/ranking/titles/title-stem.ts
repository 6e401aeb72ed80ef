import { stemWord } from '../../ingredients/stem.ts';

/** Words of titles that are spelt in several ways. Those that name a food are the vocabulary's synonyms instead. */
const SPELLINGS = [
  'barbecue barbeque bbq barbecued barbequed',
  'borscht borsch borsht borshch',
  'deviled devilled',
  'doughnut donut',
  'fillet filet',
  'kebab kabob kabab kebob',
  'omelette omelet',
  'pilaf pilaff pilau pulao',
  'savory savoury',
  'shakshuka shakshouka',
  'tabbouleh tabouleh tabouli tabbouli',
  'tagine tajine',
];

const FIRST_SPELLING = new Map(
  SPELLINGS.flatMap((spellings) => {
    const stems = spellings.split(' ').map(stemWord);
    return stems.map((stem) => [stem, stems[0]!] as const);
  }),
);

/** What a word shares with its plural and its other spellings. */
export function titleStem(word: string): string {
  // Whoever asks for fries wants no stir-fry.
  if (word === 'fries') return word;
  const stem = stemWord(word);
  return FIRST_SPELLING.get(stem) ?? stem;
}
