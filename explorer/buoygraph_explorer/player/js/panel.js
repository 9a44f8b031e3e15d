// One canvas: it fits a panel's box, glides between scenes, and knows what is under the pointer.

import { Painter, outline, radians } from "./paint.js";

/** @import {Arc, Disc, Item, Items, Point, Style, Theme} from "./types.js" */

const GLIDE_MS = 480;
const MOST_GLIDING = 3000; // items; a larger scene changes at once

export class Panel {
  /** @param {HTMLCanvasElement} canvas @param {Point} box @param {Style} style */
  constructor(canvas, box, style) {
    this.canvas = canvas;
    this.context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.box = box;
    this.style = style;
    this.theme = style.themes.light;
    /** In painting order. @type {Map<string, Item>} */
    this.items = new Map();
    /** What the gliding items were when they set off. @type {Map<string, Disc | Arc>} */
    this.origins = new Map();
    this.departure = 0;
    /** @type {Set<number>} */
    this.pointed = new Set();
    /** Vertices with a halo of this tone. @type {Map<number, string>} */
    this.marked = new Map();
    /** Painted last, by the editor. @type {Item[]} */
    this.overlay = [];
    this.frame = 0;
    new ResizeObserver(() => this.repaint()).observe(canvas);
    document.fonts.addEventListener("loadingdone", () => this.repaint());
  }

  /** @param {Items} items @param {boolean} glide */
  show(items, glide) {
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const origins = new Map();
    if (glide && !calm && items.size <= MOST_GLIDING) {
      for (const [key, item] of items) {
        const old = this.current(key);
        if (item?.kind === "Arc" && item !== old) origins.set(key, old ?? { ...item, sweep: 0 });
        if (
          item?.kind === "Node" &&
          old?.kind === "Node" &&
          (old.x !== item.x || old.y !== item.y)
        ) {
          origins.set(key, old);
        }
      }
    }
    this.items = new Map();
    for (const [kind] of this.style.defaults) {
      for (const [key, item] of items) if (item?.kind === kind) this.items.set(key, item);
    }
    this.origins = origins;
    this.departure = performance.now();
    this.repaint();
  }

  /** An item as it is at this moment of the glide. @param {string} key @returns {Item | undefined} */
  current(key) {
    const item = this.items.get(key);
    const origin = this.origins.get(key);
    if (!origin || !item) return item;
    const time = Math.min(1, (performance.now() - this.departure) / GLIDE_MS);
    const mix = (/** @type {number} */ a, /** @type {number} */ b) =>
      a + (b - a) * (1 - (1 - time) ** 3);
    if (item.kind === "Arc" && origin.kind === "Arc") {
      const [y, radius] = [mix(origin.y, item.y), mix(origin.radius, item.radius)];
      const [start, sweep] = [mix(origin.start, item.start), mix(origin.sweep, item.sweep)];
      return { ...item, y, radius, start, sweep };
    }
    if (item.kind !== "Node") return item;
    return { ...item, x: mix(origin.x, item.x), y: mix(origin.y, item.y) };
  }

  /** @param {string} key @returns {Point} */
  centreOf = (key) => {
    const item = this.current(key);
    return item?.kind === "Node" ? [item.x, item.y] : [0, 0];
  };

  /** CSS pixels a unit, and where the box's corner is on the canvas. */
  get view() {
    const { clientWidth, clientHeight } = this.canvas;
    const scale = Math.min(clientWidth / this.box[0], clientHeight / this.box[1]);
    return {
      scale,
      left: (clientWidth - scale * this.box[0]) / 2,
      top: (clientHeight - scale * this.box[1]) / 2,
    };
  }

  repaint() {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (performance.now() - this.departure > GLIDE_MS) this.origins.clear();
      this.paint();
      if (this.origins.size) this.repaint();
    });
  }

  paint() {
    const { canvas, context } = this;
    const { scale, left, top } = this.view;
    const density = devicePixelRatio;
    canvas.width = Math.round(canvas.clientWidth * density); // which also clears it
    canvas.height = Math.round(canvas.clientHeight * density);
    context.setTransform(scale * density, 0, 0, scale * density, left * density, top * density);
    const painter = new Painter(
      context,
      this.style,
      this.theme,
      getComputedStyle(canvas).fontFamily,
      this.centreOf,
    );
    const anyHalo = this.pointed.size || this.marked.size;
    for (const key of this.items.keys()) {
      const item = /** @type {Item} */ (this.current(key));
      const tone = anyHalo ? this.haloOf(item) : undefined;
      if (tone) painter.halo(item, tone);
      painter.paint(item);
    }
    for (const item of this.overlay) painter.paint(item);
  }

  /** A group lights up for one of its vertices, and not for another group. @param {Item} item */
  haloOf({ kind, vertices }) {
    if (kind === "Node" && vertices.length === 1 && this.marked.has(vertices[0]))
      return this.marked.get(vertices[0]);
    const lit = vertices.filter((v) => this.pointed.has(v)).length;
    return lit && (lit === vertices.length || lit === this.pointed.size) ? "focus" : undefined;
  }

  /** @param {MouseEvent} event @returns {Point} */
  locate(event) {
    const { scale, left, top } = this.view;
    const corner = this.canvas.getBoundingClientRect();
    return [
      (event.clientX - corner.left - left) / scale,
      (event.clientY - corner.top - top) / scale,
    ];
  }

  /** The topmost item at this point that stands for something. @param {Point} point */
  itemAt([x, y]) {
    return [...this.items.values()].findLast((item) => {
      if (item.kind === "Box")
        return Math.abs(x - item.x) <= item.w / 2 && Math.abs(y - item.y) <= item.h / 2;
      if (!item.vertices.length) return false;
      if (item.kind === "Node") return Math.hypot(x - item.x, y - item.y) <= item.radius + 3;
      if (item.kind === "Arc") {
        const along = Math.atan2(y - item.y, x - item.x) - radians(item.start);
        const degrees = ((((along * 180) / Math.PI) % 360) + 360) % 360;
        return (
          degrees <= item.sweep &&
          Math.abs(Math.hypot(x - item.x, y - item.y) - item.radius) <= item.width / 2 + 3
        );
      }
      if (item.kind !== "Hull") return false;
      this.context.resetTransform();
      return this.context.isPointInPath(outline(item.corners.map(this.centreOf), item.pad), x, y);
    });
  }

  /** @param {Theme} theme */
  setTheme(theme) {
    this.theme = theme;
    this.repaint();
  }

  /** @param {Map<number, string>} marked */
  mark(marked) {
    if (marked.size || this.marked.size) this.repaint();
    this.marked = marked;
  }
}
