import type { Browser, CDPSession, Page, ViewportSize, Worker } from '@playwright/test';
import { median } from '../stopwatch.ts';

export const SLOWDOWN = 4;
export const SCREENS = {
  phone: { width: 390, height: 844 },
  desktop: { width: 1280, height: 800 },
};
/** Only bounds a failure: a large catalogue takes a while to pack and to store. */
const PATIENCE_MS = 180_000;
const LOOP_ROUNDS = 15;

export interface Device {
  page: Page;
  devTools: CDPSession;
}

/** A profile of its own, with nothing cached or stored. */
export async function openDevice(browser: Browser, viewport: ViewportSize): Promise<Device> {
  const page = await browser.newPage({ viewport, locale: 'en-GB' });
  page.setDefaultTimeout(PATIENCE_MS);
  return { page, devTools: await page.context().newCDPSession(page) };
}

export async function slowDown({ devTools }: Device, rate = SLOWDOWN): Promise<void> {
  await devTools.send('Emulation.setCPUThrottlingRate', { rate });
}

/** The milliseconds that a fixed loop takes, which shows whether a slowdown reaches that thread. */
export async function timeLoop(thread: Pick<Worker, 'evaluate'>): Promise<number> {
  const times = await thread.evaluate(
    (rounds) =>
      Array.from({ length: rounds }, () => {
        const cells = new Int32Array(1024);
        const start = performance.now();
        for (let turn = 0; turn < 3e7; turn++) cells[turn & 1023]! += turn;
        return performance.now() - start;
      }),
    LOOP_ROUNDS,
  );
  return median(times);
}
