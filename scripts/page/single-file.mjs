// A Vite plugin that folds the whole page into one HTML file, which works from file://.
//
// There a page may not fetch a file or start a worker from one. So the address of every emitted
// file, be it from `?worker` or `?url`, becomes a call to `embedded`, which makes one from memory.
import path from "node:path";

/** @type {Record<string, string>} */
const MEDIA_TYPES = { ".wasm": "application/wasm", ".svg": "image/svg+xml", ".png": "image/png" };

/**
 * Runs in the page, before all else. A worker is given the files that its code names, so that
 * the file holds each only once however many workers need it.
 */
function defineEmbedded() {
  /** @type {Record<string, string>} a worker's code, or any other file's data: address */
  const files = JSON.parse(document.getElementById("embedded-files")?.textContent ?? "{}");
  /** @type {Record<string, string>} */
  const workers = {};
  /** @param {string} code */
  const addressOfWorker = (code) => {
    const needed = Object.entries(files).filter(([name]) => code.includes(name));
    const prelude = `self.embedded = (name) => (${JSON.stringify(Object.fromEntries(needed))})[name];`;
    // From file://, WebKit lets one worker start another only from a data: address.
    const copying = `self.addressOfCopy = () => "data:text/javascript," + encodeURIComponent("(" + main + ")()");`;
    const parts = ["(function main() {", prelude, copying, code, "\n})()"];
    return URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
  };
  /** @param {string} name */
  const embedded = (name) => {
    if (!name.endsWith(".js")) return files[name];
    workers[name] ??= addressOfWorker(files[name] ?? "");
    return workers[name];
  };
  Object.assign(globalThis, { embedded });
}

/**
 * Hides from the HTML parser what would end the element early, or keep it from ending.
 * @param {string} code JavaScript or JSON, where such text can only be within a literal
 */
const inScript = (code) => code.replace(/<(?=\/script|!--)/gi, "\\u003c");

/**
 * @param {string} name
 * @param {Buffer} content
 */
function embed(name, content) {
  if (name.endsWith(".js")) return content.toString();
  const type = MEDIA_TYPES[path.extname(name)] ?? "application/octet-stream";
  return `data:${type};base64,${content.toString("base64")}`;
}

/** @returns {import("vite").Plugin} */
export function singleFile() {
  return {
    name: "single-file",
    config: () => ({
      build: {
        assetsInlineLimit: (file) => !file.endsWith(".wasm"),
        cssCodeSplit: false,
        modulePreload: false,
        rolldownOptions: { output: { codeSplitting: false } },
      },
      experimental: {
        renderBuiltUrl: (name, { hostType }) =>
          hostType === "js" ? { runtime: `embedded(${JSON.stringify(name)})` } : name,
      },
    }),
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const page = bundle["index.html"];
        if (page?.type !== "asset") throw new Error("The build has no index.html");
        /** @type {Record<string, string>} */
        const files = {};
        let [code, styles] = ["", ""];
        for (const [name, file] of Object.entries(bundle)) {
          if (file === page) continue;
          if (file.type === "chunk" && page.source.toString().includes(name)) code = file.code;
          else if (file.type === "chunk") files[name] = file.code;
          else if (name.endsWith(".css")) styles += Buffer.from(file.source).toString();
          else files[name] = embed(name, Buffer.from(file.source));
          delete bundle[name];
        }
        const scripts = [
          `<script type="application/json" id="embedded-files">${inScript(JSON.stringify(files))}</script>`,
          `<script>(${defineEmbedded})()</script>`,
          `<script type="module">${inScript(code)}</script>`,
        ];
        page.source = String(page.source)
          .replace(/\s*<script type="module".*?<\/script>/, "")
          .replace(/<link rel="stylesheet".*?>/, () => `<style>${styles}</style>`)
          .replace("</body>", () => `${scripts.join("\n")}\n</body>`);
      },
    },
  };
}
