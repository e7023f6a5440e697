import { defineConfig } from "@playwright/test";
import { browsers } from "./browsers.mjs";

export default defineConfig({
  testDir: ".",
  testMatch: "*.spec.mjs",
  outputDir: "../../build/browser-tests",
  timeout: 240_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  // More than the two cores that suffice, since many tests wait for sound or a held key.
  workers: 3,
  // Sound and speech run in real time, which a busy machine can upset. A test that needs this is reported as flaky.
  retries: process.env.CI ? 2 : 0,
  reporter: "line",
  use: {
    locale: "en-GB",
    actionTimeout: 20_000,
    launchOptions: { executablePath: browsers.chromium, args: ["--enable-unsafe-swiftshader"] },
  },
  projects: [
    {
      name: "phone",
      // WebGL runs in software, so only the tests of the shell have a phone's many pixels.
      use: { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
    },
    { name: "desktop", testMatch: "trainer.spec.mjs", use: { viewport: { width: 1280, height: 800 } } },
  ],
});
