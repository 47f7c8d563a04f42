// Judges a result from the definitions alone, sharing no code with the engine.
import assert from "node:assert/strict";

const keyOf = (link, tail) => `${link} ${tail}`;

function loadsOf({ links, agents }, routes) {
  const loads = new Map();
  const routed = agents.map(() => 0);
  for (const route of routes) {
    const { from, to } = agents[route.agent];
    assert.deepEqual([route.vertices[0], route.vertices.at(-1)], [from, to]);
    assert.equal(new Set(route.vertices).size, route.links.length + 1, "a route repeats a vertex");
    for (const [at, id] of route.links.entries()) {
      const [tail, head] = route.vertices.slice(at, at + 2);
      const link = links[id];
      assert.ok(
        (link.from === tail && link.to === head) || (link.kind !== "arc" && link.from === head && link.to === tail),
      );
      loads.set(keyOf(id, tail), (loads.get(keyOf(id, tail)) ?? 0) + route.count);
    }
    routed[route.agent] += route.count;
  }
  assert.deepEqual(
    routed,
    agents.map(({ count = 1 }) => count),
  );
  return (link, tail) => loads.get(keyOf(link, tail)) ?? 0;
}

function canImprove(leaving, price, route) {
  const own = new Set(route.links.map((id, at) => keyOf(id, route.vertices[at])));
  const pays = route.links.reduce((sum, id, at) => sum + price(id, route.vertices[at + 1], own), 0);
  const best = new Map([[route.vertices[0], 0]]);
  const queue = new Set(best.keys());
  for (const at of queue) {
    queue.delete(at);
    for (const [id, head] of leaving.get(at) ?? []) {
      const through = best.get(at) + price(id, head, own);
      if (through >= (best.get(head) ?? pays)) continue;
      best.set(head, through);
      queue.add(head);
    }
  }
  return best.get(route.vertices.at(-1)) < pays;
}

/** The routes are valid, the totals are theirs, and each claim of the result holds. */
export function assertSound(instance, result, { testsEquilibrium = true } = {}) {
  const { crossing = 1, length: perLength = 0 } = instance.objective ?? {};
  const load = loadsOf(instance, result.routes);
  const leaving = new Map();
  let [cost, length] = [0, 0];
  for (const [id, { kind, from, to, weight = 1, length: size = 1 }] of instance.links.entries()) {
    cost += weight * load(id, from) * load(id, to);
    length += size * (load(id, from) + load(id, to));
    leaving.set(from, [...(leaving.get(from) ?? []), [id, to]]);
    if (kind !== "arc") leaving.set(to, [...(leaving.get(to) ?? []), [id, from]]);
  }
  assert.deepEqual(
    [result.cost, result.length, result.objective],
    [cost, length, crossing * cost + perLength * length],
  );
  assert.ok((result.lowerBound ?? 0) <= result.objective);
  if (result.status === "optimal") assert.equal(result.lowerBound, result.objective);
  if (result.status !== "stopped") assert.equal(result.nash, true);
  if (!result.nash || !testsEquilibrium) return;
  const price = (id, head, own) => {
    const { weight = 1, length: size = 1 } = instance.links[id];
    return crossing * weight * (load(id, head) - own.has(keyOf(id, head))) + perLength * size;
  };
  assert.ok(!result.routes.some((route) => canImprove(leaving, price, route)), "an agent can improve");
}
