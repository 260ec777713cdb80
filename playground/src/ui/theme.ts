// Light or dark: as the system has it, until the user chooses.

import { recall, remember } from "../programs/preferences";

const KEY = "lousa.theme";
const root = document.documentElement;

export function restoreTheme(): void {
  const theme = recall("localStorage", KEY);
  if (theme === "light" || theme === "dark") root.dataset.theme = theme;
}

export function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
  remember("localStorage", KEY, root.dataset.theme);
}
