import { readFileSync } from "node:fs";
import { scratchFile } from "../support.mjs";
import {
  button,
  expect,
  exported,
  fillStorage,
  handIn,
  open,
  pickFile,
  rateCard,
  storedExam,
  test,
} from "./fixtures.mjs";
import { blockStorage, released, storedEntries, storedKeys, writeVersion1 } from "./storage.mjs";

const sample = readFileSync("tests/fixtures/progress-v1.json");
const stored = readFileSync("tests/fixtures/progress-v1.txt", "utf8");

const importFile = (page, buffer) => pickFile(page, "Import progress", scratchFile(buffer));

test("two tabs keep both tabs' answers, even if one is killed", async ({ page, context, host }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await open(tab, `${host.site}#/cards`);
  for (const tab of [page, other, page, other]) await rateCard(tab);
  await other.close({ runBeforeUnload: false });
  await expect.poll(async () => (await exported(page)).attempts.length).toBe(4);
});

test("with storage blocked the trainer works, says so, and exports", async ({ page, host }) => {
  await blockStorage(page, "indexedDB", "localStorage");
  await open(page, `${host.site}#/cards`);
  await rateCard(page);
  await expect(page.getByRole("alert")).toContainText("blocked or full");
  await expect(button(page, "Export progress")).toBeVisible();
  expect((await exported(page)).attempts).toHaveLength(1);
});

test("with storage blocked a session runs to its summary", async ({ page, host }) => {
  await blockStorage(page, "indexedDB", "localStorage");
  await open(page, `${host.site}#/session?rulebook=sea&of=lesson&id=spelling-1`);
  for (let card = 1; card <= 8; card++) await rateCard(page);
  await expect(page.getByRole("status")).toHaveText(/^8 of 8 right first time/);
});

