// Prints Markdown tables, as docs/benchmarks.md has them.
import { cpus } from "node:os";

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function heading(...titles) {
  console.log(`\n${cpus()[0].model}, Node ${process.version}\n`);
  row(...titles);
  row(...titles.map(() => "---"));
}

export const rounded = (value) => Number(value.toPrecision(2)).toLocaleString("en-US", { maximumFractionDigits: 4 });

export const whole = (value) => value.toLocaleString("en-US");

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

const faster = (one, other) => (other.seconds < one.seconds ? other : one);

/** As for the peers, a short run is repeated and the faster kept, so that compiling the WebAssembly is not counted. */
export function timed(run) {
  const first = run();
  return first.seconds < 5 ? faster(first, run()) : first;
}

/** The fastest of up to ten runs each, within about ten seconds. In turns, since a shared machine's speed drifts. */
export function timedInTurns(ours, theirs) {
  const runs = [ours, theirs];
  let best = runs.map((run) => run());
  for (let turns = 1; turns < 10 && turns * (best[0].seconds + best[1].seconds) < 10; turns++)
    best = runs.map((run, index) => faster(best[index], run()));
  return best;
}
