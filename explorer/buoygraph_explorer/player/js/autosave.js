// Keeps the graph, its recent history and the step in this tab, so that a reload loses nothing.

/** @import {EditHistory} from "./history.js" */
/** @import {Graph, Position} from "./types.js" */
/** @typedef {{graph: Graph, past: Graph[], future: Graph[], position: Position, hole: number[]}} Saved */

const SAVE_KEY = "buoygraph";
const SAVE_FORMAT = 1;

/** @param {EditHistory} history @param {Position} position @param {number[]} hole */
export function autosave({ graph, past, future }, position, hole) {
  for (const kept of [30, 0]) {
    const recent = (/** @type {Graph[]} */ graphs) =>
      graphs.slice(graphs.length - Math.min(kept, graphs.length));
    const saved = {
      format: SAVE_FORMAT,
      address: location.search,
      graph,
      past: recent(past),
      future: recent(future),
      position,
      hole,
    };
    try {
      sessionStorage.setItem(SAVE_KEY, JSON.stringify(saved));
      return;
    } catch {
      // Storage is full or forbidden. Try without the history, and then do without.
    }
  }
}

/** What was saved, unless the tab has since been sent to another link. @returns {Saved | null} */
export function autosaved() {
  try {
    const saved = JSON.parse(sessionStorage.getItem(SAVE_KEY) ?? "null");
    return saved?.format === SAVE_FORMAT && saved.address === location.search && saved.graph
      ? saved
      : null;
  } catch {
    return null;
  }
}
