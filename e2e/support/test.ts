import { test as base } from '@playwright/test';
import { Cook } from './cook.ts';
import { openGate, type Gate } from './gate.ts';
import { startLarder, type Larder } from './larder-process.ts';

export { expect } from '@playwright/test';
export const SAMPLE_RECIPES = 'e2e/support/sample-recipes.json';

export interface Options {
  /** The name by which the browser reaches the gate. */
  host: string;
}

interface ForEachTest extends Options {
  /** Which server the gate leads to. */
  catalogue: 'sample' | 'cookbook';
  /** Each test has a port of its own, and so its own storage and service worker. */
  gate: Gate;
  cook: Cook;
  /** Starts a server that is stopped when the test ends. */
  serve(...args: string[]): Promise<Larder>;
  /** Fails any journey that broke the Content-Security-Policy or threw an uncaught error. */
  watchdog: string[];
}

export const test = base.extend<ForEachTest, { servers: Record<ForEachTest['catalogue'], Larder> }>({
  servers: [
    async ({}, run) => {
      const [sample, cookbook] = await Promise.all([startLarder('--recipes', SAMPLE_RECIPES), startLarder()]);
      await run({ sample, cookbook });
      await Promise.all([sample.stop(), cookbook.stop()]);
    },
    { scope: 'worker' },
  ],
  catalogue: ['sample', { option: true }],
  async gate({ servers, catalogue }, run) {
    const gate = await openGate(servers[catalogue].url);
    await run(gate);
    await gate.stop();
  },
  host: ['127.0.0.1', { option: true }],
  baseURL: ({ gate, host }, run) => run(gate.url.replace('127.0.0.1', host)),
  cook: ({ page }, run) => run(new Cook(page)),
  async serve({}, run) {
    const started: Larder[] = [];
    await run(async (...args) => started[started.push(await startLarder(...args)) - 1]!);
    await Promise.all(started.map((server) => server.stop()));
  },
  watchdog: [
    async ({ context }, run) => {
      const faults: string[] = [];
      context.on('weberror', (failure) => faults.push(String(failure.error())));
      await context.exposeFunction('reportViolation', (text: string) => faults.push(text));
      await context.addInitScript(() =>
        addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
          Reflect.get(window, 'reportViolation')(`${violatedDirective} ${blockedURI}`),
        ),
      );
      await run(faults);
      base.expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});
