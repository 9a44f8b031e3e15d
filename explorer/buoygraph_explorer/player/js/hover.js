// Pointing at a vertex lights its arc, bag and atom in both panels, and the other way round.

import { find } from "./dom.js";

/** @import {Panel} from "./panel.js" */

/**
 * @param {HTMLElement} root
 * @param {Panel[]} panels
 * @param {(v: number) => string | undefined} nameOf
 */
export function linkPanels(root, panels, nameOf) {
  const tooltip = find(root, ".tooltip", HTMLElement);
  let pointed = "";

  /** @param {number[]} vertices */
  function point(vertices) {
    if (pointed === vertices.join()) return;
    pointed = vertices.join();
    for (const panel of panels) {
      panel.pointed = new Set(vertices);
      panel.repaint();
    }
  }

  for (const panel of panels) {
    panel.canvas.addEventListener("pointermove", (event) => {
      const item = event.buttons ? undefined : panel.itemAt(panel.locate(event));
      point(item?.vertices ?? []);
      panel.canvas.style.cursor =
        item?.kind === "Node" || (item?.kind === "Box" && item.link) ? "pointer" : "";
      const name =
        item?.vertices.length === 1 && item.kind !== "Hull" ? nameOf(item.vertices[0]) : undefined;
      tooltip.hidden = name === undefined || (item?.kind === "Node" && item.label === name);
      tooltip.textContent = name ?? "";
      const corner = root.getBoundingClientRect();
      tooltip.style.left = `${event.clientX - corner.left}px`;
      tooltip.style.top = `${event.clientY - corner.top}px`;
    });
    panel.canvas.addEventListener("pointerleave", () => {
      point([]);
      tooltip.hidden = true;
    });
  }
}
