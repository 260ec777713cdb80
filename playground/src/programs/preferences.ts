// Stores small preferences. Failures are ignored, since the browser may forbid storage.

type Area = "localStorage" | "sessionStorage";

export function loadPreference(area: Area, key: string): string | null {
  try {
    return window[area].getItem(key);
  } catch {
    return null;
  }
}

export function savePreference(area: Area, key: string, value: string): void {
  try {
    window[area].setItem(key, value);
  } catch {
    // The preference then lasts only until the page is closed.
  }
}
