// Starts the player in an exported page, which holds the whole run.

import { find } from "./dom.js";
import { Player } from "./player.js";

const run = JSON.parse(find(document, "#run", HTMLScriptElement).text);
const player = new Player(find(document, ".player", HTMLElement), run.style);
player.setTheme(matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
player.begin(run.story);
player.readout.showVerdicts(run.story, null);
player.reader.go(run.start);
player.reader.receive(run.chapters);
