import { task } from "../support.mjs";
import { button, expect, exported, open, rateCard, test } from "./fixtures.mjs";

const distress = task("sea", "distress", 7);
const build = (host, level) => `${host.site}#/build?rulebook=sea&procedure=distress&level=${level}&seed=7`;

test("cards are rated by tap or key, can be undone, and are there after a reload", async ({ page, host }) => {
  await open(page, `${host.site}#/cards`);
  await rateCard(page);
  for (const key of ["Space", "4", "Space", "1"]) await page.keyboard.press(key);
  await button(page, "Undo last rating").click();
  await open(page, host.site);
  expect((await exported(page)).attempts.map((attempt) => attempt.rating)).toEqual([3, 4]);
});

test("lines tapped into order pass", async ({ page, host }) => {
  await open(page, build(host, "order"));
  for (const line of distress.call.replace(/ \(I (spell|repeat)[^)]*\)/g, "").split("\n"))
    await button(page, line).click();
  await button(page, "Transmit").click();
  await expect(page.getByRole("status")).toHaveText(/^Passed/);
});

test("Enter moves to the next blank, the word bank fills it, and a wrong blank fails", async ({ page, host }) => {
  await open(page, build(host, "blanks"));
  const blanks = page.getByRole("textbox");
  await blanks.first().fill("Möwe");
  await blanks.first().press("Enter");
  await expect(blanks.nth(1)).toBeFocused();
  const word = page.getByRole("listbox", { name: "Word bank" }).getByRole("option").first();
  await word.click();
  await expect(blanks.nth(1)).toHaveValue(await word.innerText());
  await button(page, "Transmit").click();
  await expect(page.getByRole("status")).toHaveText(/^Not passed/);
});

test("a typed call outlasts a reload, its mistake is marked in place, and a retry passes", async ({ page, host }) => {
  await open(page, build(host, "free"));
  await page.getByRole("textbox").fill(distress.call.replace(/\d persons/, "9 persons"));
  await page.reload();
  await button(page, "Transmit").click();
  await expect(page.getByRole("status")).toHaveText(/^Not passed/);
  await expect(page.locator("mark")).toHaveText(/^9/);
  await button(page, "Retry").click();
  await page.getByRole("textbox").fill(distress.call);
  await button(page, "Transmit").click();
  await expect(page.getByRole("status")).toHaveText(/^Passed/);
});
