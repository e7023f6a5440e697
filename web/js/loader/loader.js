// Runs before anything else has arrived, and from `file:` too. It downloads the release, shows the first visit's
// questions or the progress meanwhile, and explains whatever stops the trainer.
import { download, importModule } from "./download.js";
import { byId, markOnce, showPage, showSplash, visitLanguage } from "./pages.js";
import { listenToWelcome, seemsFirstVisit } from "./welcome.js";

const release = RELEASE;
/** The smallest WebAssembly module. */
const EMPTY_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

/** So much of the program has arrived when the first screen's part is asked for. */
const HEAD_START = 0.8;

let running = false;
/** What the host's Content-Security-Policy has kept from the trainer. */
let blockedRule = "";

/** Downloads that began before the trainer could ask for them. @type {Map<string, Promise<Bytes | undefined>>} */
const begun = new Map();
let due = 0;
let received = 0;

/**
 * Counts the file into the progress bar.
 * @param {SiteFile} file
 * @param {{after?: Promise<unknown>, onProgress?: (share: number) => void}} [options]
 */
async function downloadShown(file, { after, onProgress } = {}) {
  let counted = 0;
  due += file[1];
  await after;
  return download(file, (count) => {
    received += count - counted;
    counted = count;
    byId("splash-progress").setAttribute("value", String(received / due));
    onProgress?.(count / file[1]);
  });
}

/**
 * Begins to download the part of a screen. This only saves time: the trainer asks for whatever else it needs.
 * @param {string} screen
 * @param {Promise<unknown>} after
 */
function beginPartOf(screen, after) {
  const names = /** @type {Part[]} */ (Object.keys(release.parts));
  const part = names.find((name) => release.parts[name].screens.includes(screen));
  if (!part) return undefined;
  const { code, data, scripts } = release.parts[part];
  for (const file of [...code, ...data]) {
    if (!begun.has(file[0]))
      begun.set(
        file[0],
        downloadShown(file, { after }).catch(() => undefined),
      );
  }
  for (const name of scripts) importModule(name).catch(() => {});
  return part;
}

/** @type {Launch["show"]} */
function show(kind, language) {
  const isFirst = !running;
  running = true;
  showPage(kind === "welcome" ? "welcome" : "trainer", language);
  if (kind !== "waiting") markOnce("interactive");
  if (kind === "screen") markOnce("trainer");
  // Storing the release for offline use must not slow the first task's download.
  if (isFirst) setTimeout(() => navigator.serviceWorker?.register("sw.js").catch(() => {}), 1500);
}

/** @param {unknown} error */
function abort(error) {
  console.error(error);
  showSplash(error instanceof WebAssembly.CompileError ? "browser" : "abort");
}

/** @param {string} screen The one that will be shown first. */
async function load(screen) {
  const [program, ...others] = release.first;
  /** @type {Promise<Bytes>[]} */
  const first = others.map((file) => downloadShown(file));
  // Downloads share the line, so the largest would end last. With a head start, the program starts up while the
  // part is still on its way.
  const isWellAhead = new Promise((resolve) =>
    first.unshift(downloadShown(program, { onProgress: (share) => share >= HEAD_START && resolve(null) })),
  );
  const linkedPart = beginPartOf(screen, isWellAhead);
  /** @type {Promise<{start(launch: Launch): Promise<void>}>} */
  const main = importModule(release.main);
  // A browser's first WebGL context is slow to make, so one is made while the program is still on its way.
  main
    .then(() => document.createElement("canvas").getContext("webgl")?.getExtension("WEBGL_lose_context")?.loseContext())
    .catch(() => {});
  const [{ start }, ...files] = await Promise.all([main, ...first]);
  /** @type {Launch["download"]} */
  const downloadOrTake = async (file) => {
    const early = begun.get(file[0]);
    begun.delete(file[0]);
    return (await early) ?? download(file);
  };
  await start({ release, files, linkedPart, download: downloadOrTake, importModule, show, abort }).catch(abort);
}

function mayRunWebAssembly() {
  try {
    return Boolean(new WebAssembly.Module(EMPTY_MODULE));
  } catch {
    return false;
  }
}

addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
  if (effectiveDirective === "connect-src" && blockedURI.startsWith(location.origin))
    blockedRule = "connect-src 'self'";
});

if (location.protocol === "file:") {
  showSplash("file");
} else if (typeof WebAssembly !== "object") {
  showSplash("browser");
} else if (!mayRunWebAssembly()) {
  showSplash("policy", "script-src 'self' 'wasm-unsafe-eval'");
} else if (getComputedStyle(byId("trainer")).maxWidth === "none") {
  showSplash("policy", "style-src 'self'");
} else {
  const firstVisit = seemsFirstVisit();
  showSplash("loading");
  listenToWelcome(() => running || showSplash("loading"));
  if (firstVisit) {
    showPage("welcome", visitLanguage());
    markOnce("interactive");
  }
  load(firstVisit ? "start" : (/^#\/?([\w-]*)/.exec(location.hash)?.[1] ?? "") || "home").catch(() =>
    showSplash(blockedRule ? "policy" : "download", blockedRule),
  );
}
