import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const below = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(`${folder}/${name}`, "utf8"));

test("every text exists in both languages, with the same placeholders and only drawable characters", () => {
  const ranges = JSON.parse(readFileSync("assets/font-ranges.json"));
  const slots = (text) => (text.match(/\{\w+\}/g) ?? []).sort();
  for (const file of below("data", ".json")) {
    JSON.parse(file, (key, value) => {
      if (typeof value?.de !== "string" && typeof value?.en !== "string") return value;
      assert.ok(value.de && value.en, key);
      assert.deepEqual(slots(value.de), slots(value.en), key);
      for (const character of (value.de + value.en).replaceAll("\n", "")) {
        assert.ok(
          ranges.some(([first, last]) => character.codePointAt(0) >= first && character.codePointAt(0) <= last),
          `${key}: ${character}`,
        );
      }
      return value;
    });
  }
});

test("no key is in two files, where the order of the downloads would decide", () => {
  const keys = below("data/text", ".json").flatMap((file) => Object.keys(JSON.parse(file)));
  assert.deepEqual(
    keys.filter((key, index) => keys.indexOf(key) !== index),
    [],
  );
});

test("every message that the source names exists", () => {
  const messages = Object.assign({}, ...below("data/text", ".json").map((file) => JSON.parse(file)));
  const keys = below("src", ".cpp").flatMap((source) =>
    [...source.matchAll(/"([a-z]+\.[a-z0-9-]*[a-z0-9])"/g)].map((match) => match[1]),
  );
  assert.deepEqual(
    keys.filter((key) => !(key in messages) && !key.startsWith("position.") && !key.endsWith(".json")),
    [],
  );
});
