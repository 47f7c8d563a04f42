// Times `solve` and `nash` on the Moving AI maps, where they are at hand.
import { info, nash, read, solve } from "ccmar";
import { asFiles, MOVING_AI, movingAiPaths, needsMovingAi } from "../api/cases.js";
import { heading, rounded, row } from "./table.js";

if (needsMovingAi.skip) {
  console.log(`Skipping the maps: ${needsMovingAi.skip}.`);
} else {
  heading(
    "Map",
    "Vertices",
    "Agents",
    "Optimum",
    "`solve`, s",
    "Its length ÷ shortest",
    "`nash --length 1`, s",
    "Its crossing cost",
  );
  for (const map of Object.keys(MOVING_AI)) {
    const instance = read(asFiles(movingAiPaths(map)));
    const { vertices, agents } = info(instance);
    const shortest = nash(instance, { timeLimit: 0 });
    const best = solve(instance);
    const settled = nash(instance, { length: 1 });
    const whole = (value) => value.toLocaleString("en-US");
    row(
      map,
      ...[vertices, agents, best.cost].map(whole),
      rounded(best.seconds),
      (best.length / shortest.length).toFixed(2),
      rounded(settled.seconds),
      whole(settled.cost),
    );
  }
}
