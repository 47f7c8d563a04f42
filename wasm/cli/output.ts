// Answers as people read them.
import type { BigCount, CheckResult, Info, NashResult, Path, Progress, Result, Totals } from "../types.js";

const MOST_ROWS = 20;

/** Names and file names must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (letter) => `\\x${letter.charCodeAt(0).toString(16).padStart(2, "0")}`);
}

export function warn(message: string): void {
  console.error(`warning: ${printable(message)}`);
}

export const figure = (value: BigCount) => BigInt(value).toLocaleString("en-US");

export function table(rows: string[][]): string {
  const width = (column: number) =>
    Math.max(...rows.map((row) => (row.length > column + 1 ? (row[column]?.length ?? 0) : 0)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(width(column)))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

function listing<Item>(items: Item[], row: (item: Item) => string[]): string {
  const more = items.length > MOST_ROWS ? `\nand ${figure(items.length - MOST_ROWS)} more; --json gives them all` : "";
  return table(items.slice(0, MOST_ROWS).map(row)) + more;
}

function describePath({ vertices }: Path): string {
  const shown =
    vertices.length > 12 ? [...vertices.slice(0, 4), `(${vertices.length - 8} more)`, ...vertices.slice(-4)] : vertices;
  return printable(shown.join(" → "));
}

const describeAgent = ({ agent, count }: { agent: number; count: number }) =>
  `agents[${agent}]${count > 1 ? ` ×${figure(count)}` : ""}`;

const totalRows = ({ cost, length, objective }: Totals) => [
  ["Crossing cost", figure(cost)],
  ["Total length", figure(length)],
  ["Objective", figure(objective)],
];

const HEADLINES = {
  optimal: "Optimal, proved.",
  equilibrium: "Equilibrium, verified: no agent gains by moving.",
  stopped: "Stopped: these are the best routes found so far.",
};

export function describeResult(result: Result & Partial<Progress> & Partial<NashResult>): string {
  const rows = totalRows(result);
  if (result.lowerBound !== undefined) rows.push(["Lower bound", figure(result.lowerBound)]);
  if (result.steps !== undefined)
    rows.push(["Steps", `${figure(result.steps)}, from an objective of ${figure(result.startingObjective ?? 0)}`]);
  rows.push(["Time", `${result.seconds.toFixed(3)} s`]);
  const routes = listing(result.routes, (route) => [describeAgent(route), describePath(route)]);
  return `${HEADLINES[result.status]}\n${table(rows)}\n\n${routes}`.trimEnd();
}

export function describeProgress({ seconds, objective, lowerBound }: Progress): string {
  return `${seconds.toFixed(1)} s: best ${figure(objective)}, lower bound ${figure(lowerBound)}`;
}

export function describeCheck(result: CheckResult): string {
  const move = result.improvingMove;
  const headline = move
    ? `Not an equilibrium: agents[${move.agent}] pays ${figure(move.pays)}, and would pay ${figure(move.wouldPay)} on ${describePath(move.to)}.`
    : HEADLINES.equilibrium;
  const payments = listing(result.payments, (entry) => [describeAgent(entry), `pays ${figure(entry.payment)}`]);
  return `${headline}\n${table(totalRows(result))}\n\n${payments}`.trimEnd();
}

export function describeInfo(info: Info): string {
  return table([
    ["Vertices", figure(info.vertices)],
    ["Edges", figure(info.edges)],
    ["Arcs", figure(info.arcs)],
    ["Agents", figure(info.agents)],
    ["Distinct pairs", figure(info.pairs)],
  ]);
}
