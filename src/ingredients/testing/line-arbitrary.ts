import fc from 'fast-check';

const PIECES = [
  ...'1 2 14 00 0 1/2 1/0 ½ 31⁄2 1,5 .5 1.000 999999999999 ٢ ３ a one half dozen x'.split(' '),
  ...'g kg oz lb cup cups can tbsp T fl pint cloves EL c. à soupe 大さじ 個 inch % each'.split(' '),
  ...'and or of with for to plus from such as if optional de d’ ou und oder و の size free'.split(' '),
  ...'nuts buttered oil butter chicken stock fresh red pepper vegan juice quibble farine Gemüse- بصل constructor __proto__ İ 🥕'.split(
    ' ',
  ),
  ...',;:()[]-–/&+<>#.',
];

/** Any text at all, and jumbles of the words and marks that the parser acts on. */
export const anyLine = fc.oneof(
  { weight: 1, arbitrary: fc.string({ unit: 'binary', size: 'medium' }) },
  {
    weight: 9,
    arbitrary: fc
      .array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(' ', ' ', ' ', '')), {
        maxLength: 14,
        size: 'max',
      })
      .map((pieces) => pieces.flat().join('')),
  },
);

export const anyLanguage = fc.constantFrom(
  undefined,
  'en',
  'en',
  'es',
  'fr',
  'de',
  'it',
  'nl',
  'pl',
  'ar',
  'ja',
  'xx',
);
