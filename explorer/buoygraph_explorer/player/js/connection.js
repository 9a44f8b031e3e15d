// The player's side of its talk with the app. app/workspace.py is the other side.
//
// Each message is the whole of what the browser knows, so one that Streamlit drops is made good by
// the next. The server replaces the graph only under a new document id, and an answer to an old
// revision is ignored.

import { autosave, autosaved, shelve, showAddress } from "./autosave.js";
import { Courier } from "./courier.js";
import { setAttribute } from "./dom.js";
import { Editor } from "./editor.js";
import { Inspector } from "./inspector.js";
import { Player } from "./player.js";
import { placeKey, positionKey } from "./reader.js";
import { Recents } from "./recents.js";
import { offerRecents } from "./recents_dialog.js";
import { copyLink, linkTo } from "./sharing.js";
import { OFFLINE, showWork } from "./work.js";

/** @import {Page, Place, Position, Story, Style} from "./types.js" */
/** @import {Finding} from "./inquiries.js" */
/** @import {Work} from "./work.js" */
/**
 * The story and the chapters are JSON. The story comes only if we have not said that we have it.
 * @typedef {{style: Style, serial: number, shortcut: string | null, document: string, first: boolean, revision: number,
 *   edition: string | null, story: string | null, chapters: string[], hole: number[],
 *   link: string | null, sample: string | null, work: Work, page: Page | null, stars: Position[],
 *   shelf: string | null, served: number,
 *   findings: Record<string, Finding<unknown> & {first: number}>,
 *   jump: Position & {id: string, short: boolean | null,
 *     lead?: {claim: string, copy: number[]}}}} Answer
 */

const IDLE_MS = 400;
const DRAWING_MS = 2000; // so soon after an edit another is likely, and the server is kept free for it
const MOST_FOR_EARLY_ASIDES = 80; // vertices; in a larger graph, an aside is written when it is opened

export class Connection {
  /** @param {HTMLElement} root @param {Style} style */
  constructor(root, style) {
    root.classList.add("in-app");
    this.player = new Player(root, style);
    this.recents = new Recents();
    this.editor = new Editor(this.player, (before) => {
      this.edited = performance.now();
      this.recents.changed(this.editor.graph, before);
      this.revise([]);
    });
    this.inspector = new Inspector(this.editor, () => this.inquire());
    /** @type {Courier<Answer>} */
    this.courier = new Courier(
      (answer) => this.receive(answer),
      () => this.sendAgain(),
    );
    this.document = "";
    this.revision = 0;
    this.heard = 0; // the latest revision that the server has
    /** The latest answer, if it has the story of the latest revision. @type {Answer | null} */
    this.answer = null;
    /** @type {number[]} */
    this.hole = [];
    /** Those that the server has not yet carried out. @type {({id: number, kind: string} & Record<string, unknown>)[]} */
    this.requests = [];
    this.jumped = "";
    this.asked = "";
    this.prefetched = "";
    this.serial = 0;
    this.sentRevision = 0;
    this.work = "opening";
    this.timer = 0;
    this.edited = -Infinity;
    this.player.onRender = () => this.moved();
    const { actions } = this.player;
    for (const kind of ["tidy", "export", "save", "suggestion", "star", "stop", "resume"])
      actions.set(kind, () => this.ask(kind));
    this.player.turnPage = (by) => this.ask("turn", { by });
    actions.set("link", () => this.answer && copyLink(this.link, this.player));
    actions.set("hole", () => this.pickHole());
    actions.set("recents", () => this.chooseRecent());
    actions.set("forget", () => {
      this.recents.clear();
      this.moved();
    });
    // A phone may end a hidden tab without another word.
    document.addEventListener("visibilitychange", () => document.hidden && this.save());
    addEventListener("pagehide", () => this.save());
  }

  get isSmall() {
    return (this.player.graph?.names.length ?? Infinity) <= MOST_FOR_EARLY_ASIDES;
  }

  get link() {
    return this.answer?.link ? linkTo(this.answer.link, this.player) : null;
  }

