// A short tour that needs every worker, both wasm builds and every part that loads on demand.
// It uses only `evaluate`, so that Playwright's Chromium and Puppeteer's Firefox can both take it.
import { expect } from "./fixture";

const TWO_CLIQUES = `graph { ${["abcd", "defgh"]
  .flatMap((clique) =>
    [...clique].flatMap((u, at) => [...clique.slice(0, at)].map((v) => `${u} -- ${v}`)),
  )
  .join("; ")} }`;

export async function takeTour(page) {
  const text = (selector) =>
    expect.poll(() => page.evaluate((s) => document.querySelector(s)?.textContent ?? "", selector));
  const go = (hash) => page.evaluate((to) => void location.assign(to), hash);
  const drawnSets = () =>
    expect.poll(() =>
      page.evaluate(() => {
        const root = document.querySelector("[data-phase=settled] .picture[aria-busy=false]");
        const { graph, groups } = root?.picture.scene() ?? {};
        return groups?.map(({ vertices }) =>
          vertices
            .map((v) => graph.ids[v])
            .sort()
            .join(""),
        );
      }),
    );

  await drawnSets().toHaveLength(5);
  await text(".caption h2").toBe("Les Misérables");
  expect(await page.evaluate(coloursInPicture)).toBeGreaterThan(50);

  await page.evaluate(listenForHelp);
  await go("#graph=lesmis&k=14");
  await drawnSets().toHaveLength(14);
  expect(await page.evaluate(() => window.helped > 0 || navigator.hardwareConcurrency < 2)).toBe(
    true,
  );

  await page.evaluate((content) => {
    const input = document.querySelector("input[type=file]");
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "cliques.dot"));
    input.files = transfer.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  }, TWO_CLIQUES);
  await text(".caption h2").toBe("cliques.dot");
  await go("#graph=own&k=2&lambda=2&algorithm=exact");
  await drawnSets().toEqual(["defgh", "abcd"]);
  // 10/5 + 6/4 − 2 · 1/20
  await text("output[name=net]").toBe("3.40");

  async function exported(title) {
    await page.evaluate(() => [...document.querySelectorAll(".menu-button")].at(-1).click());
    await text(".menu:popover-open").toContain(title);
    return page.evaluate(catchDownload, title);
  }
  const members = await exported("Memberships as CSV");
  expect(members.trim().split(/\r?\n/)).toHaveLength(1 + 5 + 4);
  expect(await exported("Picture as SVG")).toContain("cliques.dot: 8 vertices");
  expect((await exported("Picture as PNG")).width).toBeGreaterThan(500);

  // A map, which is fetched on demand, and whose edges are an image inside the figure.
  await go("#graph=words&k=2&algorithm=densest");
  await text(".caption h2").toBe("Words and their senses");
  await expect
    .poll(() =>
      page.evaluate(() => !!document.querySelector("[data-map=final][data-phase=settled]")),
    )
    .toBe(true);
  expect((await exported("Picture as PNG")).inked).toBeGreaterThan(0.15);

  await go("#graph=lesmis&lesson=goldberg&step=3");
  await text(".learn-explanation").toContain("the min cut finds S, with density");
  await text(".learn math").not.toBe("");
  const display = () => getComputedStyle(document.querySelector(".learn")).display;
  expect(await page.evaluate(display), "the lessons' styles").toBe("grid");
}

/** The solver manages without its helpers, so only its reports show that they can start. */
function listenForHelp() {
  Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
    apply(post, worker, sent) {
      worker.addEventListener("message", ({ data }) => {
        window.helped = data.report?.helped ?? window.helped;
      });
      return post.apply(worker, sent);
    },
  });
}

function coloursInPicture() {
  const colours = [...document.querySelectorAll(".picture canvas")].map((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return new Set(new Uint32Array(data.buffer)).size;
  });
  return Math.max(...colours);
}

/** The text of the file that an item of the export menu saves, which is kept off the disk. Of a PNG, its width and the share that is not white. */
function catchDownload(title) {
  async function measure(blob) {
    const image = await createImageBitmap(blob);
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = new Uint32Array(
      context.getImageData(0, 0, image.width, image.height).data.buffer,
    );
    return {
      width: image.width,
      inked: pixels.filter((pixel) => pixel !== 0xffffffff).length / pixels.length,
    };
  }
  return new Promise((resolve) => {
    URL.createObjectURL = new Proxy(URL.createObjectURL, {
      apply(create, _, [blob]) {
        if (blob instanceof File) resolve(blob.type === "image/png" ? measure(blob) : blob.text());
        return create(blob);
      },
    });
    HTMLAnchorElement.prototype.click = () => {};
    const items = [...document.querySelectorAll(".menu button")];
    items.find((item) => item.textContent.startsWith(title)).click();
  });
}
