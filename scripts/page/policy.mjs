// The built page's content security policy, which allows no request to another origin.
import { createHash } from "node:crypto";

/** Where each kind of build may load its parts from. */
const SOURCES = {
  hosted: { code: ["'self'"], workers: ["'self'"], files: ["'self'"] },
  single: { code: [], workers: ["blob:", "data:"], files: ["data:"] },
};

const CHARSET = '<meta charset="utf-8" />';

/**
 * @param {string} html
 * @param {RegExp} element whose first group is its text
 */
function hashes(html, element) {
  return [...html.matchAll(element)].map(
    ([, text = ""]) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`,
  );
}

/**
 * Adds the policy to a finished page. Its inline scripts and styles are allowed by their hashes.
 * @param {string} html
 * @param {keyof typeof SOURCES} kind
 */
export function withPolicy(html, kind) {
  const { code, workers, files } = SOURCES[kind];
  const scripts = hashes(html, /<script(?: type="module")?>(.*?)<\/script>/gs);
  const styles = hashes(html.replace(/<script.*?<\/script>/gs, ""), /<style>(.*?)<\/style>/gs);
  const policy = Object.entries({
    "default-src": ["'none'"],
    "script-src": [...code, ...scripts, "'wasm-unsafe-eval'"],
    "style-src": [...code, ...styles],
    "worker-src": workers,
    "connect-src": files,
    "font-src": files,
    "img-src": [...code, "data:", "blob:"],
    "base-uri": ["'none'"],
    "form-action": ["'none'"],
  }).map(([directive, sources]) => [directive, ...sources].join(" "));
  if (!html.includes(CHARSET)) throw new Error(`index.html must hold ${CHARSET}`);
  const meta = `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}" />`;
  return html.replace(CHARSET, `${CHARSET}\n    ${meta}`);
}
