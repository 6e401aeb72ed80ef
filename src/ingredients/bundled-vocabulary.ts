import { readHavingTables } from './having/having-tables.ts';
import { Vocabulary } from './vocabulary.ts';
import { readVocabularyFile } from './vocabulary-file.ts';
import groups from './vocabulary/having/groups.csv?raw';
import interchangeable from './vocabulary/having/interchangeable.csv?raw';
import madeAtHome from './vocabulary/having/made-at-home.csv?raw';
import swaps from './vocabulary/having/swaps.csv?raw';

const files = import.meta.glob<string>('./vocabulary/*.csv', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export const vocabulary = new Vocabulary(
  Object.entries(files).flatMap(([path, csv]) =>
    readVocabularyFile(path.slice(path.lastIndexOf('/') + 1), csv),
  ),
  readHavingTables({ interchangeable, madeAtHome, groups, swaps }),
);
