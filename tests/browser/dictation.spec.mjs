import { button, expect, exported, handIn, open, storedExam, test } from "./fixtures.mjs";

test("the UBI's dictation is taken down in German, and reading aloud needs the spelling", async ({ page, host }) => {
  await open(page, `${host.site}#/exam?kind=dictation&rulebook=inland&seed=1`);
  await button(page, "Start exam").click();
  await expect(page.getByRole("heading", { name: "Part 1 of 2" })).toBeVisible();
  const { questions } = await storedExam(page);
  for (const [index, { message }] of questions.entries()) {
    await page.getByRole("textbox").fill(message.de);
    if (index === 0) await button(page, "Next").click();
  }
  await handIn(page);
  await expect(page.getByRole("status")).toHaveText(/^Not passed: 1 of 2/);
  await expect(page.getByText(`Not spelled, or spelled wrongly: ${questions[1].message.names[0]}`)).toBeAttached();
});

test("a message that is read aloud as the model spells it passes, and is logged", async ({ page, host }) => {
  const answer = async (words) => {
    await open(page, `${host.site}#/listen?drill=read-aloud&rulebook=inland&seed=4`);
    await page.getByRole("textbox").fill(words);
    await button(page, "Check").click();
  };
  await answer("nichts");
  await expect(page.getByRole("status")).toHaveText("Wrong");
  await answer(await page.getByText("ich buchstabiere").textContent());
  await expect(page.getByRole("status")).toHaveText("Right");
  expect((await exported(page)).attempts.at(-1).item).toBe("dictation/read-aloud");
});

test("a link with an unknown drill, topic or pack says so, and inland no drill has an MMSI", async ({ page, host }) => {
  await open(page, `${host.site}#/listen?drill=morse&rulebook=inland`);
  await expect(page.getByText("There is no drill “morse”")).toBeVisible();
  await expect(page.getByRole("link", { name: "Read a message aloud" })).toBeAttached();
  await expect(page.getByRole("link", { name: /MMSI|English/ })).toHaveCount(0);
  await page.goto(`${host.site}#/cards?topic=knots`);
  await expect(page.getByText("There is no topic “knots”")).toBeVisible();
  await page.goto(`${host.site}#/reference?topic=splices`);
  await expect(page.getByText("There is no topic “splices”")).toBeVisible();
  await page.goto(`${host.site}#/cards?topic=pack/gone`);
  await expect(page.getByText("The course pack “gone” is not here")).toBeVisible();
});
