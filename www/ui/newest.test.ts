import { expect, test } from "vitest";
import { Newest } from "./newest";

test("a job that was overtaken is aborted, and neither its result nor its error is heard", async () => {
  const [newest, heard, jobs] = [new Newest(), [], []];
  const hear = (outcome) => heard.push(outcome);
  for (let count = 0; count < 3; count++) {
    const job = (signal) =>
      new Promise((resolve, reject) => jobs.push({ signal, resolve, reject }));
    newest.run(job).then(hear, hear);
  }
  jobs[2].resolve("newest");
  jobs[1].reject("failed late");
  jobs[0].resolve("came late");
  await new Promise((later) => setTimeout(later));
  expect(heard).toEqual(["newest"]);
  expect(jobs.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
});
