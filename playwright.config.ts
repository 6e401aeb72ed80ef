import { defineConfig } from '@playwright/test';
import type { Options } from './e2e/support/test.ts';
import { BROWSER_FLAGS, findBrowser } from './src/tools/setup/find-browser.js';

const launchOptions = { executablePath: findBrowser(), args: BROWSER_FLAGS };
/** A name for loopback that the browser does not trust, as it does not trust an address on a home network. */
const HOME_HOST = 'larder.test';

export default defineConfig<Options>({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  retries: 0,
  // Generous, since these only bound a failure: no journey measures speed.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    locale: 'en-NZ',
    timezoneId: 'Pacific/Auckland',
    viewport: { width: 1280, height: 800 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions,
  },
  projects: [
    { name: 'secure', grepInvert: /@only-plain-http/ },
    {
      name: 'insecure',
      grep: /@(?:only-)?plain-http/,
      use: {
        host: HOME_HOST,
        launchOptions: {
          ...launchOptions,
          args: [...BROWSER_FLAGS, '--no-proxy-server', `--host-resolver-rules=MAP ${HOME_HOST} 127.0.0.1`],
        },
      },
    },
  ],
});
