import { parseArgs } from 'node:util';
import { loadCatalogue } from '../../cli/catalogue.ts';
import { SeededRandom } from '../seeded-random.ts';
import { measureBestOrder } from './best-order.ts';
import { runCommand, wholeNumber } from './command.ts';
import { measureDishSearch } from './dish-search.ts';
import { measureFootprint } from './footprint.ts';
import { measureGrowth } from './growth.ts';
import { withMadeUpDetails } from './made-up-details.ts';
import { race } from './race.ts';
import { printSetting, printVerdicts } from './report.ts';
import { SEED, TERM_COUNTS, Workload } from './workload.ts';

await runCommand(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { searches: { type: 'string', default: '51' }, 'made-up-details': { type: 'boolean' } },
  });
  const searches = wholeNumber('searches', values.searches);

  const loaded = await loadCatalogue(positionals);
  const recipes = values['made-up-details'] ? withMadeUpDetails(loaded, new SeededRandom(SEED)) : loaded;
  // Each part starts from the seed, so that its searches do not depend on the parts before it.
  const workload = (): Workload => new Workload(recipes);
  const { termCounts } = workload();
  printSetting(recipes.length);
  const skipped = TERM_COUNTS.slice(termCounts.length);
  if (skipped.length > 0) console.log(`Too few known ingredients for ${skipped.join(' or ')} terms.`);

  const footprint = await measureFootprint(recipes, workload());
  const growth = await measureGrowth(recipes, workload());
  const best = await measureBestOrder(recipes, workload(), searches);
  const dishes = await measureDishSearch(recipes, workload(), searches);
  printVerdicts([
    ...(await race(recipes, workload(), searches)),
    ...best,
    ...dishes,
    ...growth,
    ...footprint,
  ]);
});
