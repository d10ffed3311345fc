import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'tests/e2e',
  globalSetup: './tests/support/unpack-browser.ts',
  // One more than two cores, since a test spends part of its time waiting.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Without the limit, Chromium starts a spare process beside every page.
  use: {
    launchOptions: { args: ['--disable-gpu', '--disable-quic', '--renderer-process-limit=1'] },
  },
})
