import { IconButton } from "../ui/IconButton";
import { recall, remember } from "../ui/preferences";

const KEY = "topdense.theme";

export function restoreTheme() {
  const theme = recall(KEY);
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
}

function switchTheme() {
  const theme =
    getComputedStyle(document.documentElement).colorScheme === "dark" ? "light" : "dark";
  document.documentElement.dataset.theme = theme;
  remember(KEY, theme);
}

/** Overrules the system's theme: a projector may need the other one. */
export function ThemeSwitch() {
  return <IconButton icon="contrast" label="Switch between light and dark" onClick={switchTheme} />;
}