  /** @param {Answer} answer */
  receive(answer) {
    const { reader, readout } = this.player;
    const { courier } = this;
    if (!courier.accepts(answer)) return;
    const answered = answer.serial >= courier.sent;
    this.requests = this.requests.filter(({ id }) => id > answer.served);
    shelve(answer.shelf);
    const [sent, another] = [courier.sent, answer.document !== this.document];
    const story = answer.story && JSON.parse(answer.story);
    if (another && story) this.adopt(answer, story);
    const current = answer.document === this.document && answer.revision === this.revision;
    if (answer.document === this.document) this.heard = answer.revision;
    this.work = answer.work.state;
    if (current) this.inspector.inquiries.receive(answer.findings);
    // Until it has our revision, the server's work is on a graph that is no longer on view.
    if (current || this.work === "opening") showWork(readout, answer.work);
    if (current && this.work !== "opening") this.showVerdicts(answer.work);
    if (current && answer.edition && (story || answer.edition === this.answer?.edition))
      this.show(answer, story);
    else this.moved();
    // The server holds each answer back for a moment, so to ask again at once is no flood.
    const inquiring = this.work !== "halted" && this.inspector.inquiries.pending.length;
    const waiting =
      inquiring || ["opening", "working"].includes(this.work) || (another && this.requests.length);
    if (waiting && (answered || another) && courier.sent === sent) this.send([reader.place], false);
  }

  /** @param {Work} work */
  showVerdicts({ verdicts }) {
    this.player.readout.showVerdicts(verdicts);
    this.player.readout.verdicts.setAttribute("aria-busy", String(!verdicts.length));
  }

  /** @param {Answer} answer @param {Story | null} story */
  show(answer, story) {
    const { player, editor } = this;
    if (story && answer.edition !== this.answer?.edition) {
      player.begin(story);
      editor.radius = story.radius;
    }
    [this.answer, this.hole] = [answer, answer.hole];
    if (answer.sample) this.recents.settled.add(editor.graph);
    player.readout.showPage(answer.page);
    if (answer.jump.id !== this.jumped) {
      this.jumped = answer.jump.id;
      player.reader.short = answer.jump.short ?? player.reader.short;
      player.reader.go(answer.jump);
      if (answer.jump.lead) {
        this.inspector.test(answer.jump.lead.claim);
        editor.select(answer.jump.lead.copy);
      }
    }
    player.reader.receive(answer.chapters.map((text) => JSON.parse(text)));
  }

  /** Take the server's new graph. But a new session's first graph yields to the one we have.
   * @param {Answer} answer @param {Story} story */
  adopt(answer, story) {
    const { history } = this.editor;
    const saved = this.document ? null : autosaved(this.recents);
    if (this.document) this.save();
    [this.document, this.revision, this.heard] = [
      answer.document,
      answer.revision,
      answer.revision,
    ];
    this.answer = null;
    this.requests = this.requests.filter(({ kind }) => kind === "turn" && !answer.first);
    const shelf = answer.first && shelve();
    if (shelf) this.queue("restore", { shelf, resume: Boolean(saved || history.graph) });
    this.editor.selected = [];
    Object.assign(this.player.viewer, { chapter: "", still: false }); // so that the cameras start afresh
    // A sidebar list that has just chosen this graph would keep the arrow keys to itself.
    const chooser = document.activeElement;
    if (chooser instanceof HTMLElement && chooser.role === "combobox") chooser.blur();
    if (answer.first && saved) {
      Object.assign(history, { graph: saved.graph, past: saved.past, future: saved.future });
      Object.assign(this.player.reader, saved.position, { short: Boolean(saved.short) });
      this.hole = saved.hole;
    }
    if (answer.first && history.graph) {
      this.jumped = answer.jump.id;
      this.revise(this.hole);
      return;
    }
    history.change(story.graph);
    if (answer.first && !location.search && this.recents.known.length)
      this.player.readout.toast("Your graphs from last time are under Recent.");
  }

  inquire() {
    if (this.inspector.inquiries.fresh && this.document)
      this.send([this.player.reader.place], false);
  }

  chooseRecent() {
    const { player, editor, recents } = this;
    this.save();
    const others = recents.all.filter(({ id }) => id !== recents.idOf(editor.graph));
    offerRecents(player.root, player.style.boxes.graph, others, (recent) => {
      player.reader.go({ place: ["graph", null], step: 1 });
      editor.history.change(recents.take(recent));
      player.viewer.graph.camera.fit();
      editor.changed([]);
    });
  }

  /** The graph or its starting hole has changed, so all that we know about it is out of date. @param {number[]} hole */
  revise(hole) {
    const { reader } = this.player;
    [this.hole, this.answer] = [hole, null];
    this.revision += 1;
    this.player.readout.verdicts.setAttribute("aria-busy", "true");
    if (reader.place[0] === "graph" && reader.timelines.size) reader.stop = 1;
    reader.timelines.clear();
    this.player.graph = this.editor.history.graph;
    reader.move(0);
  }

