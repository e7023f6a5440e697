// What the trainer can ask of the browser, by name.
import { openOwnTab } from "./host.js";
import { createListener, createVoice } from "./speech.js";
import { holdUpdates } from "./updates.js";

/**
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
export function saveFile(name, type, text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {Launch} launch
 * @param {{dispatch: Dispatch, extend: (program: Uint8Array<ArrayBuffer>) => Promise<void>}} runtime
 * @param {Reply} reply
 * @param {Host | undefined} host
 */
export function createRequests({ release, download, importModule }, { dispatch, extend }, reply, host) {
  const voice = createVoice(reply);

  /** @param {string} part */
  async function load(part) {
    const [[data, program], later] = await Promise.all([
      Promise.all(release.parts[part].map(([name, size]) => download(name, size))),
      part === "screens" ? importModule(release.later) : undefined,
    ]);
    if (program) await extend(program);
    dispatch({ type: "data" }, data);
    if (!later) return;
    Object.assign(requests, /** @type {import("./later/index.js")} */ (later).laterRequests(reply));
    voice.watch();
  }

  /** @type {Record<string, (text: string) => unknown>} */
  const requests = {
    go: (link) => location.assign(link),
    replace: (link) => history.replaceState(null, "", link),
    persist: () => host || navigator.storage?.persist?.().catch(() => {}),
    "hold-updates": (hold) => holdUpdates(Boolean(hold), release.version).catch(() => {}),
    load: (part) =>
      load(part).then(
        () => reply(part, ""),
        () => reply(part, "", "failed"),
      ),
    speak: voice.speak,
    listen: createListener(reply),
    result: (json) => host?.tell({ type: "result", ...JSON.parse(json) }),
    "own-tab": (request) => openOwnTab(request, reply),
  };
  return requests;
}
