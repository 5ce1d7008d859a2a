import { expect, test } from "vitest";
import { distance } from "../geometry";
import { runJob } from "../layout/jobs";
import { groupsOf, range, sceneMaker } from "../testing";
import { excerptFigure } from "./excerpt";
import { dotOfVertex } from "./figure";

const graph = sceneMaker(1).graph(20_000, 200_000);
const excerpt = (sets, previous?, lit = []) =>
  excerptFigure({ graph, groups: groupsOf(sets), lit }, previous, async (task) =>
    runJob({ ...task, aspect: 2 }),
  );
const chain = [range(0, 300), range(200, 500), range(450, 900)];

test("each member is drawn in the cluster of exactly its groups, and the rest is counted", async () => {
  const figure = await excerpt(chain);
  for (const vertex of range(0, 900)) {
    const dot = dotOfVertex(figure, vertex);
    const groups = range(0, 3).filter((group) => chain[group].includes(vertex));
    expect(dot.groups).toEqual(groups);
    const homes = figure.sites.filter((site) => distance(site, dot) < site.radius);
    expect(homes.map((site) => site.groups)).toEqual([groups]);
  }
  expect(figure.note).toContain(`${(20_000 - figure.dots.length).toLocaleString("en")} vertices`);
});

test("vertices stay nearly where they were when a set gains one", async () => {
  const before = await excerpt(chain);
  const after = await excerpt([chain[0], chain[1], range(450, 901)], before);
  const moves = range(0, 900).map((v) => distance(dotOfVertex(before, v), dotOfVertex(after, v)));
  expect(Math.max(...moves)).toBeLessThan(15);
});

test("a lit outsider is drawn, in no group", async () => {
  expect(dotOfVertex(await excerpt(chain, undefined, [19_999]), 19_999).groups).toEqual([]);
});

test("many members become one disc for each combination", async () => {
  const figure = await excerpt([range(0, 4000), range(3000, 5000)]);
  const discs = figure.dots.filter(({ groups }) => groups.length);
  expect(discs.map(({ groups, count }) => [groups, count])).toEqual([
    [[0], 3000],
    [[0, 1], 1000],
    [[1], 1000],
  ]);
  expect((discs[0].radius / discs[1].radius) ** 2).toBeCloseTo(3, 0);
});

test.each([
  [800, "homes"],
  [9000, "discs"],
])("a thousand combinations of %i vertices make %s that never overlap", async (count, kind) => {
  const { random } = sceneMaker(2);
  const sets = range(0, 12).map(() => range(0, count).filter(() => random() < 0.3));
  const figure = await excerpt(sets);
  const { sites } = figure;
  expect(figure.kind).toBe(kind);
  expect(
    sites.filter((a) => sites.some((b) => a !== b && distance(a, b) < a.radius + b.radius)),
  ).toEqual([]);
  for (const vertex of figure.dotOf.keys()) {
    const held = range(0, 12).filter((group) => sets[group].includes(vertex));
    expect(dotOfVertex(figure, vertex).groups).toEqual(held);
  }
});
