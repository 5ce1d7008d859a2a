import type { Signal } from "@preact/signals";
import { useLinks } from "../../links/links";
import { useApp } from "../../state/app";
import { download } from "../../ui/download";
import { closed, reasonOf } from "../../ui/format";
import { MenuItem } from "../../ui/Menu";
import { dismiss, showNote, showProblem } from "../../ui/messages";
import { EmbedItem } from "./EmbedItem";
import {
  dataFiles,
  type Export,
  type FigureChoices,
  pictureFiles,
  storyFiles,
  USUAL_CHOICES,
} from "./exports";
import { FigurePreview } from "./FigurePreview";

/** Most files are written too quickly for a message to be of use. */
const PATIENCE_MILLISECONDS = 600;

async function save({ title, make }: Export) {
  dismiss("export");
  const slow = setTimeout(() => showNote("export", `${title}: writing…`), PATIENCE_MILLISECONDS);
  try {
    const file = await make();
    download(file.name, file);
    dismiss("export");
  } catch (error) {
    showProblem("export", `${title} could not be made. ${closed(reasonOf(error))}`);
  } finally {
    clearTimeout(slow);
  }
}

export function FileItems({ entries }: { entries: readonly Export[] }) {
  return (
    <ul class="rows">
      {entries.map((entry) => (
        <MenuItem key={entry.title} {...entry} act={() => save(entry)} />
      ))}
    </ul>
  );
}

export function ExportList({ chosen }: { chosen: Signal<FigureChoices | undefined> }) {
  const choices = chosen.value ?? USUAL_CHOICES;
  const [app, links] = [useApp(), useLinks()];
  const open = app.open.value;
  const pictures = pictureFiles(app, choices);
  const hasPreview = app.settings.lesson.value === undefined && !pictures[0]?.obstacle;
  const aboutLink = links.address.fitsInLink.value ? "Reopens this view" : "Too large a graph";
  return (
    <>
      {hasPreview && (
        <FigurePreview
          choices={choices}
          onChange={(next) => {
            chosen.value = next;
          }}
        />
      )}
      <div>
        {open.answer.isUnfinished.value && (
          <p class="small">The search has not finished: this is its best answer so far.</p>
        )}
        <FileItems entries={[...pictures, ...storyFiles(open, choices)]} />
        <FileItems entries={dataFiles(open)} />
        <ul class="rows">
          <MenuItem title="Copy link" about={aboutLink} act={() => links.copy()} />
          <MenuItem
            title="Save file"
            about="Reopens this view, at any size"
            act={() => links.saveFile()}
          />
          <EmbedItem />
        </ul>
      </div>
    </>
  );
}
