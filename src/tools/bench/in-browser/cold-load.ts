import type { Browser, ViewportSize } from '@playwright/test';
import { figure, printTable, type Verdict } from '../report.ts';
import { median } from '../stopwatch.ts';
import { openDevice, SCREENS, slowDown } from './device.ts';
import { installProbe } from './probe.ts';

const MOST_MS = 2000;
const MOST_MS_TO_FRAME = 1000;
const BYTES_A_SECOND = 1.6e6 / 8;
const LATENCY_MS = 150;

interface Load {
  frame: number;
  picker: number;
  results: number;
  shift: number;
}

declare global {
  interface Window {
    milestones: Promise<[frame: number, picker: number, results: number]>;
  }
}

async function loadOnce(browser: Browser, url: string, screen: ViewportSize): Promise<Load> {
  const device = await openDevice(browser, screen);
  const { page, devTools } = device;
  await page.addInitScript(`(${installProbe})(); (${watchMilestones})();`);
  await devTools.send('Network.enable');
  await devTools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: LATENCY_MS,
    downloadThroughput: BYTES_A_SECOND,
    uploadThroughput: BYTES_A_SECOND,
  });
  await slowDown(device);

  await page.goto(url, { waitUntil: 'commit' });
  const [frame, picker, results] = await page.evaluate(() => window.milestones);
  // What arrives late, such as the offer of an offline catalogue, could still move the page.
  await page.evaluate(async () => void (await navigator.serviceWorker.ready));
  await page.waitForLoadState('networkidle');
  const shift = await page.evaluate(() => window.probe.shift);

  // A picker counts as usable only if it goes on to make a chip.
  await page.getByRole('combobox').first().fill('egg');
  await page.getByRole('listbox').getByRole('option').first().click();
  await page.locator('.chip').waitFor();
  await page.close();
  return { frame, picker, results, shift };
}

function watchMilestones(): void {
  const { painted } = window.probe;
  window.milestones = Promise.all([
    painted('#frame input'),
    painted('input[role=combobox]'),
    painted('article'),
  ]);
}

/** First visits over a slow network, on each screen in turn. */
export async function measureColdLoad(browser: Browser, url: string, count: number): Promise<Verdict[]> {
  // The server compresses each file once, which only its very first visitor waits for.
  await loadOnce(browser, url, SCREENS.desktop);

  const screens = Object.entries(SCREENS).map(([name, size]) => ({ name, size, loads: [] as Load[] }));
  for (let round = 0; round < count; round++)
    for (const { size, loads } of screens) loads.push(await loadOnce(browser, url, size));

  const rows = screens.map(({ name, loads }) => ({
    name,
    frame: median(loads.map(({ frame }) => frame)),
    picker: median(loads.map(({ picker }) => picker)),
    slowest: Math.max(...loads.map(({ picker }) => picker)),
    results: median(loads.map(({ results }) => results)),
    shift: Math.max(...loads.map(({ shift }) => shift)),
  }));
  printTable(
    `${count} cold loads on each screen, in ms`,
    [
      'Screen',
      'Plain input, median',
      'Picker, median',
      'Picker, slowest',
      'First recipes, median',
      'Layout shift, most',
    ],
    rows.map(({ name, frame, picker, slowest, results, shift }) => [
      name,
      ...[frame, picker, slowest, results, shift].map(figure),
    ]),
  );
  const frame = Math.max(...rows.map((row) => row.frame));
  const picker = Math.max(...rows.map((row) => row.picker));
  const shift = Math.max(...rows.map((row) => row.shift));
  return [
    {
      target: `Cold load to a painted input in ${figure(MOST_MS_TO_FRAME)} ms`,
      measured: `${figure(frame)} ms`,
      isMet: frame <= MOST_MS_TO_FRAME,
    },
    {
      target: `Cold load to a usable picker in ${figure(MOST_MS)} ms`,
      measured: `${figure(picker)} ms`,
      isMet: picker <= MOST_MS,
    },
    { target: 'No layout shift', measured: figure(shift), isMet: shift === 0 },
  ];
}
