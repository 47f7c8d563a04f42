// Times exact solves of 30 vertices and 12 agents, which the page does while its user edits.
import assert from "node:assert/strict";
import { generate, solve } from "ccmar";
import { heading, rounded, row } from "./table.js";

const FAMILIES = {
  random: (seed) => generate("random", { vertices: 30, edges: 26 + (seed % 20), arcs: seed % 11, agents: 12, seed }),
  aisles: (seed) => generate("aisles", { rows: 5, columns: 6, agents: 12, seed }),
  forest: (seed) => generate("forest", { layers: 3, trees: 2, size: 5, agents: 12, seed }),
};

heading("Family, 200 seeds", "Length factor", "Median, ms", "Slowest, ms");
for (const [family, make] of Object.entries(FAMILIES)) {
  for (const length of [0, 1]) {
    const results = Array.from({ length: 200 }, (_, seed) => solve(make(seed + 1), { length }));
    assert.ok(results.every(({ status }) => status === "optimal"));
    const times = results.map(({ seconds }) => 1000 * seconds).sort((a, b) => a - b);
    row(family, length, rounded(times[100]), rounded(times.at(-1)));
  }
}
