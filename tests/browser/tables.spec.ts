import { drop, net, openFrom, openTab, settled, title, visit } from "./explore";
import { expect, test } from "./fixture";
import { workbook } from "./workbook";

const LESSONS = "teacher;room;pupil\nAda;12;Ben\nAda;12;Cy\nBen;14;Cy\nDi;12;Ada\n";

const caption = (page) => page.locator(".caption");
const dialog = (page) => page.getByRole("dialog");
const trial = (page) => page.locator(".table-trial");
const choose = (page, name, label) =>
  dialog(page).getByRole("combobox", { name }).selectOption({ label });
const press = (page, name) => dialog(page).getByRole("button", { name }).click();

async function openPicker(page) {
  await openTab(page, "Data");
  await page.getByRole("button", { name: "Columns…", exact: true }).click();
}

async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

test("a paste opens a graph, unless it is into a field or a single line", async ({ page }) => {
  await visit(page, "#k=2");
  const finder = page.getByRole("combobox", { name: "Find a vertex" });
  await finder.focus();
  await paste(page, "a b\nb c");
  await expect(finder).toHaveValue("a b b c");
  await finder.blur();

  await paste(page, "hello world");
  await expect(dialog(page).getByRole("textbox")).toHaveValue("hello world");
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toHaveCount(0);
  await expect(title(page)).toHaveText("Les Misérables");

  await paste(page, "a\tb\nb\tc\nc\ta\nc\td\n");
  await expect(caption(page)).toContainText("Pasted text 4 vertices, 4 edges");
  await expect(dialog(page)).toHaveCount(0);
  await expect(caption(page)).not.toContainText("guess");
});

test("text that cannot be read is kept in the box, to be mended", async ({ page }) => {
  await visit(page, "#k=2");
  const button = page.getByRole("button", { name: "Open", exact: true });
  await openFrom(page, "Paste…");
  await dialog(page).getByRole("textbox").fill("graph { a -- b -- c -- a");
  await press(page, "Open");
  await expect(page.getByRole("alert")).toContainText("DOT");
  await expect(button).toBeFocused();
  await openFrom(page, "Paste…");
  await dialog(page).getByRole("textbox").press("End");
  await page.keyboard.type("}");
  await press(page, "Open");
  await expect(caption(page)).toContainText("3 vertices, 3 edges");
});

test("a guess opens at once, and other columns are counted before they are taken", async ({
  page,
}) => {
  await visit(page, "#k=2");
  await drop(page, "lessons.csv", LESSONS);
  await expect(caption(page)).toContainText("was a guess");
  await expect(dialog(page)).toHaveCount(0);
  const before = await caption(page).innerText();

  await openPicker(page);
  await expect(dialog(page).getByRole("row").nth(1).getByRole("cell")).toHaveText([
    "Ada",
    "12",
    "Ben",
  ]);
  await choose(page, "To column", "2: room");
  await expect(trial(page)).toContainText("5 vertices, 3 edges");
  await press(page, "Cancel");
  await expect(caption(page)).toHaveText(before, { useInnerText: true });

  await openPicker(page);
  await choose(page, "To column", "2: room");
  await dialog(page).getByRole("checkbox").uncheck();
  await expect(trial(page)).toContainText("7 vertices, 4 edges");
  await press(page, "Open");
  await expect(caption(page)).toContainText("7 vertices, 4 edges");
  await expect(caption(page)).not.toContainText("guess");

  await openPicker(page);
  await expect(dialog(page).getByRole("checkbox")).not.toBeChecked();
  await choose(page, "Each row is", "a vertex and its neighbours");
  await expect(trial(page)).toContainText("9 vertices, 9 edges");
});

test("a table that cannot be read shows its rows, and a choice can mend it", async ({ page }) => {
  await visit(page, "#k=2");
  const before = await net(page).innerText();
  const content = Buffer.from("\xe0:b\nb:c\nc:\xe0\n", "latin1");
  await drop(page, "colons.csv", content);
  await expect(dialog(page).getByRole("alert")).toContainText(/colons.csv.*line 1/);
  await expect(dialog(page).getByRole("button", { name: "Open" })).toBeDisabled();
  await press(page, "Cancel");
  await expect(net(page)).toHaveText(before);

  await drop(page, "colons.csv", content);
  await choose(page, "Cells are split by", "colons");
  await choose(page, "Encoding", "Greek (1253)");
  await expect(trial(page)).toContainText("3 vertices, 3 edges");
  await press(page, "Open");
  await expect(title(page)).toHaveText("colons.csv");
  await settled(page);
  await expect(page.locator(".members").first()).toContainText("ΰ");
});

