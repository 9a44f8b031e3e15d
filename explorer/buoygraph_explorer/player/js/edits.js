// The changes that can be made to a graph. Each returns a new graph, which makes undoing easy.

/** @import {Graph, Point} from "./types.js" */

/** A sample that is changed is no longer that sample. */
const UNTITLED = { title: "", description: "" };

/** @type {Graph} */
export const EMPTY_GRAPH = { names: [], edges: [], positions: [], ...UNTITLED };

/** Numbers if the graph has numbers; else a to z, a1 to z1, and so on. @param {string[]} names */
function freshName(names) {
  const taken = new Set(names);
  const numbered = names.length > 0 && names.every((name) => /^\d+$/.test(name));
  for (let i = 0; ; i += 1) {
    const name = numbered
      ? String(i + Number(!taken.has("0")))
      : String.fromCharCode(97 + (i % 26)) + (Math.floor(i / 26) || "");
    if (!taken.has(name)) return name;
  }
}

/** @param {Graph} graph @param {Point} at @returns {Graph} */
export function withVertex({ names, edges, positions }, at) {
  return { names: [...names, freshName(names)], edges, positions: [...positions, at], ...UNTITLED };
}

/** @param {Graph} graph @param {number} v @returns {Graph} */
export function withoutVertex({ names, edges, positions }, v) {
  const renumber = (/** @type {number} */ w) => w - Number(w > v);
  return {
    names: names.filter((_, w) => w !== v),
    edges: edges.filter((edge) => !edge.includes(v)).map(([a, b]) => [renumber(a), renumber(b)]),
    positions: positions.filter((_, w) => w !== v),
    ...UNTITLED,
  };
}

/** Adds the edge, or deletes it if it is there. @param {Graph} graph @param {number} u @param {number} v @returns {Graph} */
export function withEdgeFlipped(graph, u, v) {
  const edges = graph.edges.filter((edge) => !(edge.includes(u) && edge.includes(v)));
  if (edges.length === graph.edges.length) edges.push([Math.min(u, v), Math.max(u, v)]);
  return { ...graph, edges, ...UNTITLED };
}

/** @param {Graph} graph @param {number} v @param {Point} to @returns {Graph} */
export function withVertexMoved(graph, v, to) {
  return { ...graph, positions: graph.positions.with(v, to) };
}

/** @param {Graph} graph @param {number} v @param {string} name @returns {Graph} */
export function withVertexRenamed(graph, v, name) {
  return { ...graph, names: graph.names.with(v, name) };
}
