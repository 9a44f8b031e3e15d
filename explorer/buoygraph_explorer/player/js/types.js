// The data that wire.py sends. drawing/items.py and story/chapters.py say what each field means.

/**
 * @typedef {[number, number]} Point
 * @typedef {"paper" | "soft" | "solid"} Fill
 * @typedef {"solid" | "dashed" | "dotted"} Stroke
 * @typedef {{tone: string | number, faded: boolean, vertices: number[], means: string,
 *   only: "" | "bundled" | "every edge", zooms: [number, number], spoils: boolean,
 *   hangs: number[]}} Mark
 * @typedef {Mark & {kind: "Plate", x: number, y: number, w: number, h: number,
 *   corner: number}} Plate
 * @typedef {Mark & {kind: "Node", x: number, y: number, radius: number, label: string,
 *   size: number, fill: Fill, width: number, arrives: boolean}} Disc
 * @typedef {Mark & {tail: string, head: string, width: number, stroke: Stroke,
 *   bend: number[]}} Tie
 * @typedef {Tie & {kind: "Edge"}} Edge
 * @typedef {Tie & {kind: "Band"}} Band
 * @typedef {Mark & {kind: "Hull", corners: string[], pad: number}} Hull
 * @typedef {Mark & {kind: "Loop", corners: string[], pad: number, width: number}} Loop
 * @typedef {Mark & {kind: "Arc", x: number, y: number, radius: number, start: number,
 *   sweep: number, width: number}} Arc
 * @typedef {Mark & {kind: "Bar", x: number, y: number, length: number, width: number,
 *   fill: Fill}} Bar
 * @typedef {Mark & {kind: "Line", points: Point[], width: number, stroke: Stroke}} Line
 * @typedef {Mark & {kind: "Box", x: number, y: number, w: number, h: number, lines: string[],
 *   size: number, fill: Fill, width: number, link: string}} Box
 * @typedef {Mark & {kind: "Text", x: number, y: number, text: string, size: number,
 *   anchor: "start" | "middle" | "end", bold: boolean}} Words
 * @typedef {Plate | Disc | Edge | Band | Hull | Loop | Arc | Bar | Line | Box | Words} Item
 * @typedef {{scale: number, left: number, top: number}} View  Pixels a unit, and where (0, 0) is.
 * @typedef {Map<string, Item | null>} Items
 * @typedef {[string, Item | null][]} Changes
 *
 * @typedef {{kind: "choice" | "cutset" | "pan" | "even_hole" | "hole", prompt: string,
 *   options: {text: string, correct: boolean, why: string}[], among: number[]}} Question
 * @typedef {[string, number | null][]} Parts  Of a caption, each with the vertex that it names.
 * @typedef {{parts: Parts, cite: string, box: Point | null, graph: Changes,
 *   picture: Changes}} SideStep
 * @typedef {SideStep & {line: number | null, tag: string, box: Point, lookAt: number[],
 *   question: Question | null, main: boolean, hasAside: boolean, aside: SideStep[] | null}} Step
 * @typedef {[string, number | null]} Place  A stage, and an atom or the whole graph.
 * @typedef {{place: Place, title: string, pseudocode: string[], suggestion: string,
 *   unlit: Changes, steps: Step[]}} Chapter
 * @typedef {{place: Place, step: number, why?: number, intro?: number}} Position  All from 1.
 * @typedef {{number: number, count: number, text: string, caption: string, talk: boolean,
 *   position: Position}} Page  Of a lesson or a talk.
 *
 * @typedef {{names: string[], edges: [number, number][], positions: Point[], title: string,
 *   description: string}} Graph
 * @typedef {{graph: Graph | null, radius: number, atoms: number, atomVertices: number[][],
 *   places: Place[], tour: Place[], verdicts: Verdict[]}} Story
 * @typedef {{text: string, tone: string, detail: string}} Verdict
 * @typedef {Record<string, Record<Fill, [string, string]>>} Theme  A tone's fill, and text on it.
 * @typedef {{stages: Record<string, string>, boxes: {graph: Point, picture: Point,
 *   example: Point, term: Point}, defaults: [string, object][],
 *   themes: Record<string, Theme>, series: number, faded: number,
 *   hullOpacity: number, plateOpacity: number, smallestText: number, spellingZoom: number,
 *   openings: Record<string, SideStep[]>,
 *   glossary: {name: string, spellings: string, definition: string, example: Changes}[],
 *   key: Record<string, {words: string, example: Changes}>}} Style
 */

export {};
