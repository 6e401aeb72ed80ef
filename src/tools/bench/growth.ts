import { SORTS } from '../../domain/query.ts';
import type { ParsedRecipe } from '../../domain/recipe.ts';
import { vocabulary } from '../../ingredients/bundled-vocabulary.ts';
import type { Catalogue } from '../../ranking/index-backend.ts';
import { memoryCatalogue } from '../../ranking/memory-catalogue.ts';
import { weigh } from './footprint.ts';
import { openLarder } from './open-larder.ts';
import { figure, printTable, type Verdict } from './report.ts';
import { interleave, median, warmUp, type Runner } from './stopwatch.ts';
import type { Workload } from './workload.ts';

const FACTOR = 10;
const MOST_GROWTH = 12;
const SEARCHES = 51;
const OPENINGS = 3;

interface Row {
  measure: string;
  kind: 'time' | 'memory';
  values: number[];
}

/** A tenth has real variety, but fixed costs flatter it; copies outgrow the processor's caches, but add no names. */
function threeSizes(recipes: readonly ParsedRecipe[]): Catalogue[] {
  const tenth = recipes.filter((_, place) => place % FACTOR === 0);
  const copies = Array.from({ length: FACTOR }, (_, copy) =>
    recipes.map((recipe) => ({ ...recipe, id: `${copy}-${recipe.id}` })),
  );
  return [tenth, recipes, copies.flat()].map((some) => memoryCatalogue(some, 'bench', vocabulary));
}

async function searchRows(catalogues: Catalogue[], workload: Workload): Promise<Row[]> {
  const backends = catalogues.map(openLarder);
  const runners = (termCount: number): Runner[] => {
    const queries = Array.from({ length: SEARCHES }, (_, job) =>
      workload.draw(termCount, SORTS[job % SORTS.length]!),
    );
    return backends.map((backend) => (job) => backend.search(queries[job]!));
  };
  await warmUp(runners(workload.termCounts.at(-1)!), SEARCHES);
  const rows: Row[] = [];
  for (const termCount of workload.termCounts) {
    const values = (await interleave(runners(termCount), SEARCHES)).map(median);
    rows.push({ measure: `Search, ${termCount} terms, ms`, kind: 'time', values });
  }
  return rows;
}

export async function measureGrowth(
  recipes: readonly ParsedRecipe[],
  workload: Workload,
): Promise<Verdict[]> {
  const catalogues = threeSizes(recipes);
  const openers = catalogues.map((catalogue) => () => void openLarder(catalogue));
  const megabytes: number[] = [];
  for (const catalogue of catalogues) {
    // The columns are copied, so that those which the index keeps are weighed with it.
    const bytes = await weigh(
      async () => openLarder({ ...catalogue, columns: structuredClone(catalogue.columns) }),
      workload,
    );
    megabytes.push(bytes / 1e6);
  }
  const rows: Row[] = [
    ...(await searchRows(catalogues, workload)),
    {
      measure: 'Building the index, ms',
      kind: 'time',
      values: (await interleave(openers, OPENINGS)).map(median),
    },
    { measure: 'Memory, MB', kind: 'memory', values: megabytes },
  ];

  const steps = ({ values }: Row): number[] => [values[1]! / values[0]!, values[2]! / values[1]!];
  printTable(
    'A tenth of the recipes, all of them, and ten copies of each',
    [
      'Measure',
      ...catalogues.map(({ columns }) => columns.minutes.length.toLocaleString('en')),
      'First step',
      'Second step',
    ],
    rows.map((row) => [
      row.measure,
      ...row.values.map(figure),
      ...steps(row).map((step) => `${figure(step)}×`),
    ]),
  );
  return (['time', 'memory'] as const).map((kind) => {
    const worst = Math.max(...rows.filter((row) => row.kind === kind).flatMap(steps));
    return {
      target: `Ten times the recipes in at most ${MOST_GROWTH}× the ${kind}`,
      measured: `${figure(worst)}× at worst`,
      isMet: worst <= MOST_GROWTH,
    };
  });
}
