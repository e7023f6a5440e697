// Puts the site together in dist/, from a build folder, web/, data/ and assets/.
// Every file that the trainer loads has the release's version in its name, so no cache can mix two releases.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build, transform } from "esbuild";
import subsetFont from "subset-font";
import { notices } from "./notices.mjs";
import { splitProgram } from "./split.mjs";

const buildFolder = process.argv[2];
const program = join(buildFolder, "funkprobe_app");
/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");
/** @param {string} folder */
const filesBelow = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();

const digest = createHash("sha256");
const inputs = [`${program}.wasm`, `${program}.mjs`, "scripts/package-lock.json"];
for (const path of [...inputs, ...["web", "data", "assets", "scripts/site"].flatMap(filesBelow)]) {
  digest.update(readFileSync(path));
}
const version = digest.digest("hex").slice(0, 10);

/** @type {Map<string, string | Uint8Array>} */
const site = new Map();

/**
 * @param {string} name
 * @param {string | Uint8Array} content
 * @returns {[string, number]} Its name in the site, and its size.
 */
function addVersioned(name, content) {
  const versioned = name.replace(".", `.${version}.`);
  site.set(versioned, content);
  return [versioned, Buffer.byteLength(content)];
}

/** Which download each file of data/ goes into: the first that it matches. */
const PARTS = Object.entries({
  none: /^text\/(loader|cli)\.|^schemas\//,
  theory: /^library\/(theory|terms)/,
  screens: /^library\/(?!exams\.)|^text\/(exam|listen|pack|radio|share)\./,
  data: /./,
});

/** @param {string} part */
function addData(part) {
  const paths = filesBelow("data").map((path) => path.slice("data/".length));
  const own = paths.filter((path) => PARTS.find(([, pattern]) => pattern.test(path))?.[0] === part);
  return addVersioned(
    `${part}.json`,
    JSON.stringify(Object.fromEntries(own.map((path) => [path, JSON.parse(read(`data/${path}`))]))),
  );
}

/** @param {number} weight */
async function addFont(weight) {
  const name = "atkinson-hyperlegible-next";
  const file = `scripts/node_modules/@fontsource/${name}/files/${name}-latin-${weight}-normal.woff2`;
  /** @type {[number, number][]} */
  const ranges = JSON.parse(read("assets/font-ranges.json"));
  const codes = ranges.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i));
  // ImGui does not kern, so the tables for that would only cost bytes.
  const options = { targetFormat: "sfnt", noHinting: true, dropTables: ["GPOS", "GSUB", "GDEF", "STAT"] };
  return addVersioned(
    `font-${weight}.ttf`,
    await subsetFont(readFileSync(file), String.fromCodePoint(...codes), options),
  );
}

/** @param {import("esbuild").BuildOptions} options */
async function bundle(options) {
  const target = ["es2021", "safari15"];
  const common = { bundle: true, minify: true, target, outdir: "dist" };
  return (await build({ ...common, ...options, write: false })).outputFiles;
}

const modules = await bundle({
  entryPoints: { main: "web/js/main.js", later: "web/js/later/index.js" },
  nodePaths: ["scripts/node_modules"],
  format: "esm",
  entryNames: `[name].${version}`,
  alias: { "funkprobe-wasm": resolve(`${program}.mjs`) },
});
for (const file of modules) site.set(basename(file.path), file.contents);

const [firstHalf, ...secondHalf] = splitProgram(program);
/** @type {Release} */
const release = {
  version,
  main: `./main.${version}.js`,
  first: [addVersioned("funkprobe.wasm", firstHalf), await addFont(400), await addFont(700), addData("data")],
  parts: {
    theory: [addData("theory")],
    screens: [addData("screens"), ...secondHalf.map((bytes) => addVersioned("screens.wasm", bytes))],
  },
  later: `./later.${version}.js`,
};

const [loaderFile] = await bundle({ entryPoints: ["web/js/loader.js"], define: { RELEASE: JSON.stringify(release) } });
const loader = loaderFile.text.trim();
const style = (await transform(read("web/shell.css"), { loader: "css", minify: true, target: "safari15" })).code.trim();
/** @param {string} text */
const allow = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const policy = [
  "default-src 'none'",
  `script-src 'self' 'wasm-unsafe-eval' ${allow(loader)}`,
  `style-src 'self' ${allow(style)}`,
  ...["connect", "img", "manifest", "worker"].map((kind) => `${kind}-src 'self'`),
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
/** @type {Record<string, string>} */
const slots = { version, policy, style, loader };
site.set(
  "index.html",
  read("web/index.html").replace(/\{\{(\w+)\}\}/g, (_, name) => slots[name]),
);

site.set("manifest.webmanifest", read("web/manifest.webmanifest"));
for (const name of readdirSync("assets")) if (name.startsWith("icon")) site.set(name, readFileSync(`assets/${name}`));
site.set("NOTICES.txt", notices(buildFolder));

const offline = JSON.stringify({ version, files: [...site.keys()] });
site.set("sw.js", read("web/sw.js").replace('"{{release}}"', JSON.stringify(offline)));

site.set("embed.js", read("web/embed.js"));
site.set("pack.schema.json", read("data/schemas/pack.schema.json"));

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
for (const [name, content] of site) writeFileSync(join("dist", name), content);
