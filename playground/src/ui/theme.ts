// The light or dark theme, which follows the system's setting until the user chooses one.

import { loadPreference, savePreference } from "../programs/preferences";

const KEY = "lousa.theme";
const root = document.documentElement;

export function restoreTheme(): void {
  const theme = loadPreference("localStorage", KEY);
  if (theme === "light" || theme === "dark") root.dataset.theme = theme;
}

export function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
  savePreference("localStorage", KEY, root.dataset.theme);
}
