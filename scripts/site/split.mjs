// Cuts the program in two: what only the screens of src/ui/later can reach is downloaded when they are wanted.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * Functions behind a pointer that are called only once the second half has arrived. Destructors stay, because
 * the optimiser merges equal ones, whatever they belong to.
 */
const LATER = /^funkprobe::(ui::later|exam)::[^~]*$/;

/**
 * @param {string} tool
 * @param {string[]} args
 */
function binaryen(tool, ...args) {
  const root = execFileSync("em-config", ["BINARYEN_ROOT"], { encoding: "utf8" }).trim();
  return execFileSync(join(root, "bin", tool), args, { encoding: "utf8", maxBuffer: 1 << 30 });
}

/**
 * @param {string} text
 * @param {RegExp} pattern
 */
const captures = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

/**
 * @param {string} program The path of the linker's output, without its ending.
 * @returns {Uint8Array[]} The first half and the second; or the whole, if the build has no symbols.
 */
export function splitProgram(program) {
  if (!existsSync(`${program}.mjs.symbols`)) return [readFileSync(`${program}.wasm`)];
  const [head, ...bodies] = binaryen("wasm-dis", `${program}.wasm`).split("\n (func $");
  const symbols = captures(readFileSync(`${program}.mjs.symbols`, "utf8"), /^\d+:(.*)$/gm).slice(-bodies.length);
  const functions = new Map(
    bodies.map((body, index) => [
      body.slice(0, body.search(/\s/)),
      { symbol: symbols[index], calls: captures(body, /\(call \$([^\s)]+)/g) },
    ]),
  );
  const pointers = captures(captures(head, /^ \(elem (.*)$/gm).join(" "), /\$([^\s)]+)/g);
  const first = new Set([
    ...captures(head, /\(export "[^"]*" \(func \$([^\s)]+)/g),
    ...pointers.filter((name) => !LATER.test(functions.get(name)?.symbol ?? "")),
  ]);
  for (const name of first) for (const callee of functions.get(name)?.calls ?? []) first.add(callee);
  const second = [...functions.keys()].filter((name) => !first.has(name));
  const halves = [`${program}.first.wasm`, `${program}.second.wasm`];
  const options = ["--enable-mutable-globals", "--export-prefix=%", `--split-funcs=${second.join()}`];
  binaryen("wasm-split", `${program}.wasm`, ...options, "-o1", halves[0], "-o2", halves[1]);
  return halves.map((path) => readFileSync(path));
}
