import { readFileSync } from "node:fs";
import { button, expect, handIn, open, storedExam, test } from "./fixtures.mjs";
import { answerKey, display, play, touching } from "./radio-set.mjs";
import { writeVersion1 } from "./storage.mjs";

/** Gives the moves that pass each task. */
async function start(page, host, query, set = "softkey") {
  await open(page, `${host.site}#/exam?kind=practical&${query}&seed=1&set=${set}`);
  await button(page, "Start exam").click();
  await expect(page.getByRole("timer")).toBeVisible();
  await expect.poll(() => storedExam(page).catch(() => null)).toBeTruthy();
  return answerKey(JSON.stringify(await storedExam(page)), set);
}

for (const [query, set, needed] of [
  ["rulebook=sea&format=a", "softkey", 6],
  ["rulebook=inland", "menu", 5],
]) {
  test(`a practical exam (${query}) is passed by touch at the ${set} set`, async ({ page, host }) => {
    test.slow();
    const key = await start(page, host, query, set);
    for (const [index, moves] of key.slice(0, needed).entries()) {
      await play(page, moves.slice(0, -1));
      if (index === 3) {
        await expect.poll(async () => (await storedExam(page)).current).toBe(3);
        await page.reload();
      }
      await play(page, moves.slice(-1));
      await expect(page.getByRole("status")).toHaveText(/^Passed/);
      await button(page, "Next").tap();
    }
    await handIn(page);
    await expect(page.getByRole("status")).toHaveText(/^Passed/);
  });
}

test("a task that is spoken twice on the wrong channel fails the exam, and the review says why", async ({
  page,
  host,
}) => {
  await start(page, host, "rulebook=sea&format=a");
  await button(page, "Next").click();
  for (const first of [true, false]) {
    await play(page, [
      ["tap", "Up"],
      ["say", "MAYDAY"],
    ]);
    if (first) await button(page, "Second attempt").click();
  }
  await expect(button(page, "Second attempt")).toHaveCount(0);
  await handIn(page);
  await expect(page.getByRole("status")).toHaveText(/^Not passed/);
  await expect(page.getByText("You spoke on channel 17. The right one was 16.")).toHaveCount(2);
});

test("a second tab follows a practical exam, and leaves its keys alone", async ({ page, context, host }) => {
  await start(page, host, "rulebook=sea&format=a");
  const other = await context.newPage();
  await open(other, `${host.site}#/exam`);
  await page.bringToFront();
  await page.getByRole("textbox").fill("half a call");
  await expect(other.getByRole("textbox")).toHaveValue("half a call");
  await button(page, "MENU").tap();
  await expect(display(other)).toContainText("DSC Calls");
  await button(page, "DISTRESS").tap();
  await touching(page, "DISTRESS", () => expect(other.getByText("DSC distress alert sent")).toBeAttached());
});

test("a practical exam that version 1.0 left running goes on at today's set", async ({ page, host }) => {
  const { stored } = JSON.parse(readFileSync("tests/fixtures/released/practical-exams.json"))[2];
  const shift = Date.now() - stored.started;
  for (const time of ["started", "deadline", "latest"]) stored[time] += shift;
  await writeVersion1(page, host.site, { exam: JSON.stringify(stored) });
  await open(page, `${host.site}#/exam`);
  await expect(page.getByRole("heading", { name: /4 of 7.*Second attempt/ })).toBeAttached();
  await play(page, answerKey(JSON.stringify(stored), "softkey")[3].slice(-1));
  await expect(page.getByRole("status")).toHaveText(/^Passed/);
});
