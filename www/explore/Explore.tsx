import "./explore.css";
import { useSignal } from "@preact/signals";
import { useOpener } from "../files/open/opener";
import { useOpenGraph } from "../state/app";
import { lazy } from "../ui/lazy";
import { type Tab, Tabs } from "../ui/Tabs";
import { Caption } from "./Caption";
import { Announcement } from "./controls/Announcement";
import { KControl } from "./controls/KControl";
import { LambdaControl } from "./controls/LambdaControl";
import { Net } from "./controls/Net";
import { Story, type StorySize } from "./controls/Story";
import { Drawing } from "./Drawing";
import { GroupsTab } from "./groups/GroupsTab";
import { NoAnswer, Status } from "./Status";
import { ChosenVertex } from "./vertices/ChosenVertex";

const TABS: readonly Tab[] = [
  { title: "Groups", Panel: GroupsTab },
  { title: "Overlap", Panel: lazy(async () => (await import("./overlap/OverlapTab")).OverlapTab) },
  { title: "Data", Panel: lazy(async () => (await import("./data/DataTab")).DataTab) },
  { title: "Method", Panel: lazy(async () => (await import("./method/MethodTab")).MethodTab) },
];

/** `data-phase` and `data-map` tell styles and tests how far the answer and the layout have come. */
export function Explore() {
  const [{ settings, answer, layout }, opener] = [useOpenGraph(), useOpener()];
  const [storySize, tab] = [useSignal<StorySize>("short"), useSignal("Groups")];
  const phase = answer.phase.value;
  return (
    <div
      class="explore"
      data-view={settings.view.value}
      data-story={storySize.value}
      data-map={layout.progress.value === 1 ? "final" : "moving"}
      data-phase={opener.reading.value === undefined ? phase : "reading"}
    >
      <Caption tab={tab} />
      <div class="stage">
        <div class="drawing perishable">
          <Drawing />
        </div>
        <Status />
        <NoAnswer />
      </div>
      <div class="sliders">
        <LambdaControl isDetailed={storySize.value === "expanded"} />
        <KControl />
      </div>
      <Story size={storySize} />
      <Net />
      <section class="sidebar" aria-label="The answer" aria-busy={phase === "solving"}>
        <ChosenVertex />
        <Tabs label="Details" tabs={TABS} chosen={tab} />
      </section>
      <Announcement />
    </div>
  );
}
