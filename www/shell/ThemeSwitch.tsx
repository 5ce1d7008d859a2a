import { IconButton } from "../ui/IconButton";

const KEY = "topdense.theme";

// With storage blocked, a theme lasts for the visit.
function unlessBlocked<Result>(act: () => Result): Result | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

export function restoreTheme() {
  const theme = unlessBlocked(() => localStorage.getItem(KEY));
  if (theme === "light" || theme === "dark") document.documentElement.dataset.theme = theme;
}

function switchTheme() {
  const theme =
    getComputedStyle(document.documentElement).colorScheme === "dark" ? "light" : "dark";
  document.documentElement.dataset.theme = theme;
  unlessBlocked(() => localStorage.setItem(KEY, theme));
}

/** Overrules the system's theme: a projector may need the other one. */
export function ThemeSwitch() {
  return <IconButton icon="contrast" label="Switch between light and dark" onClick={switchTheme} />;
}
