import type { Browser } from '@playwright/test';
import { figure, printTable, type Verdict } from '../report.ts';
import type { Served } from '../serve-larder.ts';
import { median, percentile } from '../stopwatch.ts';
import { openDevice, SCREENS, slowDown, type Device } from './device.ts';
import { CHIPS, goOffline, preparePick, timePick } from './one-pick.ts';
import { installProbe } from './probe.ts';

const MOST_SHARE = 0.5;
/** Long enough for all that follows the list, such as the filters' counts, so that putting work off does not hide it. */
const SETTLING_MS = 1200;

interface Contender {
  name: string;
  device: Device;
  work: number[];
  waits: number[];
}

/** The processor time that the page's own thread has spent on tasks. */
async function workSoFar({ devTools }: Device): Promise<number> {
  const { metrics } = await devTools.send('Performance.getMetrics');
  return 1000 * metrics.find(({ name }) => name === 'TaskDuration')!.value;
}

async function openContender(browser: Browser, name: string, server: Served): Promise<Contender> {
  const device = await openDevice(browser, SCREENS.desktop);
  await device.page.addInitScript(installProbe);
  await goOffline(device.page, server);
  await device.devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  return { name, device, work: [], waits: [] };
}

async function pickOnce({ device, work, waits }: Contender, names: string[]): Promise<void> {
  const { page } = device;
  await preparePick(page, names);
  // The slowdown keeps a core busy, so only the page whose turn it is has it.
  await slowDown(device);
  const before = await workSoFar(device);
  waits.push(await timePick(page));
  await page.waitForTimeout(SETTLING_MS);
  work.push((await workSoFar(device)) - before);
  await slowDown(device, 1);
}

/** The same picks in this build and in another, which take turns at going first. Stops both servers. */
export async function comparePicks(
  browser: Browser,
  servers: { own: Served; other: Served },
  selections: string[][],
): Promise<Verdict> {
  const own = await openContender(browser, 'this', servers.own);
  const other = await openContender(browser, 'the other', servers.other);
  for (const [turn, names] of selections.entries()) {
    for (const contender of turn % 2 === 0 ? [own, other] : [other, own]) await pickOnce(contender, names);
  }
  await Promise.all([own.device.page.close(), other.device.page.close()]);

  printTable(
    `${selections.length} picks of chip ${CHIPS} in each build, in ms`,
    ['Build', 'Main thread, median', 'To painted results, median', '95th percentile'],
    [own, other].map(({ name, work, waits }) => [
      name,
      ...[median(work), median(waits), percentile(waits, 95)].map(figure),
    ]),
  );
  const share = median(own.work) / median(other.work);
  return {
    target: `A pick costs the main thread at most ${MOST_SHARE}× what it does in the other build`,
    measured: `${figure(share)}×`,
    isMet: share <= MOST_SHARE,
  };
}
