import { loadCatalogue } from '../../cli/catalogue.ts';
import { larderOver } from '../bench/open-larder.ts';
import {
  BASICS,
  COMMONEST_VEGETABLES,
  FURTHER_PROTEINS,
  FURTHER_VEGETABLES,
  PROTEINS,
  STARTING_PANTRY,
  uncoveredPairs,
} from './pair-coverage.ts';
import { print } from './print.ts';

export async function runPairs(paths: string[]): Promise<void> {
  const recipes = await loadCatalogue(paths);
  const backend = larderOver(recipes);
  print(`${recipes.length} recipes`);
  const report = async (
    name: string,
    proteins: string[],
    vegetables: string[],
    pantry: string[],
  ): Promise<void> => {
    const uncovered = await uncoveredPairs(backend, proteins, vegetables, pantry);
    const pairs = proteins.length * vegetables.length;
    print(`${name}: ${pairs - uncovered.length} of ${pairs} pairs`);
    if (uncovered.length > 0) print(`  lacking: ${uncovered.join(', ')}`);
  };
  const pantry = [...BASICS, ...STARTING_PANTRY];
  await report('Everyday', PROTEINS, COMMONEST_VEGETABLES, pantry);
  await report(
    'Wider',
    [...PROTEINS, ...FURTHER_PROTEINS],
    [...COMMONEST_VEGETABLES, ...FURTHER_VEGETABLES],
    pantry,
  );
  await report('Everyday, with salt, pepper and water as missing', PROTEINS, COMMONEST_VEGETABLES, BASICS);
}
