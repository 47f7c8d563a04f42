// Times `nash` and `solve` on the Moving AI maps beside the native baseline: `maps.js [MAP...]`.
import assert from "node:assert/strict";
import { nash, read, solve } from "ccmar";
import { asFiles, MOVING_AI, movingAiPaths, needsMovingAi } from "../api/cases.js";
import { runBaseline } from "./peers/run.js";
import { heading, rounded, row, timedInTurns, whole } from "./table.js";

const REPLANNING_SECONDS = 60;

function measure(map) {
  const alone = read(asFiles(movingAiPaths(map)));
  const both = read(alone, { length: 1 });
  const timeLimit = alone.vertices.length > 20_000 ? 15 : 3;
  const [settled, peerSettled] = timedInTurns(
    () => nash(both),
    () => runBaseline(both).equilibrium,
  );
  const [optimum, peerAlone] = timedInTurns(
    () => solve(alone),
    () => runBaseline(alone).equilibrium,
  );
  assert.equal(settled.status, "equilibrium");
  assert.deepEqual([optimum.status, optimum.cost], ["optimal", MOVING_AI[map][3]]);
  const best = solve(both, { timeLimit });
  return {
    map,
    timeLimit,
    settled,
    peerSettled,
    optimum,
    best,
    peer: runBaseline(both, REPLANNING_SECONDS),
    peerAlone,
  };
}

if (needsMovingAi.skip) {
  console.log(`Skipping the maps: ${needsMovingAi.skip}.`);
} else {
  const runs = (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MOVING_AI)).map(measure);
  heading("Map", "Vertices", "Agents", "`nash`, s", "Baseline, s", "Ratio");
  for (const { map, settled, peerSettled } of runs) {
    const [vertices, , agents] = MOVING_AI[map];
    const seconds = [settled.seconds, peerSettled.seconds, peerSettled.seconds / settled.seconds];
    row(map, whole(vertices), whole(agents), ...seconds.map(rounded));
  }
  heading("Map", "Limit, s", "`solve`", "Baseline", "Lower bound", "Crossings alone + shortest", "Gap");
  for (const { map, timeLimit, best, optimum, peer } of runs) {
    const figures = [best.objective, peer.replanned.objective, best.lowerBound, optimum.cost + peer.shortest.length];
    row(map, timeLimit, ...figures.map(whole), `${(100 * best.gap).toFixed(1)}%`);
  }
  heading("Map", "Optimum", "`solve`, s", "Baseline's equilibrium, s", "Ratio", "Length ÷ shortest");
  for (const { map, optimum, peer, peerAlone } of runs) {
    const seconds = [optimum.seconds, peerAlone.seconds, peerAlone.seconds / optimum.seconds];
    row(map, whole(optimum.cost), ...seconds.map(rounded), (optimum.length / peer.shortest.length).toFixed(2));
  }
}
