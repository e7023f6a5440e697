import assert from "node:assert/strict";
import { test } from "node:test";
import { funkprobe, scratchFile, task } from "../support.mjs";

const WASM = [process.execPath, "build/wasm/funkprobe.cjs"];
const distress = task("sea", "distress", 7);

test("mark exits 0 for a right call and 1 for a wrong one, naming the element", () => {
  assert.equal(funkprobe(["mark", "--scenario", distress.file], distress.call).status, 0);
  const result = funkprobe(
    ["mark", "--scenario", distress.file, "--json"],
    distress.call.replace(/\d persons/, "9 persons"),
  );
  assert.equal(result.status, 1);
  assert.deepEqual(
    JSON.parse(result.stdout).findings.map((finding) => [finding.element, finding.severity]),
    [["persons", "fatal"]],
  );
});

test("unusable input exits 2 with the cause", () => {
  const changed = (fields) => scratchFile(JSON.stringify({ ...distress.scenario, ...fields }));
  for (const [file, input, cause] of [
    [distress.file, Buffer.from([0xff]), /UTF-8/],
    [distress.file, "x".repeat(8001), /8000/],
    ["no-such-file", "", /Cannot read/],
    [scratchFile("{"), "", /incomplete/],
    [scratchFile("[".repeat(9999)), "", /nested/],
    [changed({ persons: "four" }), "", /persons/],
    [changed({ position: undefined }), "", /position/],
    [changed({ incident: "kraken" }), "", /kraken/],
    [changed({ procedure: "chat" }), "", /chat/],
  ]) {
    const { status, stderr } = funkprobe(["mark", "--scenario", file], input);
    assert.equal(status, 2);
    assert.match(stderr, cause);
  }
});

test("a seed gives the same scenario and verdict natively and in WASM", () => {
  const all = JSON.parse(funkprobe(["list", "--json"]).stdout).filter(({ rulebook }) => !rulebook.startsWith("sea-"));
  for (const [seed, { rulebook, procedure }] of all.entries()) {
    const { json, file, call } = task(rulebook, procedure, seed);
    assert.equal(
      funkprobe(["scenario", "--rulebook", rulebook, "--procedure", procedure, "--seed", `${seed}`], "", WASM).stdout,
      json,
    );
    const args = ["mark", "--json", "--scenario", file];
    assert.equal(funkprobe(args, call.slice(9), WASM).stdout, funkprobe(args, call.slice(9)).stdout);
  }
});
