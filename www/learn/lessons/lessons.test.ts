import { randomLcg } from "d3-random";
import { describe, expect, test } from "vitest";
import { Graph } from "../../../pkg/node";
import { graphOf } from "../../graph/data";
import { Members } from "../figures/Members";
import { Statements } from "../figures/Statements";
import { Action, Slider, Switch } from "../parts/controls";
import { say } from "../parts/prose";
import { edgesOf } from "../parts/scenes";
import { OURS } from "../parts/step";
import { elementsOf, openDirectly, textOf } from "../testing";
import { LESSONS, prepare } from ".";
import { RESULTS, resultsAt } from "./paper";
import { nameOfReleased } from "./released";
import { ROUTE } from "./route";
import { mixOf } from "./twoThirds";

function randomGraph(n, chance, seed) {
  const random = randomLcg(seed);
  const ids = Array.from({ length: n }, (_, vertex) => `x${vertex}`);
  const pairs = ids.flatMap((_, v) => ids.slice(0, v).map((_, u) => [u, v]));
  const edges = pairs.filter((_, at) => at === 0 || random() < chance);
  return graphOf(`${n} vertices at ${chance}`, ids, edges.flat());
}

// From one edge among loose vertices to a clique.
const GRAPHS = [2, 4, 6, 9].flatMap((n) =>
  [0, 0.2, 0.4, 0.7, 1].map((chance) => randomGraph(n, chance, n / 10 + chance / 20)),
);

async function slidesOf(name, graph?) {
  const lesson = LESSONS.find((each) => each.name === name);
  return Object.fromEntries(await prepare(lesson, graph, openDirectly));
}

const cursorsOf = ({ tools, animation }) => [
  ...[Slider, Switch].flatMap((kind) => elementsOf(tools, kind)).map(({ props }) => props.cursor),
  ...(animation ? [animation.cursor] : []),
];

/** The step as Page Down leaves it. */
async function worked(slide) {
  const { animation } = slide();
  await animation?.cursor.set(animation.last);
  return slide();
}

/** All that a student can do to a step: both ends of each cursor, each button, and some clicks. */
const movesOf = (slide) => [
  ...cursorsOf(slide()).flatMap((_, at) =>
    [1, 0].map((end) => () => {
      const cursor = cursorsOf(slide())[at];
      return cursor.set(end * (cursor.count - 1));
    }),
  ),
  ...(slide().onVertex ? [0, 1, 0, 1, 1, 0] : []).map((v) => () => slide().onVertex(v)),
  ...elementsOf(slide().tools, Action).map(({ props }) => props.act),
];

const lookOf = ({ reading, figures, statements, scene }) =>
  textOf([reading, statements ? Statements({ rows: statements }) : figures]) +
  JSON.stringify(scene?.groups ?? []);

