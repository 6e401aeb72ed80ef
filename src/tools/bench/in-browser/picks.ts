import type { Browser } from '@playwright/test';
import { figure, printTable, type Verdict } from '../report.ts';
import type { Served } from '../serve-larder.ts';
import { median, percentile } from '../stopwatch.ts';
import { openDevice, SCREENS, SLOWDOWN, slowDown, timeLoop } from './device.ts';
import { CHIPS, goOffline, preparePick, timePick } from './one-pick.ts';
import { installProbe } from './probe.ts';
import { fitBrake } from './worker-brake.ts';

const MOST_MS = 100;

/** Picks in the browser's own ranker, with its worker at full speed and held back by turns. Stops the server. */
export async function measurePicks(
  browser: Browser,
  server: Served,
  selections: string[][],
): Promise<Verdict[]> {
  const device = await openDevice(browser, SCREENS.desktop);
  const { page } = device;
  await page.addInitScript(installProbe);
  await goOffline(page, server);

  const worker = page.workers().at(-1)!;
  const before = [await timeLoop(page), await timeLoop(worker)] as const;
  await slowDown(device);
  const [ofPage, ofWorker] = [(await timeLoop(page)) / before[0], (await timeLoop(worker)) / before[1]];
  console.log(
    `\nSlowed ${SLOWDOWN}×, a fixed loop takes ${figure(ofPage)}× as long in the page and ${figure(ofWorker)}× in the worker.`,
  );

  const brake = await fitBrake(worker);
  const ways = [
    { slowed: 'page', factor: 1, times: [] as number[] },
    { slowed: 'page and worker', factor: SLOWDOWN, times: [] as number[] },
  ];
  for (const [turn, names] of selections.entries()) {
    const { factor, times } = ways[turn % ways.length]!;
    await brake(factor);
    await preparePick(page, names);
    times.push(await timePick(page));
  }
  await page.close();

  printTable(
    `From picking chip ${CHIPS} to painted results, in ms`,
    [`Slowed ${SLOWDOWN}×`, 'Picks', 'Median', '95th percentile', 'Slowest'],
    ways.map(({ slowed, times }) => [
      slowed,
      times.length,
      ...[median(times), percentile(times, 95), Math.max(...times)].map(figure),
    ]),
  );
  return ways.map(({ slowed, times }) => ({
    target: `Pick to painted results in ${MOST_MS} ms at the 95th percentile, ${slowed} slowed`,
    measured: `${figure(percentile(times, 95))} ms`,
    isMet: percentile(times, 95) <= MOST_MS,
  }));
}
