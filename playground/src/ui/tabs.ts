// The tabbed results panel. On a phone it is under the editor, and folds away to make room.

import { byId } from "./dom";

const TABS = ["console", "table", "conversion"] as const;
export type Tab = (typeof TABS)[number];

export class Tabs {
  current: Tab = "console";
  private readonly fold = byId("fold");

  constructor(private readonly onShow: (tab: Tab) => void) {
    TABS.forEach((tab, at) => {
      const handle = byId(`${tab}-tab`);
      handle.onclick = (): void => this.show(tab);
      handle.onkeydown = ({ key }): void => {
        const offset = { ArrowLeft: -1, ArrowRight: 1 }[key];
        const next = offset && TABS.at((at + offset) % TABS.length);
        if (!next) return;
        this.show(next);
        byId(`${next}-tab`).focus();
      };
    });
    this.fold.onclick = (): void => this.unfold(this.fold.getAttribute("aria-expanded") !== "true");
  }

  show(tab: Tab): void {
    this.current = tab;
    for (const each of TABS) {
      const handle = byId(`${each}-tab`);
      handle.setAttribute("aria-selected", String(each === tab));
      handle.tabIndex = each === tab ? 0 : -1;
      byId(`${each}-panel`).hidden = each !== tab;
    }
    byId("workbench").dataset.tab = tab;
    this.unfold(true);
    this.onShow(tab);
  }

  unfold(isOpen: boolean): void {
    this.fold.setAttribute("aria-expanded", String(isOpen));
    byId("workbench").classList.toggle("folded", !isOpen);
  }
}
