// The course, from the first visit on.
import { readFileSync } from "node:fs";
import { button, expect, exported, open, rateCard, test } from "./fixtures.mjs";
import { released, writeVersion1 } from "./storage.mjs";

const link = (page, name) => page.getByRole("link", { name, exact: true });
const title = (page, name) => page.getByRole("heading", { level: 1, name });
const go = (page, hash) => page.evaluate((hash) => location.assign(hash), hash);

test("the first visit leads through a lesson to a radio check, which can be put off", async ({ page, host }) => {
  await open(page, host.site);
  await button(page, "SRC").click();
  await button(page, "I have no date yet").click();
  await expect(title(page, "Your first radio check")).toBeVisible();
  await button(page, "Continue").click();
  for (let line = 0; line < 3; line++) await button(page, "Next line").click();
  await expect(page.getByText("radio check, how do you read me?")).toBeAttached();
  await button(page, "Your turn").click();
  await expect(page).toHaveURL(/#\/radio\?.*task=radio-check/);
  await go(page, "#/");
  await link(page, "Start today's session").click();
  await button(page, "Not today").click();
  await expect(title(page, "How urgent is it?")).toBeVisible();
});

test("the first radio check takes 12 taps, and the way on is in view on a small phone", async ({ page, host }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open(page, host.site);
  const welcome = ["SRC", "I have no date yet"];
  const lesson = ["Continue", "Next line", "Next line", "Next line", "Your turn"];
  for (const name of [...welcome, ...lesson, "Up", "Up", "Up", "Prompt me", "PTT"]) await button(page, name).tap();
  await expect(page.getByRole("status")).toHaveText("Passed");
  await expect(button(page, "Continue")).toBeInViewport({ ratio: 1 });
});

test("the first lesson's page shows before its call has arrived, and a failed download is tried again", async ({
  page,
  host,
}) => {
  host.intercept = (path, response) => /situations-data|sw\.js/.test(path) && Boolean(response.writeHead(503).end());
  await open(page, `${host.site}#/start?course=src`);
  await button(page, "Continue").click();
  await expect(button(page, "Try again")).toBeVisible();
  host.intercept = undefined;
  await button(page, "Try again").click();
  await expect(button(page, "Next line")).toBeVisible();
});

test("on a small phone, a call's facts and the field that a tap fills are in view", async ({ page, host }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const build = `${host.site}#/build?rulebook=sea&procedure=distress&seed=7&level=`;
  await open(page, `${build}order`);
  await page.getByRole("group", { name: "Lines to choose from" }).getByRole("button").last().tap();
  await expect(page.getByText(/Call sign\s+\w+\s+MMSI/)).toBeInViewport({ ratio: 1 });
  await open(page, `${build}free`);
  await page.getByRole("option", { name: "MAYDAY", exact: true }).tap();
  const [field, words] = [page.getByRole("textbox"), page.getByRole("listbox").first()];
  const { y, height } = await field.boundingBox();
  expect(y + height).toBeLessThanOrEqual((await words.boundingBox()).y);
});

test("a card's ratings keep their words whole at any phone's width", async ({ page, host }) => {
  await open(page, `${host.site}#/cards?lang=de`);
  await button(page, "Antwort zeigen").click();
  const heightOf = async (name) => (await button(page, name).boundingBox()).height;
  for (const width of [320, 344, 360, 375, 390]) {
    await page.setViewportSize({ width, height: 640 });
    await expect.poll(async () => (await button(page, "Leicht").boundingBox()).x).toBeLessThan(width - 50);
    expect(await heightOf("Nochmal"), `at ${width}`).toBe(await heightOf("Gut"));
  }
});

test("a mock exam in a session offers no other exam", async ({ page, host }) => {
  await open(page, `${host.site}#/exam?kind=theory&rulebook=sea&in=session`);
  await expect(title(page, "Theory")).toBeVisible();
  await expect(page.getByRole("radio")).toHaveCount(0);
});

test("a lesson's cards follow it, survive a reload, and end in a summary", async ({ page, host }) => {
  await open(page, `${host.site}#/lesson?id=sea-words-people&rulebook=sea`);
  await button(page, "Your turn").click();
  await button(page, "Show answer").click();
  await button(page, "Again").click();
  await rateCard(page);
  await expect(page.getByRole("progressbar", { name: "Task 3 of 9" })).toBeAttached();
  await page.reload();
  for (let card = 3; card <= 9; card++) await rateCard(page);
  await expect(page.getByRole("status")).toHaveText(/^7 of 8 right first time/);
  await expect(page.getByRole("heading", { name: /Still to come today|Tomorrow/ })).toBeAttached();
  expect((await exported(page)).attempts).toHaveLength(9);
});

test("whoever knows the basics tests out of them, and goes on with the distress call", async ({ page, host }) => {
  const checks = JSON.parse(readFileSync("data/lessons/basics.json", "utf8"))
    .lessons.filter(({ id }) => !id.startsWith("inland"))
    .flatMap((lesson) => lesson.checks);
  await open(page, `${host.site}#/start?course=src`);
  await link(page, "I know the basics already").click();
  for (let number = 1; number <= checks.length; number++) {
    await expect(page.getByRole("progressbar", { name: `Task ${number} of` })).toBeAttached();
    const shown = await page.locator("body").textContent();
    const { correct } = checks.find(({ question }) => shown.includes(question.en));
    await page.getByRole("radio", { name: correct.en ?? correct, exact: true }).click();
  }
  await expect(page.getByRole("heading", { name: "You know these already" })).toBeVisible();
  await go(page, "#/path");
  await expect(link(page, "MAYDAY: your distress call")).toContainText("Next");
});

test("a released learner is not taught the distress call again", async ({ page, host }) => {
  await writeVersion1(page, host.site, released.entries);
  await open(page, `${host.site}#/path?rulebook=sea`);
  await expect(link(page, "MAYDAY: your distress call")).toContainText("Done");
  await expect(link(page, "Your first radio check")).toContainText("Done");
});

test("a date that cannot be met is called so, and a tap on a part practises it", async ({ page, host }) => {
  await open(
    page,
    `${host.site}#/start?course=src&date=${new Date(Date.now() + 2 * 864e5).toISOString().slice(0, 10)}`,
  );
  await go(page, "#/");
  await expect(page.getByText(/^The whole course cannot be done before the exam/)).toBeAttached();
  await link(page, "Theory").click();
  await expect(title(page, "The GMDSS")).toBeVisible();
});

test("a wrong answer is listed until it is put right, and the search finds a rule", async ({ page, host }) => {
  await open(page, `${host.site}#/cards?topic=spelling`);
  await button(page, "Show answer").click();
  await button(page, "Again").click();
  await go(page, "#/mistakes");
  await expect(page.getByText("Alfa")).toBeAttached();
  await link(page, "Practise these").click();
  await rateCard(page);
  await expect(title(page, "Session done")).toBeVisible();
  await go(page, "#/mistakes");
  await expect(page.getByText(/^Nothing to put right/)).toBeAttached();
  await go(page, "#/search");
  await page.getByRole("textbox").fill("silence fini");
  await link(page, "Ending distress traffic").first().click();
  await expect(title(page, "Ending distress traffic")).toBeVisible();
});