function check(step) {
  const replies = step.question?.options.flat() ?? [];
  const words =
    textOf([step.title, step.say, step.invite, replies, say({ raw: [step.code.time ?? ""] })]) +
    lookOf(step);
  expect(words).not.toMatch(/undefined|NaN|Infinity|\[object|\$/);
  expect((step.lines ?? []).every((line) => line in step.code.lines)).toBe(true);
  for (const { vertices } of step.scene?.groups ?? []) {
    expect(vertices.length > 0 && vertices.every((v, at) => !(vertices[at - 1] >= v))).toBe(true);
  }
}

const RELEASED = {
  objective: "groups density copies distance crossing range score game",
  peeling: "peel peak why fooled gap first-loss half",
  goldberg: "profit network cut edges cost why flow min-cut guess raise force",
  distinct: "new-set choice every-choice two-sets skip third-set growth lawler pool cuts",
  "two-thirds": "densest singletons optimum all-density all-distance mix why worst every-k",
  half: "large-k chain three-vertices tangle phase-one why add drop average density distance half worst",
  lambda: "blind greedy why race story moves search",
  hardness: "cliques partition sharing missing-edge decide why open",
};

describe.each(LESSONS)("$name", ({ name }) => {
  test("has the same sound steps on every graph that it takes, whatever is moved", async () => {
    const names = Object.keys(await slidesOf(name));
    let taken = 0;
    for (const graph of [undefined, ...GRAPHS]) {
      const slides = await slidesOf(name, graph).catch((error) => {
        expect(error.message).toMatch(/^this lesson needs at least \d vertices/);
      });
      if (!slides) continue;
      taken++;
      expect(Object.keys(slides)).toEqual(names);
      for (const slide of Object.values(slides)) {
        check(slide());
        for (const move of movesOf(slide)) {
          await move();
          check(slide());
        }
      }
    }
    expect(taken).toBeGreaterThan(GRAPHS.length / 2);
  }, 60_000);

  test("makes short claims, most with something to move, and asks why", async () => {
    const slides = Object.values(await slidesOf(name));
    let still = 0;
    for (const slide of slides) {
      expect(textOf(slide().say).split(" ").length, slide().title).toBeLessThanOrEqual(75);
      const looks = new Set([lookOf(slide())]);
      for (const move of movesOf(slide)) {
        await move();
        looks.add(lookOf(slide()));
      }
      if (movesOf(slide).length > 0) expect(looks.size, slide().title).toBeGreaterThan(1);
      else if (!slide().question && !slide().statements) still++;
    }
    expect(still).toBeLessThanOrEqual(1);
    const questions = slides.flatMap((slide) => slide().question ?? []);
    expect(questions.map(({ prompt, options }) => [prompt.slice(0, 3), options.length])).toEqual([
      ["Why", 3],
    ]);
  });

  test("ends with its result, in words and in notation", async () => {
    const { statements } = Object.values(await slidesOf(name)).at(-1)();
    expect(statements.length).toBeGreaterThan(0);
    for (const [source, words, tex] of statements) expect(source && words && tex).toBeTruthy();
  });

  test("never credits the paper with what is ours", async () => {
    for (const [step, slide] of Object.entries(await slidesOf(name))) {
      const { isOurs, code, statements } = slide();
      if (code.source === OURS && !statements) expect(isOurs, step).toBe(true);
      if (isOurs) expect(resultsAt(name, step), step).toEqual([]);
    }
  });

  test("has a step for each released number and name, and opens at its first", async () => {
    const names = Object.keys(await slidesOf(name));
    for (let step = 0; step < 30; step++) expect(names).toContain(nameOfReleased(name, step));
    expect(nameOfReleased(name, 0)).toBe(names[0]);
    for (const step of RELEASED[name].split(" "))
      expect(names).toContain(nameOfReleased(name, step));
  });
});

test("every numbered result of the paper has a step", async () => {
  const counts = {};
  for (const [name, gist, lesson, ...steps] of RESULTS) {
    expect(Object.keys(await slidesOf(lesson)), name).toEqual(expect.arrayContaining(steps));
    expect(textOf(say({ raw: [gist] }))).not.toContain("$");
    // Definitions, lemmas and theorems share one counter.
    const [kind, number] = name.replace(/Definition|Lemma/, "Theorem").split(" ");
    counts[kind] = [...(counts[kind] ?? []), Number(number)].sort((a, b) => a - b);
  }
  const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1);
  expect(counts).toEqual({
    Theorem: upTo(17),
    Algorithm: upTo(4),
    Problem: upTo(2),
    Property: [1],
    Figure: [1],
  });
}, 30_000);

test("the route fits an hour, keeps each lesson's order, and needs no optional step", async () => {
  expect(ROUTE.length).toBeGreaterThanOrEqual(15);
  expect(ROUTE.length).toBeLessThanOrEqual(30);
  for (const { name } of LESSONS) {
    const needed = Object.entries(await slidesOf(name)).filter(([, slide]) => !slide().isOptional);
    const steps = ROUTE.filter(({ lesson }) => lesson === name).map(({ step }) => step);
    expect(needed.map(([step]) => step).filter((step) => steps.includes(step))).toEqual(steps);
  }
}, 30_000);

