import { useSignal } from "@preact/signals";
import { lazy } from "../../ui/lazy";
import { Menu } from "../../ui/Menu";
import type { FigureChoices } from "./exports";

const ExportList = lazy(async () => (await import("./ExportList")).ExportList);

export function ExportMenu() {
  // Here, so that the choices outlast the list.
  const chosen = useSignal<FigureChoices | undefined>(undefined);
  return (
    <Menu name="Export">
      <ExportList chosen={chosen} />
    </Menu>
  );
}
