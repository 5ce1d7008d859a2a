import "./score.css";
import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { ALGORITHMS } from "../../solver/algorithms";
import { certify, constantOf, netOf } from "../../solver/score";
import type { Solution } from "../../state/answer";
import { useOpenGraph } from "../../state/app";
import { decimal, significant } from "../../ui/format";

const UNKNOWN = "?";

/** A large λ multiplies what rounding drops, so a small overlap keeps three digits. */
const factor = (value: number) => (value > 0 && value < 1 ? value.toPrecision(3) : decimal(value));

interface TermProps {
  name: ComponentChildren;
  hint?: string;
  class?: string;
  children: ComponentChildren;
}

function Term({ name, hint, class: kind = "", children }: TermProps) {
  return (
    <span class={`term ${kind}`} title={hint}>
      <small>{name}</small> <span>{children}</span>
    </span>
  );
}

/** r = D − λO + λk(k−1) in two lines, with net as the step between. */
export function Score() {
  const { graph, answer } = useOpenGraph();
  const now = answer.shown.value;
  const number = (of: (solution: Solution) => number) => (now ? decimal(of(now)) : UNKNOWN);
  const net = number(({ family, lambda }) => netOf(family, lambda));
  const lambda = now ? significant(now.lambda, 4) : UNKNOWN;
  return (
    <div class="score">
      <h2 class="unseen">Score</h2>
      <p class="formula">
        <Term
          name="Σ density"
          class="density"
          hint={`The sum, over the subgraphs, of ${graph.value.scale ? "weight" : "edges"} per vertex`}
        >
          {number(({ family }) => family.density)}
        </Term>
        <span>−</span>
        <Term name={<var>λ</var>}>{lambda}</Term>
        <span>×</span>
        <Term
          name="Σ overlap"
          class="overlap"
          hint="The sum, over all pairs, of |U ∩ Z|² / (|U| |Z|)"
        >
          {now ? factor(now.family.overlap) : UNKNOWN}
        </Term>
        <span class="equals">
          =
          <Term name="net" hint="The part of the score that the choice of sets decides">
            {net}
          </Term>
        </span>
      </p>
      <p class="formula small">
        <Term name="net">{net}</Term>
        <span>+</span>
        <Term name={<var>λ k (k − 1)</var>} hint="The same for every choice of k sets">
          {now ? `${lambda} × ${now.k} × ${now.k - 1}` : UNKNOWN}
        </Term>
        <span class="equals">
          =
          <Term
            name={
              <>
                score <var>r</var>
              </>
            }
            hint="The paper's objective"
          >
            <output aria-label="score" name="score" aria-live="off">
              {number(({ family, k, lambda }) => netOf(family, lambda) + constantOf(k, lambda))}
            </output>
          </Term>
        </span>
      </p>
      <Certificate />
    </div>
  );
}

function inWords({ family, k, lambda }: Solution, bound: number, guarantee: string) {
  const proof = certify(netOf(family, lambda), bound, constantOf(k, lambda));
  if (proof.optimal) {
    return (
      <>
        <strong class="optimal">Proved optimal.</strong> No other choice of subgraphs has a higher
        score at this <var>k</var> and <var>λ</var>.
      </>
    );
  }
  return (
    <>
      Proved to be <strong>at least {proof.ofScore}%</strong> of the best possible score
      {proof.ofNet !== undefined && (
        <>
          , and <strong>{proof.ofNet}%</strong> of the best net
        </>
      )}
      . <span class="unseen">{guarantee}</span>
    </>
  );
}

function Certificate() {
  const { answer, settings } = useOpenGraph();
  const { guarantee } = ALGORITHMS[settings.algorithm.value];
  // The bound for a new λ comes a moment after the answer; the old words fade rather than blink.
  const words = useRef<ComponentChildren>(null);
  const [now, bound] = [answer.solution.value, answer.upperBound.value];
  const current = now && bound !== undefined;
  if (current) words.current = inWords(now, bound, guarantee);
  else if (!answer.shown.value) words.current = null;
  return (
    <p
      class={current ? "certificate" : "certificate outdated"}
      aria-hidden={!current}
      title={guarantee}
    >
      {words.current}
    </p>
  );
}
