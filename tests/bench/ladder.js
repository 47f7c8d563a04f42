// Times exact solves beside three general solvers: `ladder.js [SEED...]`. Seeds give fresh instances of the same families.
import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { solve } from "ccmar";
import { root } from "../../cmake/setup/shell.js";
import { caseText } from "../api/cases.js";
import { freshLike } from "./families.js";
import { GENERAL, runGeneral } from "./peers/run.js";
import { plotTimes } from "./plot.js";
import { geometricMean, heading, rounded, row, timed, whole } from "./table.js";

const TIME_LIMIT = Number(process.env.CCMAR_PEER_SECONDS ?? 60);

/** Only the best peer matters, so each runs no longer than the best before it. */
function bestPeer(name, instance, optimum) {
  let best = { peer: "none", seconds: TIME_LIMIT };
  for (const peer of Object.keys(GENERAL)) {
    const { optimal, cost, seconds } = runGeneral(peer, instance, Math.ceil(best.seconds));
    if (optimal) assert.equal(cost, optimum, `${peer} disagrees on ${name}`);
    if (optimal && seconds < best.seconds) best = { peer, seconds };
  }
  return best;
}

const seeds = process.argv.slice(2).map(Number);
const names = readdirSync(join(root, "tests/cases/ladder")).map((file) => file.replace(".json", ""));
const results = [];
heading("Instance", "Optimum", "ccmar, s", "Best peer", "Its time, s", "Ratio");
for (const seed of seeds.length > 0 ? seeds : [undefined]) {
  for (const family of names) {
    const name = seed === undefined ? family : `${family}, seed ${seed}`;
    const instance = seed === undefined ? JSON.parse(caseText(`ladder/${family}.json`)) : freshLike(family, seed);
    const ours = timed(() => solve(instance, { timeLimit: 60 }));
    assert.equal(ours.status, "optimal", `${name} was not proved`);
    const { peer, seconds } = bestPeer(name, instance, ours.objective);
    const over = peer === "none" ? "over " : "";
    results.push({ name, ours: ours.seconds, theirs: seconds, isOpen: peer === "none" });
    row(
      name,
      whole(ours.objective),
      rounded(ours.seconds),
      peer,
      over + rounded(seconds),
      over + rounded(seconds / ours.seconds),
    );
  }
}
const ratios = results.map(({ ours, theirs }) => theirs / ours);
console.log(
  `\nGeometric mean ${rounded(geometricMean(ratios))}, least ${rounded(Math.min(...ratios))}. The plot is build/ladder.svg.`,
);
writeFileSync(join(root, "build/ladder.svg"), plotTimes(results));
