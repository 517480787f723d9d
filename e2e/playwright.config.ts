import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { firefoxOptions, launchOptions, SCREENS } from '../src/tools/browser.ts';

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

// Each worker reads this file again, and inherits the port through its environment.
const port = (process.env.E2E_PORT ||= await freePort());
const baseURL = `http://127.0.0.1:${port}/`;
const chromium = await launchOptions();
const firefox = firefoxOptions();

/** These specs choose their own screens. */
const SITE_WIDE = 'site/**/*.spec.ts';
/** To save time these run on one screen. The page checks hold their layout on a phone. */
const ONE_SCREEN = ['chapters/*.spec.ts', '{assignment,embed,guide,sandbox}.spec.ts'];

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: Math.min(availableParallelism(), 4),
  // Generous, because `npm test` shares the cores with the type checkers.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { baseURL, serviceWorkers: 'block' },
  projects: [
    { name: 'site', testMatch: SITE_WIDE, use: { ...SCREENS.desktop, launchOptions: chromium } },
    {
      name: 'desktop',
      testIgnore: SITE_WIDE,
      use: { ...SCREENS.desktop, launchOptions: chromium },
    },
    {
      name: 'phone',
      testIgnore: [SITE_WIDE, 'keyboard.spec.ts', ...(process.env.E2E_ALL ? [] : ONE_SCREEN)],
      use: { ...SCREENS.phone, launchOptions: chromium },
    },
    ...(firefox
      ? [
          {
            name: 'firefox',
            testIgnore: process.env.E2E_ALL ? SITE_WIDE : [],
            grep: process.env.E2E_ALL ? undefined : /@firefox/,
            use: { ...SCREENS.desktop, browserName: 'firefox' as const, launchOptions: firefox },
          },
        ]
      : []),
  ],
  webServer: { command: `node bin/reclaim.js serve --port ${port}`, cwd: '..', url: baseURL },
});
