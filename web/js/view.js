// Tells the trainer the window's size and the system's preferences, whenever one of them changes.
import { byId } from "./layer.js";
import { Recognizer } from "./speech.js";

const root = document.documentElement;
const dark = matchMedia("(prefers-color-scheme: dark)");
const still = matchMedia("(prefers-reduced-motion: reduce)");

/** The system's text size, where 1 is its default. */
function systemTextScale() {
  const probe = document.body.appendChild(document.createElement("span"));
  // iOS shows its text size only through this font, whose default is 17 px.
  const ios = CSS.supports("font", "-apple-system-body") && navigator.maxTouchPoints > 0;
  probe.style.font = ios ? "-apple-system-body" : "1rem sans-serif";
  const scale = Number.parseFloat(getComputedStyle(probe).fontSize) / (ios ? 17 : 16);
  probe.remove();
  return scale;
}

/** Safari lays its keyboard over the page instead of shrinking it, so the dock is lifted by hand. */
function keyboardHeight() {
  const view = window.visualViewport;
  if (!view || view.scale > 1.01) return 0;
  return Math.max(0, Math.round(innerHeight - view.height - view.offsetTop));
}

/**
 * @param {Dispatch} dispatch
 * @param {Host | undefined} host
 * @returns {() => void} Looks again.
 */
export function watchView(dispatch, host) {
  let told = "";
  let lastHeight = 0;
  const tell = () => {
    if (byId("page").hidden) return;
    root.style.setProperty("--keyboard", `${keyboardHeight()}px`);
    const viewport = window.visualViewport;
    const height = viewport ? viewport.height * viewport.scale : innerHeight;
    const view = {
      type: "view",
      width: Math.max(byId("page").clientWidth, 200),
      pixelRatio: devicePixelRatio,
      textScale: systemTextScale(),
      dark: dark.matches,
      reducedMotion: still.matches,
      cramped: height < 500 && !host,
      embedded: Boolean(host),
      hostRefuses: host?.refuses,
      site: new URL(".", location.href).href,
      recognition: Boolean(Recognizer),
      german: Boolean(navigator.languages.find((code) => /^(de|en)\b/.test(code))?.startsWith("de")),
    };
    if (JSON.stringify(view) !== told) dispatch(view);
    told = JSON.stringify(view);
    const field = document.activeElement;
    if (!host && height < lastHeight && field?.matches(".field")) field.scrollIntoView({ block: "nearest" });
    lastHeight = height;
  };
  const watchPixelRatio = () => {
    tell();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, { once: true });
  };
  for (const query of [dark, still]) query.addEventListener("change", tell);
  for (const type of ["resize", "scroll"]) window.visualViewport?.addEventListener(type, tell);
  for (const type of ["resize", "languagechange", "focus"]) addEventListener(type, tell);
  watchPixelRatio();
  return tell;
}
