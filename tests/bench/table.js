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

/** As for the peers, a short run is repeated and the faster kept, so that compiling the WebAssembly is not counted. */
export function timed(run, repeats = 2) {
  let best = run();
  for (let done = 1; done < repeats && best.seconds < 5; done++)
    best = [best, run()].sort((a, b) => a.seconds - b.seconds)[0];
  return best;
}
