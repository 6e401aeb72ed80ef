import { vocabulary } from '../bundled-vocabulary.ts';
import { foodLooks } from './food-looks.ts';
import pictures from './food-pictures.csv?raw';

export const lookGroups = foodLooks(vocabulary, pictures);
