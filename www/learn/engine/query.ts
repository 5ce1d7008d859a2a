import { signal } from "@preact/signals";
import { closed, reasonOf } from "../../ui/format";
import { showProblem } from "../../ui/messages";
import { Newest } from "../../ui/newest";

/** Something that a student moves, and what the engine makes of it. */
export interface Query<Input, Output> {
  /** The latest input, which controls show and further changes build on. */
  readonly wanted: Input;
  /** The input that `output` answers, so that a picture and its numbers change together. */
  readonly input: Input;
  readonly output: Output;
  set(changes: Partial<Input>): Promise<void>;
}

export async function query<Input extends object, Output>(
  start: Input,
  ask: (input: Input) => Promise<Output>,
): Promise<Query<Input, Output>> {
  const [wanted, newest] = [signal(start), new Newest()];
  const shown = signal({ input: start, output: await ask(start) });
  return {
    get wanted() {
      return wanted.value;
    },
    get input() {
      return shown.value.input;
    },
    get output() {
      return shown.value.output;
    },
    async set(changes) {
      const input = { ...wanted.peek(), ...changes };
      wanted.value = input;
      try {
        shown.value = { input, output: await newest.run(() => ask(input)) };
      } catch (error) {
        wanted.value = shown.peek().input;
        showProblem("lesson", `That could not be worked out: ${closed(reasonOf(error))}`);
      }
    },
  };
}

/** The list without the vertex if it has it, and else with it at its end. */
export const toggled = (vertices: readonly number[], vertex: number) =>
  vertices.includes(vertex) ? vertices.filter((other) => other !== vertex) : [...vertices, vertex];
