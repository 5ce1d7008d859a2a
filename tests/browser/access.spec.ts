// Using the page without a mouse, without sight, without motion, and on a phone.
import AxeBuilder from "@axe-core/playwright";
import { field, formula, net, rows, settled, slider, title, visit } from "./explore";
import { expect, test } from "./fixture";
import { button, explanation, LESSONS, openLesson, ready, scrubber } from "./learn";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

for (const [colorScheme, device] of [
  ["light", PHONE],
  ["dark", {}],
] as const) {
  test.describe(`${colorScheme}, on a ${device === PHONE ? "phone" : "laptop"}`, () => {
    test.use({ colorScheme, ...device });

    async function expectSound(page, where: string) {
      expect((await new AxeBuilder({ page }).analyze()).violations, where).toEqual([]);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      expect(width, where).toBe(page.viewportSize().width);
    }

    test("Explore passes axe in every tab, and does not scroll sideways", async ({ page }) => {
      await visit(page);
      for (const tab of await page.getByRole("tab").all()) {
        await tab.click();
        await expect(page.getByRole("tabpanel")).not.toBeEmpty();
        await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
        await expectSound(page, await tab.innerText());
      }
    });

    for (const lesson of LESSONS) {
      test(`so does ${lesson}, in both themes`, async ({ page }) => {
        await openLesson(page, lesson, 2);
        await expectSound(page, "step 2");
        await button(page, "Switch between light and dark").click();
        await scrubber(page).press("End");
        await ready(page);
        await expectSound(page, "the last step");
      });
    }
  });
}

/** Presses Tab until every control has had the focus, and names those that did not show it. */
async function tabRound(page) {
  await page.evaluate(() => {
    const tabbable = [...document.querySelectorAll("a, button, input, select, [tabindex]")];
    const usable = (control) =>
      control.tabIndex >= 0 &&
      control.checkVisibility() &&
      !control.matches(":disabled, [type=radio]:not(:checked)");
    window.unvisited = new Set(tabbable.filter(usable));
  });
  const unmarked = [];
  const count = await page.evaluate(() => window.unvisited.size);
  expect(count).toBeGreaterThan(10);
  // A few more, for the browser's own stops and for parts that scroll.
  for (let presses = 0; presses < count + 5; presses++) {
    await page.keyboard.press("Tab");
    const isNew = await page.evaluate(() => window.unvisited.delete(document.activeElement));
    if (!isNew) continue;
    const focused = await page.evaluateHandle(() => document.activeElement);
    const { x, y, width, height } = await focused.boundingBox();
    const clip = { x: x - 6, y: y - 6, width: width + 12, height: height + 12 };
    const marked = await page.screenshot({ clip });
    await focused.evaluate((control) => control.blur());
    if (marked.equals(await page.screenshot({ clip }))) {
      unmarked.push(await focused.evaluate((control) => control.outerHTML));
    }
    await focused.focus();
  }
  const missed = await page.evaluate(() => [...window.unvisited].map((each) => each.outerHTML));
  return { missed, unmarked };
}

test("Tab reaches every control in both views, and its focus can be seen", async ({ page }) => {
  await visit(page, "#graph=karate");
  expect(await tabRound(page)).toEqual({ missed: [], unmarked: [] });
  await openLesson(page, "peeling", 2);
  expect(await tabRound(page)).toEqual({ missed: [], unmarked: [] });
});

test("keys alone choose a graph and settings, open a group and take a lesson", async ({ page }) => {
  async function use(control, ...keys: string[]) {
    for (let presses = 0; await control.evaluate((it) => !it.matches(":focus")); presses++) {
      expect(presses, `presses of Tab to reach ${control}`).toBeLessThan(80);
      await page.keyboard.press("Tab");
    }
    for (const key of keys) await page.keyboard.press(key);
  }
  await visit(page);
  await use(page.getByRole("combobox", { name: "Graph" }), "Z");
  await expect(title(page)).toHaveText("Zachary's karate club");
  await settled(page);
  await use(slider(page, "λ"), "End");
  await use(slider(page, "k"), "ArrowRight");
  await expect(rows(page)).toHaveCount(5);
  await use(page.getByRole("tab", { name: "Groups" }), "ArrowLeft");
  await use(page.getByRole("combobox", { name: "Algorithm" }), "ArrowDown");
  await use(page.getByRole("tab", { name: "Method" }), "ArrowRight");
  await expect(page).toHaveURL(/k=5&lambda=.*algorithm=densest/);
  await settled(page);
  await use(rows(page).first().getByRole("button").first(), "Enter");
  await expect(rows(page).first().getByRole("button", { pressed: true })).toBeVisible();
  await use(button(page, "Learn"), "Enter");
  await ready(page);
  const opening = await explanation(page).innerText();
  await use(button(page, "Next step"), "Enter");
  await expect(explanation(page)).not.toHaveText(opening);
  await expect(scrubber(page)).toHaveValue("1");
});

