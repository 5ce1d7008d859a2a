import "./explore.css";
import { useState } from "preact/hooks";
import { useOpener } from "../files/open/opener";
import { useOpenGraph } from "../state/app";
import { lazy } from "../ui/lazy";
import { type Tab, Tabs } from "../ui/Tabs";
import { Caption } from "./Caption";
import { Settings } from "./controls/Settings";
import { Story } from "./controls/Story";
import { Drawing } from "./Drawing";
import { GroupList } from "./groups/GroupList";
import { Comparison } from "./method/Comparison";
import { Score } from "./method/Score";
import { HeatMap } from "./overlap/HeatMap";
import { NoAnswer, Status } from "./Status";
import { ChosenVertex } from "./vertices/ChosenVertex";

const DETAILS: readonly Tab[] = [
  { title: "Subgraphs", Panel: GroupList },
  { title: "Overlaps", Panel: HeatMap },
  { title: "Shared", Panel: lazy(async () => (await import("./overlap/UpSet")).UpSet) },
  { title: "Compare", Panel: Comparison },
];

const KNOWN: Tab = {
  title: "Known",
  Panel: lazy(async () => (await import("./data/Known")).Known),
};

/** A gallery graph without attributes has nothing to be compared with. */
function Details() {
  const { entry, graph } = useOpenGraph();
  const canKnow = !entry.value || graph.value.attributes || graph.value.lists;
  return <Tabs label="Details" tabs={canKnow ? [...DETAILS, KNOWN] : DETAILS} />;
}

/** `data-phase` tells styles and tests how far the answer has come. */
export function Explore() {
  const [{ settings, answer, k, layout }, opener] = [useOpenGraph(), useOpener()];
  const [isStoryOpen, setStoryOpen] = useState(false);
  return (
    <div
      class="explore"
      data-view={settings.view.value}
      data-map={layout.progress.value === 1 ? "final" : "moving"}
      data-many={k.value > 7}
      data-story={isStoryOpen ? "open" : undefined}
      data-phase={opener.reading.value !== undefined ? "reading" : answer.phase.value}
    >
      <div class="stage-heading">
        <Caption />
        <Status />
      </div>
      <div class="stage">
        <div class="drawing perishable">
          <Drawing />
        </div>
        <NoAnswer />
      </div>
      <Story isOpen={isStoryOpen} setOpen={setStoryOpen} />
      <div class="sidebar">
        <Settings />
        <section
          class="results perishable"
          aria-label="The answer"
          aria-busy={answer.phase.value === "solving"}
        >
          <Score />
          <ChosenVertex />
          <Details />
        </section>
      </div>
    </div>
  );
}
