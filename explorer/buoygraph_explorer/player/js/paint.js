// Paints the items of a panel on a canvas, in the panel's own units.

/** @import {Arc, Box, Disc, Edge, Hull, Item, Line, Point, Style, Theme, Words} from "./types.js" */

const TURN = 2 * Math.PI;

/** Canvas angles start at the right; ours are degrees from the top. @param {number} degrees */
export const radians = (degrees) => ((degrees - 90) * Math.PI) / 180;

/** All points within `pad` of a clockwise convex polygon. @param {Point[]} corners @param {number} pad */
export function outline(corners, pad) {
  const path = new Path2D();
  const outwards = corners.map(([x, y], i) => {
    const [nextX, nextY] = corners[(i + 1) % corners.length];
    return Math.atan2(nextY - y, nextX - x) - TURN / 4;
  });
  corners.forEach(([x, y], i) => {
    const from = outwards.at(i - 1) ?? 0;
    const turn = corners.length === 1 ? TURN : (outwards[i] - from + 2 * TURN) % TURN;
    // While vertices glide, a corner may turn the wrong way for a moment.
    path.arc(x, y, pad, from, from + (corners.length > 2 && turn > TURN / 2 ? 0 : turn));
  });
  path.closePath();
  return path;
}

export class Painter {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Style} style
   * @param {Theme} theme
   * @param {string} font
   * @param {(key: string) => Point} centreOf
   */
  constructor(context, style, theme, font, centreOf) {
    this.context = context;
    this.style = style;
    this.theme = theme;
    this.font = font;
    this.centreOf = centreOf;
  }

  /** @param {string | number} tone */
  swatch(tone) {
    return this.theme[typeof tone === "number" ? tone % this.style.series : tone];
  }

  /** @param {Item} item */
  paint(item) {
    const { context } = this;
    context.globalAlpha = item.faded ? this.style.faded : 1;
    context.strokeStyle = context.fillStyle = this.swatch(item.tone).solid[0];
    if (item.kind === "Hull") this.hull(item);
    else if (item.kind === "Edge") this.line(item, [item.tail, item.head].map(this.centreOf));
    else if (item.kind === "Line") this.line(item, item.points);
    else if (item.kind === "Arc") this.arc(item, item.width);
    else if (item.kind === "Text") this.words(item);
    else this.shape(item);
  }

  /** A glow behind an item that is pointed at. @param {Item} item @param {string} tone */
  halo(item, tone) {
    const { context } = this;
    context.globalAlpha = 0.5;
    context.strokeStyle = this.swatch(tone).solid[0];
    context.lineWidth = item.kind === "Hull" ? 4 : 14;
    if (item.kind === "Hull") context.stroke(outline(item.corners.map(this.centreOf), item.pad));
    else if (item.kind === "Arc") this.arc(item, item.width + 10);
    else if (item.kind === "Line") this.line({ width: item.width + 8, dashed: false }, item.points);
    else if (item.kind === "Node" || item.kind === "Box") {
      this.trace(item);
      context.stroke();
    }
  }

  /** @param {Hull} hull */
  hull(hull) {
    this.context.globalAlpha *= this.style.hullOpacity;
    this.context.fill(outline(hull.corners.map(this.centreOf), hull.pad));
  }

  /** @param {Pick<Edge | Line, "width" | "dashed">} line @param {Point[]} points */
  line({ width, dashed }, points) {
    const { context } = this;
    context.lineWidth = width;
    if (dashed) context.setLineDash([4 + width, 3 + width]);
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
    context.stroke();
    if (dashed) context.setLineDash([]);
  }

  /** @param {Arc} arc @param {number} width */
  arc({ x, y, radius, start, sweep }, width) {
    this.context.lineWidth = width;
    this.context.beginPath();
    this.context.arc(x, y, radius, radians(start), radians(start + sweep));
    this.context.stroke();
  }

  /** @param {Disc | Box} item */
  trace(item) {
    this.context.beginPath();
    if (item.kind === "Node") this.context.arc(item.x, item.y, item.radius, 0, TURN);
    else {
      const corner = Math.min(9, item.w / 3, item.h / 3);
      this.context.roundRect(item.x - item.w / 2, item.y - item.h / 2, item.w, item.h, corner);
    }
  }

  /** @param {Disc | Box} item */
  shape(item) {
    const { context } = this;
    const [fill, ink] = this.swatch(item.tone)[item.fill];
    this.trace(item);
    if (item.faded) {
      // Edges must not show through.
      context.globalAlpha = 1;
      context.fillStyle = this.swatch("ink").paper[0];
      context.fill();
      context.globalAlpha = this.style.faded;
    }
    context.fillStyle = fill;
    context.fill();
    context.lineWidth = item.width;
    if (item.width) context.stroke();
    context.fillStyle = ink;
    const lines = item.kind === "Node" ? [item.label] : item.lines;
    lines.forEach((text, i) => {
      const y = item.y + 1.25 * item.size * (i - (lines.length - 1) / 2);
      if (text) this.words({ ...item, y, text, anchor: "middle", bold: item.kind === "Node" });
    });
  }

  /** @param {Pick<Words, "x" | "y" | "text" | "size" | "anchor" | "bold">} words */
  words({ x, y, text, size, anchor, bold }) {
    this.context.font = `${bold ? 600 : 400} ${size}px ${this.font}`;
    this.context.textAlign = anchor === "middle" ? "center" : anchor;
    this.context.fillText(text, x, y + 0.32 * size);
  }
}
