// The plain objects that the API takes and returns. docs/formats.md and docs/api.md explain them.

/** A whole number, as a decimal string once it passes 2^53 - 1. */
export type BigCount = number | string;

/** Keys that ccmar does not know are kept. */
type Extensible = Record<string, unknown>;

export interface Vertex extends Extensible {
  id: string;
  x?: number;
  y?: number;
}

export interface Link extends Extensible {
  kind?: "edge" | "arc";
  from: string;
  to: string;
  weight?: number;
  length?: number;
}

export interface Agent extends Extensible {
  from: string;
  to: string;
  count?: number;
}

export interface Path {
  vertices: string[];
  /** Positions in the instance's `links`. */
  links: number[];
}

export interface Route extends Path {
  /** A position in the instance's `agents`. */
  agent: number;
  count: number;
}

export interface Instance extends Extensible {
  format?: "ccmar";
  version?: number;
  title?: string;
  vertices?: Vertex[];
  links: Link[];
  agents: Agent[];
  objective?: { crossing?: number; length?: number };
  routes?: Route[];
}

/** A file's name, used in messages only, and its bytes or text. */
export interface SourceFile {
  name: string;
  content: string | Uint8Array;
}

/** An instance; a link; the text of one file; or the files that hold one instance. */
export type Input = Instance | string | readonly SourceFile[];

/** Anything with `routes`, such as a result, or a file that holds one. */
export type RoutesInput = { routes: Route[] } | SourceFile;

export interface ReadOptions {
  /** Keep the first N agent entries. */
  agents?: number;
  /** Multiply the counts, rounding by largest remainder. */
  scale?: number;
  /** The crossing factor. */
  crossing?: number;
  /** The length factor. */
  length?: number;
  /** Hears what was guessed, rounded or dropped. */
  onWarning?: (message: string) => void;
}

export interface Totals {
  /** The crossing cost. */
  cost: number;
  length: BigCount;
  objective: number;
  /** Whether the routes passed the equilibrium test. */
  nash: boolean;
}

export interface Result extends Totals {
  status: "optimal" | "equilibrium" | "stopped";
  seconds: number;
  routes: Route[];
}

export type Method = "auto" | "branch-and-bound";

export interface Progress extends Result {
  lowerBound: number;
}

export interface SolveResult extends Progress {
  /** The method that ran. */
  method: Method;
}

export interface SolveOptions extends ReadOptions {
  method?: Method;
  /** In seconds. */
  timeLimit?: number;
  /** Hears of the starting routes, each better solution and each better bound. If it throws, so does `solve`. */
  onProgress?: (best: Progress) => void;
}

export type Rule = "round-robin" | "largest-gain" | "smallest-gain" | "random";

export interface NashOptions extends ReadOptions {
  rule?: Rule;
  /** The default, `current`, is the instance's routes, with shortest routes for agents that have none. */
  start?: "current" | "shortest" | "random" | RoutesInput;
  seed?: number;
  timeLimit?: number;
  /** Return the moves. */
  trace?: boolean;
}

export interface Move {
  agent: number;
  count: number;
  from: Path;
  to: Path;
  /** What each mover paid before, and pays after. */
  paid: number;
  pays: number;
  /** The totals after the move. */
  cost: number;
  objective: number;
}

export interface NashResult extends Result {
  steps: number;
  startingObjective: number;
  trace?: Move[];
}

export interface CheckOptions extends ReadOptions {
  /** By default, the instance's own. */
  routes?: RoutesInput;
}

export interface CheckResult extends Totals {
  /** What one copy pays, for each route in the order given. */
  payments: { agent: number; count: number; payment: number }[];
  improvingMove?: { agent: number; pays: number; wouldPay: number; from: Path; to: Path };
}

export interface Sizes {
  vertices: number;
  edges: number;
  arcs: number;
  /** Copies counted. */
  agents: BigCount;
  /** Distinct pairs of two different vertices. */
  pairs: number;
}

export type Info = Sizes;

export interface ConvertOptions extends ReadOptions {
  to: "json" | "text" | "svg" | "tikz" | "link";
  /** What a link starts with. By default, the address of `ccmar serve`. */
  page?: string;
}
