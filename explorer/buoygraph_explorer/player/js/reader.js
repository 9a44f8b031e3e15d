// Where we are in the story. Chapters may arrive late, and no key press is lost while one does.

import { Timeline } from "./timeline.js";

/** @import {Chapter, Place, Position, Style} from "./types.js" */

export const placeKey = (/** @type {Place} */ [stage, atom]) => `${stage}/${atom ?? "all"}`;

export class Reader {
  /** @param {Style} style @param {() => void} onMove Also called when a chapter is wanted. */
  constructor(style, onMove) {
    this.style = style;
    this.onMove = onMove;
    /** @type {Place[]} */
    this.places = [];
    /** @type {Map<string, Timeline>} */
    this.timelines = new Map();
    /** @type {Place} */
    this.place = ["graph", null];
    this.step = 1; // from 1; Infinity is the last step of a chapter that has not arrived
    this.owed = 0; // steps still to take
  }

  get timeline() {
    return this.timelines.get(placeKey(this.place));
  }

  get index() {
    return this.places.findIndex((place) => placeKey(place) === placeKey(this.place));
  }

  /** The chapters that are missing, of this one and those next to it. */
  get missing() {
    const near = [this.place, this.places[this.index + 1], this.places[this.index - 1]];
    return near.filter((place) => place && !this.timelines.has(placeKey(place)));
  }

  get atEnd() {
    return (
      this.index === this.places.length - 1 && this.step === this.timeline?.chapter.steps.length
    );
  }

  /** Start on another story, as near as possible to where we were. @param {Place[]} places */
  begin(places) {
    this.places = places;
    this.timelines.clear();
    if (this.index < 0) [this.place, this.step] = [this.nearest(this.place[0]), 1];
  }

  /** A stage's chapter for the atom on view, or else its first. @param {string} stage */
  nearest(stage) {
    const chapters = this.places.filter((place) => place[0] === stage);
    const atom = this.place[1];
    return (
      chapters.find((place) => atom !== null && place[1] === atom) ?? chapters[0] ?? this.places[0]
    );
  }

  /** @param {Chapter[]} chapters */
  receive(chapters) {
    for (const chapter of chapters) {
      const key = placeKey(chapter.place);
      if (!this.timelines.has(key)) this.timelines.set(key, new Timeline(chapter, this.style));
    }
    this.move(0);
  }

  /** @param {Position} position */
  go({ place, step }) {
    [this.place, this.step, this.owed] = [place, step, 0];
    this.move(0);
  }

  /** @param {number} steps */
  move(steps) {
    this.owed += steps;
    while (this.timeline) {
      const count = this.timeline.chapter.steps.length;
      const target = Math.min(this.step, count) + this.owed;
      this.step = Math.max(1, Math.min(target, count));
      const beyond = target - this.step;
      const next = beyond ? this.places[this.index + Math.sign(beyond)] : undefined;
      this.owed = next ? beyond - Math.sign(beyond) : 0;
      if (!next) break;
      [this.place, this.step] = [next, beyond > 0 ? 1 : Infinity];
    }
    this.timeline?.seek(this.step);
    this.onMove();
  }
}