  /** After any move or answer: ask for what is missing now, and for the rest when things are calm. */
  moved() {
    const { reader, readout } = this.player;
    this.editor.refresh();
    const own = this.recents.idOf(this.editor.graph);
    readout.part("[data-do=recents]").hidden = this.recents.known.every((id) => id === own);
    readout.root.classList.toggle("unstudied", !this.answer);
    const wanted = `${this.document} ${this.revision} ${this.answer?.edition} ${placeKey(reader.place)} ${reader.why > 0}`;
    const here = positionKey(reader.position);
    const starred = this.answer?.stars.some((star) => positionKey(star) === here);
    setAttribute(readout.part(".star"), "aria-pressed", Boolean(starred));
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.idle(), IDLE_MS);
    if (!reader.ready && wanted !== this.asked) this.send([reader.place], false);
    this.asked = reader.ready ? "" : wanted;
  }

  idle() {
    if (!this.player.root.isConnected) return;
    // A message makes Streamlit run the page again, and draw its dialog afresh under the pointer.
    if (document.querySelector("[role=dialog]")) return this.moved();
    if (!this.answer) return this.save();
    showAddress(this.link);
    this.save();
    const drawing = performance.now() - this.edited < DRAWING_MS;
    const missing = drawing ? [] : this.player.reader.missing(this.isSmall);
    // What the server was told to stop, it will not send, however often it is asked.
    const wanted = `${this.answer.edition} ${missing.map(placeKey)}`;
    if (["opening", "working", "halted"].includes(this.work)) return;
    if (
      this.work === "searching" ||
      this.courier.sidebarBehind ||
      (missing.length && wanted !== this.prefetched)
    )
      this.send(missing, true);
    else if (drawing) this.timer = window.setTimeout(() => this.idle(), DRAWING_MS);
    this.prefetched = wanted;
  }

  save() {
    const { history, graph } = this.editor;
    const { position, short } = this.player.reader;
    if (!this.document) return; // nothing has been shown, and what is saved is still wanted
    this.recents.keep(graph);
    autosave(history, { position, hole: this.hole, short, recent: this.recents.idOf(graph) });
  }

  /** @param {Place[]} want @param {boolean} idle */
  send(want, idle) {
    const { document, revision, hole, requests } = this;
    const asides = (idle && this.isSmall) || this.player.reader.why > 0;
    clearTimeout(this.timer); // the answer sets it again
    const graph = this.heard === revision ? null : this.editor.history.graph;
    const isEdit = graph && revision !== this.sentRevision;
    const questions = this.inspector.inquiries.questions();
    this.sentRevision = revision;
    const message = {
      serial: (this.serial += 1),
      edition: this.answer?.edition ?? null,
      jumped: this.jumped,
      document,
      revision,
      graph,
      hole,
      want,
      idle,
      asides,
      requests,
      questions,
    };
    const quick =
      (isEdit || Object.keys(questions).length) && !requests.length && this.work !== "opening";
    this.courier.send(message, Boolean(quick));
  }

  sendAgain() {
    const { readout, reader, root } = this.player;
    if (!root.isConnected) return;
    if (!reader.ready || this.requests.length) showWork(readout, OFFLINE);
    this.send([reader.place], false);
  }

  /** @param {string} kind @param {object} details */
  queue(kind, details) {
    const { reader, graphPanel } = this.player;
    const view = {
      position: reader.position,
      short: reader.short,
      everyEdge: graphPanel.everyEdge,
    };
    this.requests.push({ id: (this.serial += 1), kind, ...view, ...details });
  }

  /** @param {string} kind */
  ask(kind, details = {}) {
    this.queue(kind, details);
    this.send([this.player.reader.place], false);
  }

  pickHole() {
    const { reader, quiz, graphPanel, graph } = this.player;
    reader.go({ place: reader.place, step: 1 });
    if (this.player.viewer.width === "picture") this.player.viewer.choose("both");
    const among = [...graphPanel.items.values()].flatMap((item) =>
      item.kind === "Node" && !item.faded ? item.vertices : [],
    );
    const prompt = "Click the vertices of a hole in this atom, in any order.";
    quiz.ask({ kind: "hole", prompt, options: [], among }, graph, (answer) => {
      quiz.close();
      if (!answer?.cycle) return;
      reader.stop =
        (reader.timeline?.chapter.steps.findIndex(({ tag }) => tag === "hole") ?? 0) + 1;
      this.revise(answer.cycle);
    });
  }
}