test("the longest answer is seldom the right one", async () => {
  const lessons = await Promise.all(LESSONS.map(({ name }) => slidesOf(name)));
  const questions = lessons.flatMap(Object.values).flatMap((slide) => slide().question ?? []);
  const giveaways = questions.filter(({ options, right }) =>
    options.every(([answer]) => answer.length <= options[right][0].length),
  );
  expect(questions).toHaveLength(8);
  expect(giveaways.length).toBeLessThanOrEqual(2);
}, 30_000);

test.each([
  ["lambda", "blind", "(Algorithm 1)", "n^{2k+2} m"],
  ["half", "add", "(Algorithm 2)", "n^5 m"],
  ["distinct", "two-sets", "(Algorithm 3)", "n^{2k+2} m"],
  ["half", "chain", "(Algorithm 4)", "n^4 m"],
])("%s's step %s gives %s the paper's running time", async (lesson, step, title, time) => {
  const { code } = (await slidesOf(lesson))[step]();
  expect([code.title, code.time]).toEqual(
    [title, time].map((text) => expect.stringContaining(text)),
  );
});

test.each([
  ["distinct", "cuts", "densest", 3, 1],
  ["two-thirds", "densest", "densest", 3, 1],
  ["two-thirds", "singletons", "singletons", 3, 1],
  ["half", "large-k", "half", 5, 1],
  ["lambda", "story", "exact", 3, 1],
  ["hardness", "partition", "exact", 3, 3 * 9 ** 3],
])("%s's step %s draws the solver's answer", async (name, step, algorithm, k, lambda) => {
  const { scene, figures } = await worked((await slidesOf(name))[step]);
  const groups = elementsOf(figures, Members)[0]?.props.rows.map(({ set }) => set) ?? scene.groups;
  const answer = Graph.fromEdges(scene.graph.ids, scene.graph.edges).solve({
    k,
    algorithm,
    lambda,
  });
  const members = (sets) => sets.map(({ vertices }) => `${vertices}`).sort();
  expect(members(groups)).toEqual(members(answer.subgraphs));
});

