// What is where in the graph panel, for the editor.

/** @import {Graph, Point} from "./types.js" */

const BORDER = 20;

export const distance = (/** @type {Point} */ [x, y], /** @type {Point} */ [a, b]) =>
  Math.hypot(x - a, y - b);

/** @param {Point} point @param {Point} from @param {Point} to */
function distanceToSegment([x, y], [ax, ay], [bx, by]) {
  const along =
    ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
  const share = Math.max(0, Math.min(1, along));
  return distance([x, y], [ax + share * (bx - ax), ay + share * (by - ay)]);
}

export class Spots {
  /** @param {Graph} graph @param {Point} box @param {number} radius Of a vertex. */
  constructor(graph, box, radius) {
    this.graph = graph;
    this.box = box;
    this.radius = radius;
  }

  /** @param {Point} point @param {number} [except] */
  vertexAt(point, except) {
    let [nearest, least] = [-1, Math.max(this.radius + 5, 8)];
    this.graph.positions.forEach((position, v) => {
      if (v !== except && distance(point, position) < least)
        [nearest, least] = [v, distance(point, position)];
    });
    return nearest;
  }

  /** The vertex or the edge at this point. @param {Point} point */
  under(point) {
    const { edges, positions } = this.graph;
    const v = this.vertexAt(point);
    return v >= 0
      ? [v]
      : (edges.find(([a, b]) => distanceToSegment(point, positions[a], positions[b]) < 6) ?? []);
  }

  /** @param {Point} point @returns {Point} */
  inside(point) {
    const [x, y] = point.map((value, axis) =>
      Math.round(Math.max(BORDER, Math.min(this.box[axis] - BORDER, value))),
    );
    return [x, y];
  }

  /** Far from every vertex, but clear of the border. */
  emptiestPoint() {
    const [width, height] = this.box;
    /** @type {Point[]} */
    const candidates = Array.from({ length: 200 }, (_, i) => {
      const radius = 210 * Math.sqrt(1 - i / 200);
      return this.inside([
        width / 2 + radius * Math.sin(2.4 * i),
        height / 2 - radius * Math.cos(2.4 * i),
      ]);
    });
    const room = candidates.map((point) =>
      Math.min(150, ...this.graph.positions.map((other) => distance(point, other))),
    );
    return candidates[room.indexOf(Math.max(...room))];
  }
}
