// A plain static file server on loopback, for running, testing and measuring the site.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { gzipSync } from "node:zlib";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

/**
 * @typedef {object} ServerOptions
 * @property {number} [port] By default any free one.
 * @property {boolean} [gzip]
 * @property {(path: string, response: import("node:http").ServerResponse) => boolean} [intercept]
 *   Returns true if it has answered the request itself.
 */

/**
 * @param {Record<string, string>} folders The folder behind each URL prefix, such as {"/": "dist"}.
 * @param {ServerOptions} [options]
 */
export async function serve(folders, { port = 0, gzip = false, intercept } = {}) {
  /** @type {Map<string, Buffer>} */
  const packed = new Map();
  const server = createServer(async (request, response) => {
    try {
      const path = normalize(decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname));
      if (intercept?.(path, response)) return;
      const [prefix] = Object.keys(folders)
        .filter((candidate) => path.startsWith(candidate))
        .sort((a, b) => b.length - a.length);
      const file = join(folders[prefix], path.slice(prefix.length), path.endsWith("/") ? "index.html" : "");
      const bytes = await readFile(file);
      if (gzip && !packed.has(file)) packed.set(file, gzipSync(bytes, { level: 9 }));
      if (gzip) response.setHeader("Content-Encoding", "gzip");
      response.setHeader("Content-Type", TYPES[extname(file)] ?? "application/octet-stream");
      response.setHeader("Cache-Control", "no-cache");
      response.end(packed.get(file) ?? bytes);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", () => resolve(null)));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${address.port}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
