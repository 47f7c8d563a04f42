// Times each parameterized method as the rest of the instance grows a hundredfold, beside a general method.
import assert from "node:assert/strict";
import { orient, solve } from "ccmar";
import { GROWING } from "./growing.js";
import { heading, rounded, row } from "./table.js";

const TIME_LIMIT = 20;

function time(instance, method, isOrienting) {
  const run = () => (isOrienting ? orient : solve)(instance, { method, timeLimit: TIME_LIMIT });
  const results = [run()];
  while (results.length < 5 && results[0].seconds < 1) results.push(run());
  const [{ status, objective, orientable, guesses, parameter }] = results;
  return {
    seconds: Math.min(...results.map(({ seconds }) => seconds)),
    guesses,
    parameter,
    answer: status === "stopped" ? null : (objective ?? orientable),
  };
}

const milliseconds = ({ seconds }) => rounded(1000 * seconds);

heading(
  "Method",
  "Fixed",
  "Grows",
  "×1, ms",
  "×10, ms",
  "×100, ms",
  "Exponent",
  "Guesses, ×100",
  "Peer's time ÷ ours, ×100",
);

for (const { method, fixed, grows, make } of GROWING) {
  const isOrienting = method === "dense";
  const instances = [1, 10, 100].map(make);
  const runs = instances.map((instance) => time(instance, method, isOrienting));
  const peer = time(instances[2], isOrienting ? "auto" : "branch-and-bound", isOrienting);
  assert.ok(
    runs.every(({ answer }) => answer !== null),
    `${method} did not finish`,
  );
  assert.deepEqual(runs[2].parameter, runs[1].parameter, `the parameter of ${method} is not fixed`);
  assert.equal(runs[2].answer, peer.answer ?? runs[2].answer, `${method} and its peer disagree`);
  const ratio = `${peer.answer === null ? "over " : ""}${rounded(peer.seconds / runs[2].seconds)}`;
  row(
    `\`${method}\``,
    fixed,
    grows,
    ...runs.map(milliseconds),
    Math.log10(runs[2].seconds / runs[1].seconds).toFixed(1),
    runs[2].guesses?.toLocaleString("en-US") ?? "",
    ratio,
  );
}
