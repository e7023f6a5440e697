// Stands inside index.html, so that it runs before anything else has arrived, and from `file:` too.
// It downloads the release, shows progress, and explains whatever stops the trainer.
import messages from "../../data/text/loader.json";

const ATTEMPTS = 3;
/** Only a hint, to start their download early: the trainer itself asks for what it needs. */
const LATER_SCREENS = /^#\/?(radio|listen|packs|share|print)|[?&](pack|sat)=/;
const asked = /[?&]lang=(de|en)\b/.exec(location.hash)?.[1];
const preferred = navigator.languages.find((code) => /^(de|en)\b/.test(code));
const language = (asked ?? preferred ?? "en").startsWith("de") ? "de" : "en";

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {"loading" | "file" | "download" | "abort" | "browser"} state */
function show(state) {
  document.documentElement.lang = language;
  byId("splash").hidden = false;
  byId("page").hidden = true;
  byId("dock-bar").hidden = true;
  byId("splash-text").textContent = messages[`loader.${state}`][language];
  byId("splash-progress").hidden = state !== "loading";
  const retry = byId("splash-retry");
  retry.hidden = state !== "download" && state !== "abort";
  retry.textContent = messages["loader.retry"][language];
  retry.onclick = () => location.reload();
}

/**
 * Takes the bytes whatever media type the host gives them, and tries again after a failure.
 * @param {string} name
 * @param {number} size Other bytes are refused: an error page, or a file cut short.
 * @param {(received: number) => void} [onProgress]
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
async function download(name, size, onProgress) {
  for (let attempt = 1; ; attempt++) {
    try {
      const response = await fetch(name, { cache: attempt > 1 ? "reload" : "default" });
      if (!response.ok || !response.body) throw new Error(`${name}: ${response.status}`);
      const bytes = new Uint8Array(size);
      const reader = response.body.getReader();
      let received = 0;
      for (let part = await reader.read(); !part.done; part = await reader.read()) {
        bytes.set(part.value, received);
        received += part.value.length;
        onProgress?.(received);
      }
      if (received !== size) throw new Error(`${name} is incomplete`);
      return bytes;
    } catch (error) {
      if (attempt === ATTEMPTS) throw error;
      await new Promise((resolve) => setTimeout(resolve, 400 * attempt));
    }
  }
}

let imports = 0;
/**
 * A browser remembers a failed import by its address, so each further try has another.
 * @param {string} name
 */
const importModule = (name) => import(name).catch(() => import(`${name}?again=${++imports}`));

async function load() {
  const release = RELEASE;
  const early = LATER_SCREENS.test(location.hash) ? release.parts.screens : [];
  const wanted = [...release.first, ...early];
  const total = wanted.reduce((sum, [, size]) => sum + size, 0);
  const received = wanted.map(() => 0);
  const files = wanted.map(([name, size], index) =>
    download(name, size, (count) => {
      received[index] = count;
      byId("splash-progress").setAttribute("value", String(received.reduce((a, b) => a + b) / total));
    }),
  );
  const started = new Map(
    early.map(([name], index) => [name, files[release.first.length + index].catch(() => undefined)]),
  );
  /** @type {Launch["download"]} */
  const downloadLater = async (name, size) => (await started.get(name)) ?? download(name, size);
  if (early.length > 0) importModule(release.later).catch(() => {});
  /** @type {Promise<{start(launch: Launch): Promise<void>}>} */
  const main = importModule(release.main);
  // A browser's first WebGL context is slow to make, so one is made while the program is still on its way.
  main
    .then(() => document.createElement("canvas").getContext("webgl")?.getExtension("WEBGL_lose_context")?.loseContext())
    .catch(() => {});
  const [{ start }, ...bytes] = await Promise.all([main, ...files.slice(0, release.first.length)]);
  await start({
    release,
    files: bytes,
    fail: show,
    download: downloadLater,
    needsScreens: early.length > 0,
    importModule,
  }).catch((error) => {
    console.error(error);
    show(error instanceof WebAssembly.CompileError ? "browser" : "abort");
  });
}

if (location.protocol === "file:") {
  show("file");
} else if (typeof WebAssembly !== "object") {
  show("browser");
} else {
  show("loading");
  load().catch(() => show("download"));
}
