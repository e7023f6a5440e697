import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/site/server.mjs";

export { fillStorage, storedExam, storedKeys } from "./storage.mjs";
export { expect };

export const test = base.extend({
  // The site is served from two sub-folders; a test may set `host.intercept` to spoil it.
  host: async ({ context }, use) => {
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().message));
    const host = {};
    const server = await serve(
      { "/club/": "dist", "/school/": "dist", "/packs/": "tests/fixtures/packs" },
      { intercept: (...args) => host.intercept?.(...args) ?? false },
    );
    await use(Object.assign(host, server, { site: `${server.url}club/` }));
    server.close();
    expect(errors).toEqual([]);
  },
});

export async function open(page, url) {
  await page.goto("about:blank");
  await page.goto(url);
  await page.waitForFunction(() => performance.getEntriesByName("interactive").length > 0);
}

export const turnOffWebGL = (page) =>
  page.addInitScript(() => Object.assign(HTMLCanvasElement.prototype, { getContext: () => null }));

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function rateCard(page) {
  await button(page, "Show answer").click();
  await button(page, "Good").click();
}

export async function exported(page) {
  await page.evaluate(() => location.assign("#/progress"));
  await expect(page.getByRole("heading", { name: "Backup" })).toBeAttached();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export progress").click()]);
  return JSON.parse(readFileSync(await download.path(), "utf8"));
}

export async function handIn(page) {
  await button(page, "Hand in").click();
  await button(page, "Yes, hand in").click();
}

export async function pickFile(page, name, file) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, name).click()]);
  await chooser.setFiles(file);
}
