// Packs dist/ into build/release: a zip for any web host, and a SCORM 1.2 package.
// Arguments, for the SCORM package: the link that it opens, then any course packs to put beside it.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { strToU8, zipSync } from "fflate";

const [link = "#/exam", ...packs] = process.argv.slice(2);
/** @param {string} text */
const asAttribute = (text) => text.replace(/[&"<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
/**
 * @param {string} name
 * @param {string} content What takes the place of its one slot.
 */
const filled = (name, content) =>
  strToU8(readFileSync(`web/scorm/${name}`, "utf8").replace(/\{\{\w+\}\}/, () => content));

const site = Object.fromEntries(readdirSync("dist").map((name) => [name, readFileSync(`dist/${name}`)]));
const scorm = {
  ...Object.fromEntries(packs.map((path) => [basename(path), readFileSync(path)])),
  ...site,
  "launch.html": filled("launch.html", asAttribute(link)),
  "launch.js": readFileSync("web/scorm/launch.js"),
};
const files = Object.keys(scorm).map((name) => `<file href="${encodeURIComponent(name)}"/>`);

mkdirSync("build/release", { recursive: true });
writeFileSync("build/release/funkprobe-site.zip", zipSync(site, { level: 9 }));
writeFileSync(
  "build/release/funkprobe-scorm.zip",
  zipSync({ "imsmanifest.xml": filled("imsmanifest.xml", files.join("\n      ")), ...scorm }, { level: 9 }),
);
