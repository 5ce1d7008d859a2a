import "./comparison.css";
import { signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import { ALGORITHM_NAMES, type Algorithm, canRun } from "../../solver/algorithms";
import { percent } from "../../solver/axis";
import { type Family, type Job, type Outcome, workKey } from "../../solver/protocol";
import { netOf } from "../../solver/score";
import { useOpenGraph } from "../../state/app";
import { closed, decimal } from "../../ui/format";
import { useSideJob } from "../useSideJob";

/** The quick ones first. */
const ORDER: Algorithm[] = ["singletons", "densest", "two-thirds", "half", "peeling", "exact"];

type Outcomes = { [A in Algorithm]?: { key: string; outcome: Outcome } };

interface Row {
  readonly name: Algorithm;
  readonly family?: Family;
  readonly refusal?: string;
  /** The outcome is for the current settings. */
  readonly current: boolean;
}

/** Every algorithm at the current k and λ: its density, less its penalty, against the bound. */
export function Comparison() {
  const { k, kLimit, topology, answer, settings } = useOpenGraph();
  const [{ algorithm }, { lambda, searched, upperBound }] = [settings, answer];
  const request = { k: k.value, lambda: lambda.value, seed: settings.seed.value };
  // Where there is a sweep, its answer stands for `search`: it is what a click would draw.
  const hasSweep = algorithm.value === "search" || answer.sweep.value !== undefined;
  const job = useMemo((): Job | undefined => {
    if (kLimit.value === 0 || request.lambda === undefined) return undefined;
    const algorithms = hasSweep ? ORDER : [...ORDER, "search" as const];
    return { kind: "compare", request: { ...request, algorithm: "search" }, algorithms };
  }, [...Object.values(request), hasSweep, kLimit.value]);
  const solved = useMemo(() => signal<Outcomes>({}), [topology.value]);
  useSideJob(job, (report) => {
    if (report.kind === "solved") solved.value = { ...solved.peek(), [report.algorithm]: report };
  });

  function rowOf(name: Algorithm): Row {
    if (name === "search" && searched.value) return { name, family: searched.value, current: true };
    const found = solved.value[name];
    const key = workKey({ ...request, algorithm: name }, topology.value.vertexCount);
    return { name, ...found?.outcome, current: found?.key === key };
  }
  if (kLimit.value === 0) return null;

  const price = lambda.value ?? 0;
  const rows = ALGORITHM_NAMES.filter((name) => canRun(name, topology.value.vertexCount)).map(
    rowOf,
  );
  const optimum = rows.find(({ name, current }) => name === "exact" && current)?.family;
  const bound = optimum ? netOf(optimum, price) : upperBound.value;
  const end = Math.max(bound ?? 0, ...rows.map(({ family }) => family?.density ?? 0)) || 1;
  const width = (value: number) => ({ width: percent(Math.max(0, value) / end) });

  return (
    <div class="comparison" aria-busy={rows.some(({ current }) => !current)}>
      <p class="soft">
        Each bar is an algorithm’s density. The hatched part is{" "}
        <span class="overlap">the price of its overlap</span>, and the rest is{" "}
        <span class="density">its net</span>.
      </p>
      {rows.map(({ name, family, refusal, current }) => (
        <button
          key={name}
          type="button"
          class="quiet"
          aria-pressed={name === algorithm.value}
          title={
            family && current
              ? `density ${decimal(family.density)} − penalty ${decimal(price * family.overlap)}`
              : undefined
          }
          onClick={() => settings.set({ algorithm: name })}
        >
          <span>{name}</span>
          {refusal ? (
            <small
              class={current ? "fine clipped" : "fine clipped outdated"}
              title={closed(refusal)}
            >
              {closed(refusal)}
            </small>
          ) : (
            <>
              <span class={current ? "bar" : "bar outdated"}>
                {family && <i class="penalty" style={width(family.density)} />}
                {family && <i class="net" style={width(netOf(family, price))} />}
                {bound !== undefined && <i class="bound" style={width(bound)} />}
              </span>
              <span class="value">{family && current ? decimal(netOf(family, price)) : "…"}</span>
            </>
          )}
        </button>
      ))}
      <p class="bound-key soft">
        {optimum ? "The optimum" : "Upper bound on net"}:{" "}
        <strong>{bound === undefined ? "…" : decimal(bound)}</strong>
      </p>
    </div>
  );
}
