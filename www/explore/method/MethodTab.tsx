import { ALGORITHM_NAMES, ALGORITHMS, canRun } from "../../solver/algorithms";
import { certify, constantOf, netOf } from "../../solver/score";
import { useOpenGraph } from "../../state/app";
import { Choice } from "../../ui/Choice";
import { decimal } from "../../ui/format";
import { NumberField } from "../controls/NumberField";
import { Comparison } from "./Comparison";

function AlgorithmChoice() {
  const { settings, graph } = useOpenGraph();
  const algorithm = settings.algorithm.value;
  const names = ALGORITHM_NAMES.filter((name) => canRun(name, graph.value.ids.length));
  return (
    <div class="row line">
      <Choice
        label="Algorithm"
        value={algorithm}
        entries={names.map((name) => [name, name])}
        onChoose={(algorithm) => settings.set({ algorithm })}
      />
      {algorithm === "search" && (
        <div class="setting line">
          seed
          <NumberField
            name="seed"
            label="seed"
            value={settings.seed.value}
            onChange={(seed) => settings.set({ seed })}
          />
        </div>
      )}
    </div>
  );
}

/** What is proved of this answer: first of its net, and then of the paper's score. */
function Proof() {
  const { answer, settings } = useOpenGraph();
  const [now, bound] = [answer.shown.value, answer.solution.value && answer.upperBound.value];
  if (!now) return null;
  const [net, constant] = [netOf(now.family, now.lambda), constantOf(now.k, now.lambda)];
  const proof = bound === undefined ? undefined : certify(net, bound, constant);
  const shares = proof?.optimal === false ? proof : undefined;
  return (
    <>
      <h3>How good is this answer?</h3>
      <p class="certificate">
        {!proof && "The bound is being worked out…"}
        {proof?.optimal && (
          <>
            <strong class="good">Proved optimal.</strong> No other groups have a higher net at this{" "}
            <var>k</var> and <var>λ</var>.
          </>
        )}
        {shares?.ofNet !== undefined && (
          <>
            Its net is proved to be <strong>at least {shares.ofNet}%</strong> of the best possible.
          </>
        )}
        {shares &&
          shares.ofNet === undefined &&
          "Its net is 0 or less, which single vertices match."}
      </p>
      <p class="paper-score">
        The paper’s score is <var>r</var> = net + <var>λk</var>(<var>k</var> − 1) ={" "}
        <output aria-label="score" name="score" aria-live="off">
          {decimal(net + constant)}
        </output>
        {shares && `, at least ${shares.ofScore}% of the best`}.{" "}
        {ALGORITHMS[settings.algorithm.value].guarantee}{" "}
        <span class="soft">
          Any groups at all earn the second term, so a share of the score says less than a share of
          the net.
        </span>
      </p>
    </>
  );
}

export function MethodTab() {
  const algorithm = useOpenGraph().settings.algorithm.value;
  return (
    <div class="parts">
      <AlgorithmChoice />
      {/* Nothing above it changes its height, so its rows stay under the pointer. */}
      <Comparison />
      <p aria-live="polite">
        <strong>{algorithm}.</strong> {ALGORITHMS[algorithm].promise}
      </p>
      <Proof />
      <p class="soft">
        After Dondi, Hosseinzadeh, Mauri and Zoppis,{" "}
        <cite>Top-k Overlapping Densest Subgraphs</cite>.
      </p>
    </div>
  );
}