test("a screen reader hears the answer once a slider rests, and not on the way", async ({
  page,
}) => {
  await page.clock.install();
  await visit(page);
  const announcement = page.locator(".announcement[aria-live=polite]");
  const sentence = async () => {
    const { lambda, net } = await formula(page);
    return new RegExp(`^5 groups at λ = ${lambda}\\. Sizes: .* net ${net.toFixed(2)}\\.$`);
  };
  const first = await sentence();
  await expect(announcement).toHaveText(first);
  await expect(net(page)).toHaveAttribute("aria-live", "off");

  await page.clock.pauseAt(Date.now() + 600_000);
  for (let presses = 0; presses < 8; presses++) {
    await slider(page, "λ").press("PageDown");
    await page.clock.runFor(150);
    expect(await announcement.textContent()).toMatch(first);
  }
  await page.clock.resume();
  await expect(announcement).not.toHaveText(first);
  await expect(announcement).toHaveText(await sentence());
});

test("the theme can be switched against the system's, and the picture follows", async ({
  page,
}) => {
  const look = () =>
    page.evaluate(() => [
      getComputedStyle(document.body).backgroundColor,
      ...[...document.querySelectorAll(".picture canvas:not(:nth-child(2))")].map((canvas) =>
        canvas.toDataURL(),
      ),
    ]);
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, "#graph=figure1");
  const dark = await look();
  await button(page, "Switch between light and dark").click();
  await expect.poll(async () => (await look()).some((part) => dark.includes(part))).toBe(false);
  await button(page, "Switch between light and dark").click();
  await expect.poll(look).toEqual(dark);
});

test("with reduced motion, nothing is animated", async ({ page }) => {
  const animated = () =>
    page.locator("body *").evaluateAll(
      (all) =>
        all.filter((element) =>
          [null, "::before", "::after"].some((part) => {
            const style = getComputedStyle(element, part);
            const glides =
              style.animationName !== "none" && !/^step/.test(style.animationTimingFunction);
            return glides || /[1-9]/.test(style.transitionDuration);
          }),
        ).length,
    );
  await visit(page);
  // Animations belong to passing states, so the test gives the page one that lasts.
  await page.locator("h1").evaluate(({ style }) => style.setProperty("transition", "color 1s"));
  expect(await animated()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await animated()).toBe(0);
  await openLesson(page, "goldberg", 3);
  expect(await animated()).toBe(0);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a tap moves a slider, and a pinch zooms the picture but not the page", async ({ page }) => {
    await visit(page, "#graph=karate");
    await slider(page, "k").tap();
    await expect(field(page, "k")).not.toHaveValue("3");
    await expect(rows(page)).toHaveCount(Number(await field(page, "k").inputValue()));

    const picture = page.locator(".picture");
    await picture.scrollIntoViewIfNeeded();
    const spread = () =>
      picture.evaluate(({ picture }) => {
        const [a, b] = [picture.screenPoint(0), picture.screenPoint(33)];
        return Math.hypot(a.x - b.x, a.y - b.y);
      });
    const before = await spread();
    const { y, height } = await picture.boundingBox();
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...offsets) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: offsets.map((offset, id) => ({ id, x: 195 + offset, y: y + height / 2 })),
      });
    await touch("touchStart", -40, 40);
    for (const offset of [50, 65, 80]) await touch("touchMove", -offset, offset);
    await touch("touchEnd");
    await expect.poll(spread).toBeCloseTo(2 * before, 0);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
  });
});
