// Runs the fuzzers: `node run.js BUILD [SECONDS [PARSER...]]`. Without a time, each makes a few seeded runs.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runSideBySide } from "../../cmake/setup/shell.js";

const sample = (...names) => names.map((name) => readFileSync(new URL(`../cases/${name}`, import.meta.url))).join("\f");
const SEEDS = {
  csv: [
    sample("formats/links.csv", "formats/agents.csv"),
    'Title\nu;v;oneway;w\n"a;""b";1,0;yes;1.234,5\fid,lon,lat\n"1,0",4,50',
  ],
  dimacs: [sample("formats/formula.cnf")],
  dot: [sample("formats/graph.dot"), 'strict graph { ccmar="{\\"agents\\":[]}"; a, b -- subgraph s { c } -- a }'],
  graphml: [
    sample("formats/graph.graphml", "formats/agents.csv"),
    `<graphml><key id="g" yfiles.type="n"/><graph edgedefault="directed"><data key="created_with">OSMnx</data>
     <data key="ccmar">{"agents":[]}</data><node id="a"><data key="g"><Geometry x="1"/><NodeLabel>A</NodeLabel></data>
     <graph><node id="b"><data key="lat">1</data></node></graph></node><edge source="a" target="b"/></graph></graphml>`,
  ],
  json: [sample("version-1/instance.json")],
  moving_ai: [sample("formats/floor.map", "formats/floor.scen")],
  tntp: [sample("formats/network.tntp", "formats/trips.tntp", "formats/nodes.tntp")],
  typed_text: [
    'title "A \\" b"\nobjective crossing 2 length 1\na -- b 2 length 3\nb -> c # arc\nvertex d\nagent a c 3',
  ],
};

const [build, seconds, ...chosen] = process.argv.slice(2);
const parsers = chosen.length > 0 ? chosen : Object.keys(SEEDS);
const commands = parsers.map((parser) => {
  const corpus = join(build, seconds ? "corpus" : "short", parser);
  if (!seconds) rmSync(corpus, { recursive: true, force: true });
  mkdirSync(corpus, { recursive: true });
  SEEDS[parser].forEach((content, index) => writeFileSync(join(corpus, `seed-${index}`), content));
  const extent = seconds ? [`-max_total_time=${seconds}`] : ["-seed=1", "-runs=5000"];
  const limits = ["-max_len=2048", "-timeout=20", `-artifact_prefix=${join(build, parser)}-`];
  return [join(build, "tests/fuzz", `fuzz_${parser}`), corpus, "-verbosity=0", ...extent, ...limits];
});
console.log(`Fuzzing ${parsers.join(", ")}`);
await runSideBySide(commands);
console.log("No parser failed.");