test("a workbook offers its sheets, and no delimiter or encoding", async ({ page }) => {
  const sheets = { Friends: ["from to", "a b", "b c"], Foes: ["from to", "w x", "y z", "z w"] };
  await visit(page, "#k=2");
  await drop(page, "book.xlsx", workbook(sheets));
  await openPicker(page);
  await expect(trial(page)).toContainText("3 vertices, 2 edges");
  await expect(dialog(page).getByRole("combobox", { name: /split|Encoding/ })).toHaveCount(0);
  await choose(page, "Sheet", "Foes");
  await expect(dialog(page).getByRole("cell").first()).toHaveText("w");
  await press(page, "Open");
  await expect(caption(page)).toContainText("4 vertices, 3 edges");
});

test("every note can be read", async ({ page }) => {
  await visit(page, "#k=2");
  const header =
    "Survey of 2019\nsource,target,weight of the tie,year of the interview,interviewer\n";
  await drop(page, "ties.csv", `${header}a,b,1,2,x\nb,a,1,2,x\nc,c,1,2,x\nb,c,1,2,x\nd,,1,2,x\n`);
  await page.getByRole("button", { name: /notes on the file/ }).click();
  for (const note of [/above the table/, /Ignored columns/, /self-loop/, /Merged/, /both ends/]) {
    await expect(page.getByRole("list", { name: "Notes on the file" })).toContainText(note);
  }
});

test("a file past the limit is refused without being read", async ({ page }) => {
  await visit(page);
  const workers: string[] = [];
  page.on("worker", (worker) => workers.push(worker.url()));
  const dataTransfer = await page.evaluateHandle(() => {
    const file = Object.defineProperty(new File(["a b\n"], "huge.txt"), "size", { value: 2 ** 30 });
    const transfer = new DataTransfer();
    transfer.items.add(file);
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(page.getByRole("alert")).toContainText("limit of 512 MiB");
  expect(workers).toEqual([]);
});

const PAPERS = "Title,Authors\nP,Ann; Bo; Cy<b>\nQ,Bo; Di\nR,Di; Ann; Ed\nS,Ed; Bo\n";
const readings = (page) => dialog(page).getByRole("list", { name: "Readings" }).getByRole("button");

test("a doubtful table shows its readings side by side, and one click chooses", async ({
  page,
}) => {
  await visit(page, "#k=2");
  await drop(page, "papers.csv", PAPERS);
  await expect(readings(page)).toHaveText([
    /joins all the names in “Authors”.*5 vertices, 8 edges.*Ann — Bo.*Ann — Cy<b>/,
    /joins “Title” to “Authors”.*9 vertices, 10 edges.*P — Ann/,
  ]);
  const [first, second] = await Promise.all(
    [0, 1].map((at) => readings(page).nth(at).boundingBox()),
  );
  expect(first.y).toBe(second.y);
  await readings(page).last().click();
  await expect(caption(page)).toContainText("9 vertices, 10 edges");
  await expect(dialog(page)).toHaveCount(0);
  await expect(caption(page)).not.toContainText("guess");

  await drop(page, "papers.csv", PAPERS);
  await press(page, "Cancel");
  await expect(caption(page)).toContainText(/5 vertices, 8 edges.*was a guess/);
});

test("a table that fails offers the readings that work", async ({ page }) => {
  await visit(page, "#k=2");
  await drop(page, "colons.txt", "a:b\nb:c\nc:a\n");
  await readings(page).filter({ hasText: "3 vertices, 3 edges" }).click();
  await expect(caption(page)).toContainText("colons.txt 3 vertices, 3 edges");
});

test("zeros and further columns can be chosen by hand", async ({ page }) => {
  await visit(page, "#k=2");
  await drop(page, "ties.csv", "from,to,via,seen\na,b,x,1\nb,c,y,1\nc,d,z,0\n");
  await openPicker(page);
  await dialog(page).getByText("Lists, zeros and missing values").click();
  await choose(page, "No edge where 0 is in", "4: seen");
  await expect(trial(page)).toContainText("4 vertices, 2 edges");
  await choose(page, "Further ends, up to", "3: via");
  await expect(trial(page)).toContainText("7 vertices, 4 edges");
  await choose(page, "No edge where 0 is in", "no column");
  await press(page, "Open");
  await expect(caption(page)).toContainText("7 vertices, 6 edges");
});
