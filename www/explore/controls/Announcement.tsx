import { useEffect, useState } from "preact/hooks";
import { totalsInWords } from "../../solver/score";
import type { Solution } from "../../state/answer";
import { useOpenGraph } from "../../state/app";
import { counted, significant } from "../../ui/format";

/** How long an answer must stand before it is read out, so that a moving slider is not talked over. */
const CALM_MILLISECONDS = 800;
const MOST_SIZES = 10;

function inWords({ family, k, lambda }: Solution) {
  const sizes = family.subgraphs.map(({ vertices }) => vertices.length);
  const listed = k <= MOST_SIZES ? ` Sizes: ${sizes.join(", ")}.` : "";
  return `${counted(k, "group")} at λ = ${significant(lambda, 4)}.${listed} ${totalsInWords(family, lambda)}`;
}

/** Tells a screen reader what the settings gave. */
export function Announcement() {
  const { solution, phase } = useOpenGraph().answer;
  const words = solution.value ? inWords(solution.value) : "";
  const latest = words && phase.value === "improving" ? `So far: ${words}` : words;
  const [spoken, setSpoken] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setSpoken(latest), CALM_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [latest]);
  return (
    <p class="unseen announcement" aria-live="polite" aria-atomic="true">
      {spoken}
    </p>
  );
}
