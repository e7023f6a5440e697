// Does at the radio's real controls what a list of the core's actions says.
import { readFileSync } from "node:fs";
import { button, expect } from "./fixtures.mjs";

const texts = JSON.parse(readFileSync("data/text/radio.json"));
const { explanations } = JSON.parse(readFileSync("data/library/radio.json"));
const label = (key) => texts[key].en.replace(/\{.*/, "");

function nameOf(key, text) {
  if (key === "open") return { menu: "MENU", channel: label("radio.key-channel") }[text] ?? label(`radio.menu-${text}`);
  if (key === "volume" || key === "squelch") return label(`radio.key-${key}-${text}`);
  if (key === "nature") return label(`nature.${text}`);
  if (key === "answer") return explanations[text].en;
  return { digit: text, done: label("exchange.report"), distress: "DISTRESS" }[key] ?? label(`radio.menu-${key}`);
}

export async function holdDistress(page) {
  await button(page, "DISTRESS").hover();
  await page.mouse.down();
  await expect(page.getByText("DSC distress alert sent")).toBeAttached();
  await page.mouse.up();
}

export async function play(page, actions) {
  for (const [key, text] of actions) {
    if (key === "say") {
      await page.getByRole("textbox").fill(text);
      await button(page, "PTT").click();
    } else if (key.startsWith("field ")) {
      await page.getByRole("textbox", { name: label(`radio.field-${key.slice(6)}`) }).fill(text);
    } else if (key === "release") {
      await holdDistress(page);
    } else {
      const name = nameOf(key, text);
      await page.getByRole("button", { name, exact: !name.endsWith(" ") }).click();
    }
  }
}
