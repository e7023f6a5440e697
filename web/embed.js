// Puts the trainer on any site: <script src="…/embed.js" data-link="#/cards?lang=de"></script>
// It keeps the progress in this page's storage, because Safari keeps none for a frame from another site.
(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const site = new URL(".", script.src);
  // On the trainer's own site these are the trainer's own keys, so that both show the same progress.
  const prefix = `funkprobe:${site.origin === location.origin ? site.pathname : site.href}:`;
  const MIN_HEIGHT = 420;
  const MAX_HEIGHT = 60_000;

  const frame = document.createElement("iframe");
  frame.title = script.dataset.title ?? "Funkprobe";
  frame.allow = "microphone; clipboard-write";
  Object.assign(frame.style, { display: "block", width: "100%", height: `${MIN_HEIGHT}px`, border: "0" });
  /** @type {MessagePort | undefined} */
  let port;

  function storedEntries() {
    try {
      const ours = Object.entries(localStorage).filter(([key]) => key.startsWith(prefix));
      return Object.fromEntries(ours.map(([key, value]) => [key.slice(prefix.length), value]));
    } catch {
      return {};
    }
  }

  /**
   * @param {string} key
   * @param {string | null} newValue
   */
  function write(key, newValue) {
    try {
      if (newValue === null) localStorage.removeItem(key);
      else localStorage.setItem(key, newValue);
    } catch {
      port?.postMessage({ type: "refused" });
    }
    // The browser tells other tabs, but not the other frames of this page.
    dispatchEvent(new CustomEvent("funkprobe:write", { detail: { key, newValue, frame } }));
  }

  /** @param {{key: string | null, newValue: string | null, frame?: HTMLIFrameElement}} change */
  function passOn(change) {
    if (change.frame === frame || !change.key?.startsWith(prefix) || change.key.startsWith(`${prefix}draft`)) return;
    port?.postMessage({ type: "changed", key: change.key.slice(prefix.length), value: change.newValue });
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
    if (data.type === "result")
      frame.dispatchEvent(new CustomEvent("funkprobe:result", { bubbles: true, detail: data.result }));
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
  });
  addEventListener("storage", (event) => event.storageArea === localStorage && passOn(event));
  for (const type of ["scroll", "resize"]) addEventListener(type, tellWindow, { capture: true, passive: true });
  addEventListener("funkprobe:write", (event) => passOn(/** @type {CustomEvent} */ (event).detail));

  const link = script.dataset.link ?? "";
  const observer = new IntersectionObserver(
    (entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      frame.src = `${site.href}index.html?embed#${link.slice(link.indexOf("#") + 1)}`;
    },
    { rootMargin: "400px" },
  );
  const place = () => (document.body.contains(script) ? script.after(frame) : document.body.append(frame));
  if (document.body) place();
  else addEventListener("DOMContentLoaded", place);
  observer.observe(frame);
})();
