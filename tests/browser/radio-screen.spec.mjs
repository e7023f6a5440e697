import { button, expect, exported, open, test } from "./fixtures.mjs";
import { answerKey, display, holdDistress, play, touching } from "./radio-set.mjs";
import { isPlaying, recordSound, takePitches } from "./sound.mjs";

const overflow = (page) => page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
const litKey = (page) => page.locator(".control:has(.detail)").filter({ hasText: "Next key" });

test("on a phone nothing scrolls, and task, display, DISTRESS and PTT are in view", async ({ page, host }) => {
  for (const link of ["task=own-distress&seed=1", "task=relay&rulebook=inland&set=menu&lang=de&seed=2"]) {
    await open(page, `${host.site}#/radio?${link}`);
    for (const [width, height] of [
      [390, 664],
      [360, 640],
      [664, 390],
    ]) {
      await page.setViewportSize({ width, height });
      await expect.poll(() => overflow(page), `${link} at ${width}`).toBeLessThanOrEqual(0);
      for (const name of [/^(Task card|Aufgabenkarte)$/, "DISTRESS", "PTT", "16/C"])
        await expect(page.getByRole("button", { name })).toBeInViewport({ ratio: 1 });
    }
  }
});

test("with the keyboard open, the facts stay in view above the field, which keeps the focus", async ({
  page,
  host,
}) => {
  await open(page, `${host.site}#/radio?task=distress-message&seed=1`);
  await page.getByRole("textbox").tap();
  await page.setViewportSize({ width: 390, height: 430 });
  const facts = page.locator("p").filter({ hasText: /MMSI\s+\d{9}\s+Position/ });
  await expect(facts).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("textbox")).toBeFocused();
  const [above, field] = [await facts.boundingBox(), await page.getByRole("textbox").boundingBox()];
  expect(above.y + above.height).toBeLessThanOrEqual(field.y);
});

test("DISTRESS needs its cover lifted and its full time, by finger or by key", async ({ page, host }) => {
  await open(page, `${host.site}#/radio`);
  await button(page, "DISTRESS").tap();
  await button(page, "DISTRESS").press("Space", { delay: 500 });
  await expect(page.getByRole("alert")).toHaveText(/^Released too soon/);
  await holdDistress(page);
  await expect(display(page)).toContainText("CH 16");
});

test("a knob is dragged round, and a key is held by a finger or by the switch", async ({ page, host }) => {
  await open(page, `${host.site}#/radio?set=menu`);
  await touching(page, "ENT", async (moveTo) => {
    await moveTo(0.5, 0);
    await moveTo(0.9, 0.1);
    await moveTo(1, 0.5);
  });
  await expect(display(page)).toContainText("CH 18");
  await play(page, [["hold", "DIAL"]]);
  await expect(display(page)).toContainText("DUAL");
  for (const name of ["Task card", "Help and set"]) await button(page, name).click();
  await page.getByRole("switch", { name: "Hold the next key" }).click();
  await button(page, "16/C").click();
  await expect(display(page)).toContainText("CH 72");
});

test("a tap during which the page stalls is no hold", async ({ page, host }) => {
  await open(page, `${host.site}#/radio?set=menu`);
  await button(page, "DIAL").evaluate(async (key) => {
    key.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
    for (const end = performance.now() + 1500; performance.now() < end; );
    // The overdue timer comes first.
    await new Promise((resolve) => setTimeout(resolve));
    key.dispatchEvent(new PointerEvent("pointerup", { bubbles: true }));
  });
  await expect(display(page)).not.toContainText("DUAL");
});

test("the first radio check is passed by tapping what is lit, and then help fades", async ({ page, host }) => {
  await open(page, `${host.site}#/radio?task=radio-check&seed=1`);
  for (let taps = 0; taps < 3; taps++) await litKey(page).tap();
  await button(page, "Prompt me").tap();
  await button(page, "PTT").tap();
  await expect(page.getByRole("status")).toHaveText("Passed");
  await expect(page.getByText("loud and clear")).toBeAttached();
  await button(page, "New situation").tap();
  await expect(button(page, "Hint")).toBeVisible();
  await expect(litKey(page)).toHaveCount(0);
  await button(page, "Hint").tap();
  await expect(litKey(page)).toHaveCount(1);
  expect((await exported(page)).attempts.map(({ item }) => item)).toEqual(["radio/sea/radio-check"]);
});

test("a lock answers only on the handbook's channel, through a reload, and the debrief says so", async ({
  page,
  host,
}) => {
  await open(page, `${host.site}#/radio?task=lock&rulebook=inland&seed=3&help=none`);
  const moves = answerKey("inland", "lock", 3, "softkey");
  await play(page, moves.slice(-1));
  await expect(page.getByRole("log", { name: "Radio traffic" })).toContainText("Nobody answers.");
  await button(page, "Handbook").tap();
  await page.getByRole("radio", { name: "Mosel" }).tap();
  await expect(page.getByText(moves.at(-1)[1].match(/\S+ Schleuse/)[0]).first()).toBeAttached();
  await page.reload();
  await play(page, moves.slice(0, -1));
  await button(page, "PTT").tap();
  await expect(page.getByRole("status")).toHaveText("Not passed");
  await expect(page.getByText("fahren Sie")).toBeAttached();
  await expect(page.getByText("You spoke on channel 10")).toBeAttached();
  expect((await exported(page)).attempts.map(({ item }) => item)).toEqual([
    "call/inland/routine",
    "call/inland/routine",
    "radio/inland/lock",
  ]);
});

test("an alert rings in its two tones until it is muted or silenced, and then nothing plays", async ({
  page,
  host,
}) => {
  await recordSound(page);
  await open(page, `${host.site}#/radio?task=hear-alert&seed=1`);
  await button(page, "DISTRESS").tap();
  const heard = [];
  const near = (hertz) => heard.some((pitch) => Math.abs(pitch - hertz) < 100);
  await expect.poll(async () => heard.push(...(await takePitches(page))) && near(2200) && near(1300)).toBe(true);
  await button(page, "Mute").tap();
  await expect.poll(() => isPlaying(page)).toBe(false);
  await button(page, "Mute").tap();
  await expect.poll(() => isPlaying(page)).toBe(true);
  await button(page, "ALARM OFF").tap();
  await expect.poll(() => isPlaying(page)).toBe(false);
});

test("stations speak their replies, unless the radio is muted", async ({ page, host }) => {
  // A stand-in: the test machine has no voice.
  await page.addInitScript(() => {
    window.said = [];
    window.SpeechSynthesisUtterance = class {
      constructor(text) {
        this.text = text;
      }
    };
    const speak = (utterance) => window.said.push(utterance.text) && setTimeout(utterance.onend);
    const getVoices = () => [{ lang: "en-GB", localService: true }];
    Object.defineProperty(window, "speechSynthesis", { value: { getVoices, speak, cancel() {} } });
  });
  const said = () => page.evaluate(() => window.said.splice(0).join(" "));
  await open(page, `${host.site}#/radio?task=distress-message&seed=1`);
  await play(page, [["say", "help"]]);
  await expect.poll(said).toMatch(/station calling/i);
  await button(page, "Mute").tap();
  await play(page, answerKey("sea", "distress-message", 1, "softkey"));
  await expect(page.getByText("RECEIVED MAYDAY").first()).toBeAttached();
  expect(await said()).toBe("");
});
