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
  const SHARED = Symbol.for("funkprobe");

  const frame = document.createElement("iframe");
  frame.title = script.dataset.title ?? "Funkprobe";
  frame.allow = "microphone; clipboard-write";
  Object.assign(frame.style, { display: "block", width: "100%", height: `${MIN_HEIGHT}px`, border: "0" });
  /** @type {MessagePort | undefined} */
  let port;

  /**
   * What all frames of this page share: the writes that its storage has refused so far (null removes a key),
   * and the results that it has heard.
   * @type {{unsaved: Map<string, string | null>, heard: Set<string>}}
   */
  const { unsaved, heard } = Reflect.get(window, SHARED) ?? { unsaved: new Map(), heard: new Set() };
  Reflect.set(window, SHARED, { unsaved, heard });
  let retry = 0;

  function storedEntries() {
    let all = unsaved;
    try {
      all = new Map([...Object.entries(localStorage), ...unsaved]);
    } catch {
      // Storage is blocked.
    }
    const ours = [...all].filter(([key, value]) => key.startsWith(prefix) && value !== null);
    return Object.fromEntries(ours.map(([key, value]) => [key.slice(prefix.length), value]));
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
    const holdsBack = unsaved.size > 0;
    if (holdsBack !== Boolean(retry)) port?.postMessage({ type: holdsBack ? "refused" : "saved" });
    clearTimeout(retry);
    retry = holdsBack ? window.setTimeout(save, RETRY_TIME) : 0;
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
    // Another tab has not seen what is held back here, so its write must not take that one's place.
    if (!change.frame && unsaved.has(change.key)) return;
    save();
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

  /** Brings the start of a new screen into view, below a header that stays at the top of the window. */
  function showTop() {
    const { top, left, width } = frame.getBoundingClientRect();
    const bars = document
      .elementsFromPoint(left + width / 2, 1)
      .filter((element) => /fixed|sticky/.test(getComputedStyle(element).position) && !element.contains(frame))
      .map((element) => element.getBoundingClientRect().bottom);
    const covered = Math.max(0, ...bars.filter((bottom) => bottom < innerHeight / 2));
    frame.style.scrollMarginTop = `${covered}px`;
    if (top < covered) frame.scrollIntoView({ block: "start" });
  }

  /** @param {MessageEvent} event */
  function receive({ data }) {
    if (data.type === "write") write(prefix + data.key, data.value);
    if (data.type === "height")
      frame.style.height = `${Math.min(Math.max(Number(data.height), MIN_HEIGHT), MAX_HEIGHT)}px`;
    if (data.type === "height") tellWindow();
    if (data.type === "top") showTop();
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
    clearTimeout(retry);
    retry = 0;
    save();
  });
  addEventListener("storage", (event) => event.storageArea === localStorage && passOn(event));
  addEventListener("pagehide", save);
  // A page that comes back from the history has missed what other tabs wrote.
  addEventListener(
    "pageshow",
    (event) => event.persisted && port?.postMessage({ type: "entries", entries: storedEntries() }),
  );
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
