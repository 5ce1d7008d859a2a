import "./preview.css";
import { useEffect } from "preact/hooks";
import { imageOf } from "../../draw/export/file";
import { WIDTHS } from "../../draw/export/options";
import { useApp } from "../../state/app";
import { controlsFor, type Entries } from "../../ui/Choice";
import { useNewest } from "../../ui/newest";
import { type FigureChoices, pictureOf } from "./exports";

const SIZES: Entries<number> = [
  [WIDTHS.page, "the width of a page"],
  [WIDTHS.column, "one column"],
  [WIDTHS.slide, "a slide"],
];

const LABELS: Entries<FigureChoices["labels"]> = [
  ["all", "groups and vertices"],
  ["groups", "groups only"],
  ["none", "none"],
];

interface Props {
  choices: FigureChoices;
  onChange(choices: FigureChoices): void;
}

/** The very file that "Picture as SVG" would save, and the choices that shape it. */
export function FigurePreview({ choices, onChange }: Props) {
  const app = useApp();
  const { answer, selection } = app.open.value;
  const [groups, solo] = [answer.groups.value, selection.group.value];
  const { value: address, isBusy } = useNewest(async () => {
    const [, figure] = await pictureOf(app, choices);
    return URL.createObjectURL(await imageOf(figure, "svg"));
  }, [choices, groups, solo]);
  useEffect(() => () => URL.revokeObjectURL(address ?? ""), [address]);
  const { choice, check } = controlsFor(choices, onChange);
  return (
    <section class="figure-preview" aria-label="Figure" aria-busy={isBusy}>
      <div>{address && <img src={address} alt="Preview of the figure" />}</div>
      {choice("width", "Size", SIZES)}
      {app.settings.view.value === "graph" && choice("labels", "Labels", LABELS)}
      {check("hasLegend", "Legend")}
      {check("hasCaption", "Caption")}
      {solo !== undefined && (
        <button type="button" class="link" onClick={() => selection.group.set(undefined)}>
          Show all groups
        </button>
      )}
    </section>
  );
}
