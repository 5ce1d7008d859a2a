import { IconButton } from "../ui/IconButton";

function switchTheme() {
  const page = document.documentElement;
  page.dataset.theme = getComputedStyle(page).colorScheme === "dark" ? "light" : "dark";
}

/** Overrules the system's theme for this visit: a projector may need the other one. */
export function ThemeSwitch() {
  return <IconButton icon="contrast" label="Switch between light and dark" onClick={switchTheme} />;
}