describe("words agree with the picture", () => {
  test("the S that the words name has an outline", async () => {
    const [peeling, lambda] = [await slidesOf("peeling"), await slidesOf("lambda")];
    for (const slide of [peeling["first-loss"], peeling.half, lambda.greedy, lambda.adjusted]) {
      expect(slide().scene.groups.map(({ name }) => name)).toEqual(["W₁", "S"]);
    }
  });

  test("a large graph has few badges", async () => {
    const { peel } = await slidesOf("peeling", randomGraph(77, 0.1, 0.5));
    expect([...peel().scene.vertexMarks.values()].filter(({ badge }) => badge)).toHaveLength(4);
  });

  test("the flow's last path is said to cancel, and no other", async () => {
    const { flow } = await slidesOf("goldberg");
    const { cursor, last } = flow().animation;
    for (let at = 0; at <= last; at++) {
      await cursor.set(at);
      expect(textOf(flow().reading).includes("cancels flow from A to B")).toBe(at === last);
    }
  });

  test("Phase 2 is counted to have the n − 1 sets of Lemma 11", async () => {
    let counted = 0;
    for (let seed = 1; seed <= 40; seed++) {
      const { enough } = await slidesOf("half", randomGraph(6 + (seed % 3), 0.4, seed / 41));
      const [, sets, most] = /different sets(\d+).*1(\d)$/.exec(textOf(enough().figures)) ?? [];
      if (sets) expect(Number(sets)).toBeGreaterThanOrEqual(Number(most));
      counted += Number(sets !== undefined);
    }
    expect(counted).toBeGreaterThan(10);
  }, 30_000);

  test("the cost given for a cut is that of the set in the picture", async () => {
    const { cut } = await slidesOf("goldberg");
    for (const vertex of [0, 2, 4, 5, 0, 3, 1]) {
      await cut().onVertex(vertex);
      const { scene, reading } = cut();
      const side = scene.groups[0]?.vertices ?? [];
      const inside = edgesOf(scene.graph).filter((ends) => ends.every((v) => side.includes(v)));
      expect(reading).toContain(`costs ${16 - 2 * (inside.length - 1.25 * side.length)}.`);
    }
  });

  test("no cut is drawn until the flow is stuck", async () => {
    const { flow } = await slidesOf("goldberg");
    const [{ count, set }] = cursorsOf(flow());
    for (let at = 0; at < count; at++) {
      await set(at);
      const shown = [flow().scene.groups.length > 0, textOf(flow().figures).includes("S, with s")];
      expect(shown).toEqual([at === count - 1, at === count - 1]);
    }
  });

  test("the advice rules out a chain with three vertices, whichever comes first", async () => {
    for (const first of "FGH") {
      const { chain } = await slidesOf("half");
      let next = first;
      for (let move = 0; move < 3 && next; move++) {
        await chain().onVertex(chain().scene.graph.labels.indexOf(next));
        next = /: (?:force|ban) (\w)\.$/.exec(textOf(chain().reading))?.[1];
      }
      expect(textOf(chain().reading)).toContain("5 of 5 old sets ruled out");
    }
  });

  test("a change of graph is announced, and only a change", async () => {
    for (const name of ["goldberg", "half"]) {
      for (const graph of [undefined, GRAPHS.at(-2)]) {
        const steps = Object.values(await slidesOf(name, graph)).map((slide) => slide());
        const drawn = steps.filter(({ scene }) => scene);
        for (const [at, { say, scene }] of drawn.slice(1).entries()) {
          expect(textOf(say).startsWith("Here is a new graph.")).toBe(
            scene.graph.edges !== drawn[at].scene.graph.edges,
          );
        }
      }
    }
  }, 30_000);

  test("every network names its guess", async () => {
    const figures = Object.values(await slidesOf("goldberg")).map((slide) =>
      textOf(slide().figures),
    );
    const networks = figures.filter((text) => text.includes("from s: the degree"));
    expect(networks).toHaveLength(9);
    for (const text of networks) expect(text).toMatch(/for the guess g = \d/);
  });

  test("the family said to be in the picture is the one drawn, and each is somewhere", async () => {
    const { score } = await slidesOf("objective");
    const [{ count, set }] = cursorsOf(score());
    for (const [at, words, shares] of [
      [0, "shows the three densest sets", true],
      [count - 1, "shows three sets that stay apart", false],
    ]) {
      await set(at);
      const members = score().scene.groups.flatMap(({ vertices }) => vertices);
      expect(score().reading).toContain(words);
      expect(new Set(members).size < members.length).toBe(shares);
    }
  });

  test("the question on skipping does not light the line that skips", async () => {
    const { scene, code, lines } = (await slidesOf("distinct")).skip();
    expect([scene.vertexMarks, lines.map((at) => code.lines[at].includes("skip"))]).toEqual([
      undefined,
      [false],
    ]);
  });

  test("sets that are nearly disjoint are not said to be a full 2 apart", async () => {
    const { crossing } = await slidesOf("objective", randomGraph(60, 0.05, 0.5));
    expect(crossing().reading).toMatch(/They cross. Distance ≈\s1\.99\d/);
  });

  test("the better promise bottoms out at 2/3, and only there", async () => {
    const { mix } = await slidesOf("two-thirds");
    const [{ count, set }] = cursorsOf(mix());
    const bottoms = [...Array(count).keys()].filter((at) => {
      set(at);
      return textOf(mix().reading).includes("This is the bottom");
    });
    expect(bottoms.map((at) => at / (count - 1))).toEqual([2 / 3]);
    expect(bottoms.map((at) => mixOf(at).better)).toEqual([expect.closeTo(2 / 3, 9)]);
  });
});

test("a name stays text, whatever marks it holds", () => {
  const name = String.raw`$\frac *`;
  expect(textOf(say`${name} has $r = ${2}$`)).toBe(`${name} has r = 2`);
});
