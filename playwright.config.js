import { defineConfig } from '@playwright/test';
import { QUIET_CHROMIUM, findBrowser } from './tests/support/browser.js';
import { keepMemory } from './tests/support/keep-memory.js';

keepMemory();

/** Chromium would optimise much that a short test never runs again. The engine's loops pass these counts at once. */
const LATER_JIT = '--js-flags=--invocation-count-for-maglev=10000 --invocation-count-for-turbofan=30000';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '*.spec.js',
  outputDir: 'test-results/browser',
  timeout: 150_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  // Much of a test is spent waiting for a printer or a tape, so it takes four to keep two cores busy.
  workers: 4,
  forbidOnly: Boolean(process.env.CI),
  // A shared host can stall a browser for many seconds. A test that needed another try is reported as flaky.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    // The layout is the same, with a quarter of the pixels to paint.
    deviceScaleFactor: 0.5,
    serviceWorkers: 'block',
    launchOptions: { executablePath: findBrowser(), args: [...QUIET_CHROMIUM, LATER_JIT] },
  },
});
