import "./views.css";
import { useEffect, useState } from "preact/hooks";
import { findingsOf, type Subject } from "./relations";

interface Props {
  scene: Subject;
  /** How to read the view, and what it leaves out. */
  note: string;
}

export function Findings({ scene, note }: Props) {
  // After the view has been painted, since on a large graph both together would hold up a frame.
  const [findings, setFindings] = useState<ReturnType<typeof findingsOf>>([]);
  useEffect(() => setFindings(findingsOf(scene)), [scene.graph, scene.groups, scene.slices]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls when the words are many
    <section class="findings" aria-label="Findings" tabIndex={0}>
      {scene.groups.length > 0 &&
        findings.map(({ heading, text }) => (
          <p key={heading}>
            <strong>{heading}:</strong> {text}.{" "}
          </p>
        ))}
      <p class="soft">{note}</p>
    </section>
  );
}
