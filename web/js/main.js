// Joins the trainer to the page.

import { connectHost, receiveCarriedProgress } from "./host.js";
import { listenToControls } from "./input.js";
import { byId, showScene } from "./layer.js";
import { createPainter } from "./painter.js";
import { createRequests, saveFile } from "./requests.js";
import { startRuntime } from "./runtime.js";
import { openStore } from "./storage.js";
import { watchView } from "./view.js";

/** @param {Launch} launch */
export async function start(launch) {
  const { release, files, fail } = launch;
  const [program, regular, bold, ...bundles] = files;
  document.fonts.add(new FontFace("Funkprobe", regular));
  document.fonts.add(new FontFace("Funkprobe", bold, { weight: "700" }));
  const host = await connectHost();
  const store = host?.store ?? openStore();
  /** What the trainer has asked for, to be done once it is no longer running. @type {(() => void)[]} */
  const deferred = [];
  let timer = 0;
  let lastScene = "";
  let interactive = false;

  /** @param {string} text */
  function present(text) {
    /** @type {Scene} */
    const scene = JSON.parse(text);
    clearTimeout(timer);
    if (scene.wake >= 0) timer = window.setTimeout(tick, Math.min(scene.wake, 2 ** 30));
    if (text === lastScene && !scene.top && !scene.focus && !scene.pageChanged && !scene.dockChanged) return;
    lastScene = text;
    host?.tell({ type: "height", height: scene.pageHeight + scene.dockHeight });
    showScene(scene);
    if (scene.top && document.hasFocus()) host?.tell({ type: "top" });
    paint(scene);
    if (!interactive && !scene.waiting) {
      interactive = true;
      performance.mark("interactive");
      // For the benchmark, and for anyone curious in the console.
      Object.assign(window, { funkprobe: { version: release.version, memoryBytes: () => wasm.HEAPU8.length } });
      navigator.serviceWorker?.register("sw.js").catch(() => {});
    }
  }

  const runtime = await startRuntime(
    program,
    {
      get: (key) => store.get(key),
      set: (key, value) => (store.set(key, value) ? "" : null),
      remove: (key) => store.remove(key),
      keys: (prefix) =>
        store
          .keys()
          .filter((key) => key.startsWith(prefix))
          .join("\n") || null,
      send: (request, text) => void deferred.push(() => requests[request](text)),
      download: (...args) => void deferred.push(() => saveFile(...args)),
      present: (scene) => void deferred.unshift(() => present(scene)),
    },
    () => {
      for (const action of deferred.splice(0)) action();
    },
    (error) => {
      console.error(error);
      fail("abort");
    },
  );
  const { wasm, dispatch } = runtime;
  /** @type {Reply} */
  const reply = (name, bytes, error) => dispatch({ type: "reply", name, error }, bytes);
  const requests = createRequests(launch, runtime, reply, host);
  const tick = () => dispatch({ type: "tick" });
  const paint = createPainter(wasm, () => dispatch({ type: "graphics" }), host);

  dispatch({ type: "font", bold: false }, regular);
  dispatch({ type: "font", bold: true }, bold);
  for (const bundle of bundles) dispatch({ type: "data" }, bundle);
  if (launch.needsScreens) await requests.load("screens");
  byId("splash").hidden = true;
  byId("page").hidden = false;
  const tellView = watchView(dispatch, host);
  listenToControls(dispatch);
  dispatch({ type: "link" }, location.hash);
  addEventListener("hashchange", () => dispatch({ type: "link" }, location.hash));
  document.addEventListener("visibilitychange", tick);
  store.onChange((key) => {
    tellView();
    dispatch({ type: "storage" }, key);
  });
  receiveCarriedProgress(reply);
}
