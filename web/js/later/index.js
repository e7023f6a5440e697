// The part of the shell that only the screens of src/ui/later need.
import { showPaper } from "./paper.js";
import "./qr.js";

const FETCH_TIME = 20_000;

/**
 * @param {string} request The most bytes to take, a space, and an address relative to the trainer.
 * @param {Reply} reply
 */
async function fetchPack(request, reply) {
  const limit = Number.parseInt(request, 10);
  const timeout = new AbortController();
  setTimeout(() => timeout.abort(), FETCH_TIME);
  try {
    const url = new URL(request.slice(request.indexOf(" ") + 1), location.href);
    if (url.origin !== location.origin || url.protocol !== location.protocol) return reply("pack", "", "foreign");
    // This mode also refuses a redirect to another site.
    const response = await fetch(url, { mode: "same-origin", cache: "no-cache", signal: timeout.signal });
    if (!response.ok || !response.body) return reply("pack", "", "failed");
    const pieces = [];
    const reader = response.body.getReader();
    for (let size = 0, piece = await reader.read(); !piece.done; piece = await reader.read()) {
      size += piece.value.length;
      if (size > limit) return reply("pack", "", "large");
      pieces.push(piece.value);
    }
    reply("pack", new Uint8Array(await new Blob(pieces).arrayBuffer()));
  } catch {
    reply("pack", "", "failed");
  } finally {
    timeout.abort();
  }
}

/**
 * @param {Reply} reply
 * @returns {Record<string, (text: string) => unknown>}
 */
export const laterRequests = (reply) => ({
  "fetch-pack": (request) => fetchPack(request, reply),
  paper: showPaper,
  print: () => window.print(),
  async copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      reply("copied", "");
    } catch {
      reply("copied", "", "failed");
    }
  },
});
