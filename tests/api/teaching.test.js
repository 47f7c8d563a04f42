import assert from "node:assert/strict";
import { test } from "node:test";
import { compareRules, simulate, solve } from "ccmar";
import { triangle } from "./cases.js";

test("a simulation is seeded, and routes of cost 0 never meet", () => {
  const run = simulate(triangle, { runs: 50, seed: 3, trace: true, profiles: 10 });
  assert.deepEqual(run, simulate(triangle, { runs: 50, seed: 3, trace: true, profiles: 10 }));
  assert.notDeepEqual(run.meetings, simulate(triangle, { runs: 50, seed: 4 }).meetings);
  assert.deepEqual([run.cost, run.drivers.length, run.trace.length, run.survey.length], [3, 6, run.meetings[0], 10]);
  assert.equal(Math.max(...run.meetings), 3);
  assert.equal(Math.max(...simulate(triangle, { routes: solve(triangle), runs: 500 }).meetings), 0);
  assert.throws(() => simulate("a -- b\nagent a b 9000000"), /scale the counts down/);
});

test("the rules are compared beside the optimum", () => {
  const { starts, optimum, rules } = compareRules(triangle, { starts: 200 });
  assert.deepEqual([starts, optimum], [200, 0]);
  assert.deepEqual(
    rules.map(({ rule, best, worst }) => [rule, best, worst]),
    ["round-robin", "largest-gain", "smallest-gain", "random"].map((rule) => [rule, 0, 3]),
  );
});
