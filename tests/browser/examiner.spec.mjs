import jsQR from "jsqr";
import { button, expect, open, test } from "./fixtures.mjs";

/** What a phone's camera would read. */
async function scan(code) {
  const png = (await code.screenshot()).toString("base64");
  const { data, width, height } = await code.page().evaluate(async (png) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
    context.drawImage(picture, 0, 0);
    const { data, width, height } = context.getImageData(0, 0, picture.width, picture.height);
    return { data: [...data], width, height };
  }, png);
  return jsQR(new Uint8ClampedArray(data), width, height).data;
}

test("a second phone scans the code, and ticks off the task that the first one shows", async ({
  page,
  context,
  host,
}) => {
  await open(page, `${host.site}#/examiner?task=distress-message&rulebook=sea`);
  const address = await scan(page.getByRole("img", { name: "QR code" }));
  await button(page, "Show my first task").click();
  const callSign = await page.getByText(/^D([A-Z]\d{4}|[A-Z]{3})$/).textContent();
  await expect(page.getByText("MAYDAY")).toHaveCount(0);

  const examiner = await context.newPage();
  await open(examiner, address);
  await button(examiner, "Begin the exam").click();
  await expect(examiner.getByText("As the other station")).toBeAttached();
  await button(examiner, "All of it was right").click();
  const line = examiner.getByRole("switch", { name: callSign }).first();
  await line.click();
  await examiner.reload();
  await button(examiner, "See the result").click();
  await expect(examiner.getByRole("status")).toHaveText("Not passed");
  await button(examiner, "Previous").click();
  await line.click();
  await button(examiner, "See the result").click();
  await expect(examiner.getByRole("status")).toHaveText("Passed");
});

test("task cards print with a key, and a card's code opens its task", async ({ page, host }) => {
  await open(page, `${host.site}#/task-cards?rulebook=sea&seed=7`);
  await page.getByRole("textbox", { name: "Number of cards" }).fill("3");
  await expect(page.locator("#paper qr-code")).toHaveCount(3);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("heading", { name: /^Card 3: / })).toBeVisible();
  const card = page.locator("#paper li").first();
  const [callSign] = (await card.textContent()).match(/D[A-Z]\d{4}/);
  expect(await card.locator("qr-code").getAttribute("data-value")).toMatch(/#\/radio\?task=/);
  await page.setViewportSize({ width: 800, height: 900 });
  const address = await scan(card.locator("qr-code"));
  await page.emulateMedia({ media: "screen" });
  await open(page, address);
  await expect(page.getByText(callSign).first()).toBeAttached();
});
