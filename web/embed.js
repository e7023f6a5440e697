// Puts the trainer on any site: <script src="…/embed.js" data-link="#/cards?lang=de"></script>
// It keeps the progress in this page's storage, because Safari keeps none for a frame from another site.
(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const site = new URL(".", script.src);
  // On the trainer's own site these are the trainer's own keys, so that both show the same progress.
  const prefix = `funkprobe:${site.origin === location.origin ? site.pathname : site.href}:`;
  const MIN_HEIGHT = 420;
  const MAX_HEIGHT = 60_000;
  const RETRY_TIME = 3000;
  const HEARD = Symbol.for("funkprobe:results");

  const frame = document.createElement("iframe");
  frame.title = script.dataset.title ?? "Funkprobe";
  frame.allow = "microphone; clipboard-write";
  Object.assign(frame.style, { display: "block", width: "100%", height: `${MIN_HEIGHT}px`, border: "0" });
  /** @type {MessagePort | undefined} */
  let port;

  /** What this page's storage has refused so far, by key. Null removes it. @type {Map<string, string | null>} */
  const unsaved = new Map();
  let retry = 0;
  /** The results that this page has heard, from any of its frames. @type {Set<string>} */
  const heard = Reflect.get(window, HEARD) ?? new Set();
  Reflect.set(window, HEARD, heard);

  function storedEntries() {
    try {
      const ours = Object.entries(localStorage).filter(([key]) => key.startsWith(prefix));
      return Object.fromEntries(ours.map(([key, value]) => [key.slice(prefix.length), value]));
    } catch {
      return {};
    }
  }

  /** Stores what it can, and tells the frame when it begins or ceases to hold anything back. */
  function save() {
    for (const [key, value] of unsaved) {
      try {
        if (value === null) localStorage.removeItem(key);
        else localStorage.setItem(key, value);
        unsaved.delete(key);
      } catch {
        // It stays for the next try.
      }
    }
    if (unsaved.size > 0 !== retry > 0) port?.postMessage({ type: unsaved.size > 0 ? "refused" : "saved" });
    clearTimeout(retry);
    retry = unsaved.size > 0 ? window.setTimeout(save, RETRY_TIME) : 0;
  }

  /**
   * @param {string} key
   * @param {string | null} newValue
   */
  function write(key, newValue) {
    unsaved.set(key, newValue);
    save();
    // The browser tells other tabs, but not the other frames of this page.
    dispatchEvent(new CustomEvent("funkprobe:write", { detail: { key, newValue, frame } }));
  }

  /** @param {{key: string | null, newValue: string | null, frame?: HTMLIFrameElement}} change */
  function passOn(change) {
    if (change.frame === frame || !change.key?.startsWith(prefix) || change.key.startsWith(`${prefix}draft`)) return;
    // Another frame has seen what is held back here, and goes on from it. Another tab has not.
    if (change.frame) unsaved.delete(change.key);
    if (unsaved.has(change.key)) return;
    port?.postMessage({ type: "changed", key: change.key.slice(prefix.length), value: change.newValue });
  }

  /** @param {{exam?: number, result: object}} message */
  function announce({ exam, result }) {
    const id = JSON.stringify([prefix, exam, result]);
    if (exam && heard.has(id)) return;
    heard.add(id);
    frame.dispatchEvent(new CustomEvent("funkprobe:result", { bubbles: true, detail: result }));
  }

  /** The frame is as tall as its content, and paints only the part that is near this window. */
  const tellWindow = () =>
    port?.postMessage({ type: "window", top: -frame.getBoundingClientRect().top, height: innerHeight });

  /** @param {MessageEvent} event */
  function receive({ data }) {
    if (data.type === "write") write(prefix + data.key, data.value);
    if (data.type === "height")
      frame.style.height = `${Math.min(Math.max(Number(data.height), MIN_HEIGHT), MAX_HEIGHT)}px`;
    if (data.type === "height") tellWindow();
    if (data.type === "result") announce(data);
  }

  addEventListener("message", (event) => {
    if (event.source !== frame.contentWindow || event.origin !== site.origin || event.data !== "funkprobe:ready")
      return;
    const channel = new MessageChannel();
    port?.close();
    port = channel.port1;
    port.onmessage = receive;
    frame.contentWindow?.postMessage({ type: "funkprobe:entries", entries: storedEntries() }, site.origin, [
      channel.port2,
    ]);
    // A frame that has been moved in the page starts again.
    for (const [key, value] of unsaved) port.postMessage({ type: "changed", key: key.slice(prefix.length), value });
    if (retry) port.postMessage({ type: "refused" });
  });
  addEventListener("storage", (event) => event.storageArea === localStorage && passOn(event));
  addEventListener("pagehide", save);
  for (const type of ["scroll", "resize"]) addEventListener(type, tellWindow, { capture: true, passive: true });
  addEventListener("funkprobe:write", (event) => passOn(/** @type {CustomEvent} */ (event).detail));

  const link = script.dataset.link ?? "";
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      frame.src = `${site.href}index.html?embed=script#${link.slice(link.indexOf("#") + 1)}`;
    },
    { rootMargin: "400px" },
  );
  const place = () => (document.body.contains(script) ? script.after(frame) : document.body.append(frame));
  if (document.body) place();
  else addEventListener("DOMContentLoaded", place);
  observer.observe(frame);
})();