test("answers given without IndexedDB are kept, and are there once it is back", async ({ page, context, host }) => {
  await blockStorage(page, "indexedDB");
  await open(page, `${host.site}#/cards`);
  await rateCard(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
  const later = await context.newPage();
  await open(later, `${host.site}#/cards`);
  await rateCard(later);
  expect((await exported(later)).attempts).toHaveLength(2);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("blocked or full");
});

test("an answer that IndexedDB has not taken when the page closes is there at the next visit", async ({
  page,
  host,
}) => {
  await open(page, `${host.site}#/cards`);
  await page.evaluate(() => void Object.assign(IDBObjectStore.prototype, { put: () => JSON.parse("quota") }));
  await rateCard(page);
  await expect(page.getByRole("alert")).toContainText("blocked or full");
  await open(page, `${host.site}#/cards`);
  expect((await exported(page)).attempts).toHaveLength(1);
  await expect.poll(() => storedKeys(page)).toContain("log/");
});

test("an exam and settings that storage refuses are warned of, kept, and saved once there is room", async ({
  page,
  context,
  host,
}) => {
  await open(page, `${host.site}#/exam?kind=calls`);
  await button(page, "Start exam").click();
  await expect(page.getByRole("timer")).toBeVisible();
  const makeRoom = await fillStorage(page);
  await page.getByRole("textbox").fill("MAYDAY");
  await expect(page.getByRole("alert")).toContainText("This exam cannot be saved");
  await page.evaluate(() => location.assign("#/settings"));
  await page.getByRole("textbox", { name: "Name" }).fill("Bora");
  const other = await context.newPage();
  await open(other, `${host.site}#/cards`);
  await rateCard(other);
  await page.waitForTimeout(300);
  await expect(page.getByRole("textbox", { name: "Name" })).toHaveValue("Bora");
  await makeRoom();
  await rateCard(other);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await open(page, `${host.site}#/settings`);
  await expect(page.getByRole("textbox", { name: "Name" })).toHaveValue("Bora");
  expect((await storedExam(page)).questions[0].text).toBe("MAYDAY");
});

test("an exam that could not be saved never replaces a later one", async ({ page, context, host }) => {
  await open(page, `${host.site}#/exam?seed=1`);
  const makeRoom = await fillStorage(page);
  await button(page, "Start exam").click();
  await handIn(page);
  const other = await context.newPage();
  await open(other, `${host.site}#/exam?seed=2`);
  await button(other, "Start exam").click();
  await expect(other.getByRole("timer")).toBeVisible();
  await makeRoom();
  await other.getByRole("textbox").fill("MAYDAY");
  await expect(page.getByRole("textbox")).toHaveValue("MAYDAY");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect([(await storedExam(page)).seed, (await exported(page)).exams.length]).toEqual([2, 1]);
});

test("damaged data is set aside, newer data is untouched, and unknown items are kept", async ({ page, host }) => {
  const entries = { "log/1/0": `${stored}torn li`, "log/2/0": "funkprobe 2\nlater" };
  await writeVersion1(page, host.site, entries);
  await open(page, `${host.site}#/cards`);
  await expect(page.getByText("was damaged")).toBeVisible();
  await rateCard(page);
  expect((await exported(page)).attempts.map((attempt) => attempt.item)).toContain("card/no-longer-there");
  expect(Object.values(await storedEntries(page))).toEqual(expect.arrayContaining(Object.values(entries)));
});

test("a clock set back and a new time zone lose nothing", async ({ page, context, host }) => {
  await open(page, `${host.site}#/cards`);
  await rateCard(page);
  await (await context.newCDPSession(page)).send("Emulation.setTimezoneOverride", { timezoneId: "Pacific/Auckland" });
  await page.clock.setFixedTime(new Date("2020-01-01"));
  await page.reload();
  await rateCard(page);
  expect((await exported(page)).attempts).toHaveLength(2);
});

test("import merges once, refuses bad files, and a reset needs a confirmation", async ({ page, host }) => {
  await open(page, `${host.site}#/progress`);
  for (const [buffer, message] of [
    [sample, "4 new entries"],
    [sample, "0 new entries"],
    [sample.subarray(0, 150), "incomplete"],
    [Buffer.from("a,b"), "not a progress file"],
    [Buffer.alloc(21 << 20), "larger than 20 MB"],
  ]) {
    await importFile(page, buffer);
    await expect(page.getByText(message)).toBeVisible();
  }
  await page.getByRole("combobox").selectOption({ label: "Distress call" });
  await button(page, "Reset …").click();
  expect(await exported(page)).toMatchObject(JSON.parse(sample));
  await button(page, "Yes, delete").click();
  expect((await exported(page)).attempts).toHaveLength(2);
});

test("an export restores answers, exam, settings, boat and packs into an empty trainer", async ({ page, host }) => {
  await page.addInitScript((time) => Object.assign(Date, { now: () => time }), released.time);
  await writeVersion1(page, host.site, released.entries);
  await open(page, `${host.site}#/progress`);
  const backup = await exported(page);
  await open(page, `${host.url}school/#/progress`);
  await importFile(page, JSON.stringify(backup));
  await expect(page.getByRole("status")).toHaveText(/31 new entries.*settings.*One course pack.*exam/);
  await expect(page.getByRole("status")).toBeInViewport();
  await page.evaluate(() => location.assign("#/exam"));
  await expect(page.getByRole("timer")).toHaveText(/25:00/);
  await open(page, `${host.url}school/#/settings`);
  await expect(page.getByRole("textbox", { name: "Name" })).toHaveValue("Kleine Möwe");
  expect(await exported(page)).toEqual(backup);
});

test("damaged or newer settings, packs and exams are kept, and reported until dismissed", async ({ page, host }) => {
  const entries = { settings: '{"rulebook":"se', "pack/club": '{"version":9}', exam: "{torn" };
  await writeVersion1(page, host.site, entries);
  await open(page, `${host.site}#/`);
  for (const words of ["settings were damaged", "pack comes from a newer version", "exam was damaged"])
    await expect(page.getByText(words)).toBeVisible();
  await button(page, "Understood").click();
  await open(page, `${host.site}#/settings`);
  await page.getByRole("textbox", { name: "Name" }).fill("Bora");
  await expect(page.getByText("is kept")).toHaveCount(0);
  expect(Object.values((await exported(page)).set_aside).sort()).toEqual(Object.values(entries).sort());
});

test.describe("in Safari", () => {
  test.use({ userAgent: "Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) Version/17.5 Mobile Safari/604.1" });

  test("the seven days are told once, on the home screen after an answer", async ({ page, host }) => {
    const advice = page.getByText("seven days");
    await open(page, `${host.site}#/cards?rulebook=sea`);
    await rateCard(page);
    await expect(advice).toHaveCount(0);
    await page.evaluate(() => location.assign("#/?rulebook=sea"));
    await expect(advice).toBeVisible();
    await expect(button(page, "Export progress")).toBeVisible();
    await button(page, "Add to the home screen").click();
    await expect(page.getByText("the app starts empty")).toBeVisible();
    await open(page, `${host.site}#/?rulebook=sea`);
    await expect(page.getByRole("heading", { name: "Today" })).toBeVisible();
    await expect(advice).toHaveCount(0);
  });

  test("an installed trainer is not told of them", async ({ page, host }) => {
    await page.addInitScript(() => Object.assign(navigator, { standalone: true }));
    await writeVersion1(page, host.site, { settings: released.entries.settings, "log/1/0": stored });
    await open(page, host.site);
    await expect(page.getByRole("heading", { name: "Today" })).toBeVisible();
    await expect(page.getByText("seven days")).toHaveCount(0);
  });
});

test("two copies on one site keep apart", async ({ page, host }) => {
  await open(page, `${host.site}#/cards`);
  await rateCard(page);
  await open(page, `${host.url}school/#/progress`);
  await button(page, "Reset …").click();
  await button(page, "Yes, delete").click();
  await open(page, host.site);
  expect((await exported(page)).attempts).toHaveLength(1);
});

test("the first answer asks the browser to keep the storage", async ({ page, host }) => {
  await page.addInitScript(() => {
    if (navigator.storage) navigator.storage.persist = async () => Object.assign(window, { asked: true });
  });
  await open(page, `${host.site}#/cards`);
  expect(await page.evaluate(() => window.asked)).toBeUndefined();
  await rateCard(page);
  expect(await page.evaluate(() => window.asked)).toBe(true);
});

test("a task follows when another tab changes the rulebook", async ({ page, context, host }) => {
  await open(page, `${host.site}#/radio`);
  await page.getByRole("textbox").fill("hello");
  await button(page, "PTT").click();
  const other = await context.newPage();
  await open(other, `${host.site}#/settings`);
  await other.getByRole("combobox", { name: "Rulebook" }).selectOption({ label: "Inland waterways (UBI)" });
  await expect(page.getByText("ATIS")).toBeAttached();
});
