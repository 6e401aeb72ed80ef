import type { SearchQuery, Sort } from '../../domain/query.ts';
import type { ParsedRecipe } from '../../domain/recipe.ts';
import { larderOver } from './open-larder.ts';
import { figure, printTable, type Verdict } from './report.ts';
import { interleave, median, warmUp, type Runner } from './stopwatch.ts';
import type { Workload } from './workload.ts';

const MOST_SLOWDOWN = 1.5;
/** These searches are quick, so many more fit into the run than of those beside the libraries. */
const SEARCHES_FACTOR = 10;
const PRACTICE_SEARCHES = 50;

/** Times the same searches in the `best` order and in `relevance`. */
export async function measureBestOrder(
  recipes: readonly ParsedRecipe[],
  workload: Workload,
  searches: number,
): Promise<Verdict[]> {
  // An instance for each, so that neither finds the caches filled by the other's run of the same search.
  const contenders = (['relevance', 'best'] as const).map((sort: Sort) => ({
    sort,
    larder: larderOver(recipes),
  }));
  const runners = (queries: SearchQuery[]): Runner[] =>
    contenders.map(
      ({ sort, larder }) =>
        (job) =>
          larder.search({ ...queries[job]!, sort }),
    );
  const draw = (termCount: number, count: number): SearchQuery[] =>
    Array.from({ length: count }, () => workload.draw(termCount, 'relevance'));

  const practice = workload.termCounts.flatMap((termCount) => draw(termCount, PRACTICE_SEARCHES));
  await warmUp(runners(practice), practice.length);
  const count = searches * SEARCHES_FACTOR;
  const rows = [];
  for (const termCount of workload.termCounts) {
    const times = await interleave(runners(draw(termCount, count)), count);
    const [relevance, best] = times.map(median) as [number, number];
    rows.push({ termCount, relevance, best, ratio: best / relevance });
  }

  printTable(
    `The best order beside relevance: median of ${count} searches, in ms`,
    ['Terms', 'relevance', 'best', 'best ÷ relevance'],
    rows.map(({ termCount, relevance, best, ratio }) => [termCount, ...[relevance, best, ratio].map(figure)]),
  );
  const ratios = rows.map(({ ratio }) => ratio);
  return [
    {
      target: `The best order takes at most ${MOST_SLOWDOWN}× the time of relevance`,
      measured: `${figure(Math.min(...ratios))}× to ${figure(Math.max(...ratios))}×`,
      isMet: ratios.every((ratio) => ratio <= MOST_SLOWDOWN),
    },
  ];
}
