import "./preview.css";
import { useEffect } from "preact/hooks";
import { imageOf } from "../../draw/export/file";
import { WIDTHS } from "../../draw/export/options";
import { useApp } from "../../state/app";
import { Check, Choice, type Entries } from "../../ui/Choice";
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
  const set = (changes: Partial<FigureChoices>) => onChange({ ...choices, ...changes });
  return (
    <section class="figure-preview" aria-label="Figure" aria-busy={isBusy}>
      <div>{address && <img src={address} alt="Preview of the figure" />}</div>
      <Choice
        label="Size"
        value={choices.width}
        entries={SIZES}
        onChoose={(width) => set({ width })}
      />
      {app.settings.view.value === "graph" && (
        <Choice
          label="Labels"
          value={choices.labels}
          entries={LABELS}
          onChoose={(labels) => set({ labels })}
        />
      )}
      <Check
        label="Legend"
        checked={choices.hasLegend}
        onCheck={(hasLegend) => set({ hasLegend })}
      />
      <Check
        label="Caption"
        checked={choices.hasCaption}
        onCheck={(hasCaption) => set({ hasCaption })}
      />
      {solo !== undefined && (
        <button type="button" class="link" onClick={() => selection.group.set(undefined)}>
          Show all groups
        </button>
      )}
    </section>
  );
}
