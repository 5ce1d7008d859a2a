// A plain static host for tests and benchmarks: files under a sub-path, gzipped, and nothing else.
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";

const BASE = "/courses/graphs/";

/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
};

/** @param {string} folder */
export async function host(folder) {
  const files = new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => path.extname(name))
      .map((name) => [
        BASE + name.replaceAll(path.sep, "/"),
        gzipSync(readFileSync(path.join(folder, name))),
      ]),
  );
  /** @type {Map<string, number>} the compressed size of each file that was asked for */
  const sent = new Map();
  const server = createServer(({ url = "" }, response) => {
    const name = url === BASE ? `${BASE}index.html` : url;
    const body = files.get(name);
    if (!body) return void response.writeHead(404).end();
    sent.set(name, body.length);
    response.setHeader("Content-Type", MEDIA_TYPES[path.extname(name)] ?? "text/plain");
    response.setHeader("Content-Encoding", "gzip");
    response.setHeader("Cache-Control", "max-age=600");
    response.end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${BASE}`,
    sent,
    bytesSent: () => [...sent.values()].reduce((sum, size) => sum + size, 0),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
