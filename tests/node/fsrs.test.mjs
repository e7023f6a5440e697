import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fsrs } from "ts-fsrs";

test("the scheduler agrees with ts-fsrs over seeded random histories", () => {
  const oracle = fsrs();
  let seed = 1;
  const below = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  const steps = [];
  for (let history = 0; history < 300; history++) {
    let state = null;
    for (let review = 0; review < 12; review++) {
      const [days, rating] = [below(3) === 0 ? 0 : below(90), 1 + below(4)];
      const line = `${state?.stability ?? 0} ${state?.difficulty ?? 0} ${days} ${rating}`;
      state = oracle.next_state(state, days, rating);
      steps.push({ line, ...state });
    }
  }
  const input = steps.map((step) => step.line).join("\n");
  const ours = execFileSync("build/native/fsrs_trace", { input, encoding: "utf8" }).split("\n");
  for (const [index, step] of steps.entries()) {
    const [stability, difficulty] = ours[index].split(" ").map(Number);
    assert.ok(
      Math.abs(stability / step.stability - 1) < 1e-4 && Math.abs(difficulty - step.difficulty) < 1e-6,
      `${JSON.stringify(step)}: ${ours[index]}`,
    );
  }
});
