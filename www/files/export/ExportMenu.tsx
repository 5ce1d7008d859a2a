import { lazy } from "../../ui/lazy";
import { Menu } from "../../ui/Menu";

const ExportList = lazy(async () => (await import("./ExportList")).ExportList);

export const ExportMenu = () => <Menu name="Export">{(menu) => <ExportList menu={menu} />}</Menu>;
