// The typed face of the embind module.
import instantiate, { type Call, type OperationName } from "#engine";
import { CcmarError } from "./error.js";
import { DEFAULT_PAGE, makeLink } from "./link.js";
import { checkOptions, checkValue, FORMS, READ_OPTIONS, whole, type OptionName } from "./options.js";
import { toRoutesSource, toSources } from "./sources.js";
import type * as Api from "./types.js";

type AnyOptions = Api.ReadOptions & { onProgress?: (sofar: never) => void } & Pick<Api.NashOptions, "start"> &
  Pick<Api.CheckOptions, "routes">;

export async function createEngine(wasmBinary: Uint8Array) {
  const module = await instantiate({ wasmBinary, locateFile: (name) => name });

  function callForText(
    operation: OperationName,
    input: Api.Input,
    options: AnyOptions,
    own: OptionName[],
    settings: Call["settings"] = [],
  ): string {
    checkOptions(options, [...own, ...READ_OPTIONS]);
    const { onWarning, onRead, onProgress, start } = options;
    const routes = typeof start === "object" ? start : options.routes;
    // A caller's exception must not unwind through WebAssembly. It waits here while the engine winds up.
    const thrown: unknown[] = [];
    const survives = (callback: () => void) => {
      try {
        callback();
      } catch (error) {
        thrown.push(error);
      }
      return thrown.length === 0;
    };
    const call: Call = {
      sources: toSources(input, options.encoding),
      settings,
      routes: routes && toRoutesSource(routes),
      options: { ...options, start: routes ? undefined : start },
      onWarning: (message) => survives(() => onWarning?.(message)),
      onRead: onRead && ((json) => survives(() => onRead(JSON.parse(json)))),
      onProgress: onProgress && ((json) => survives(() => onProgress(JSON.parse(json) as never))),
    };
    const { text, fault } = module[operation](call);
    if (thrown.length > 0) throw thrown[0];
    if (fault) throw new CcmarError(fault, text);
    return text;
  }

  const operation =
    <Options extends AnyOptions, Answer>(name: OperationName, ...own: OptionName[]) =>
    (input: Api.Input, options?: Options): Answer =>
      JSON.parse(callForText(name, input, options ?? {}, own));

  return {
    read: operation<Api.ReadOptions, Api.Instance>("read"),
    solve: operation<Api.SolveOptions, Api.SolveResult>("solve", "method", "timeLimit", "onProgress"),
    tradeOff: operation<Api.TradeOffOptions, Api.TradeOff>("tradeOff", "timeLimit", "onProgress"),
    nash: operation<Api.NashOptions, Api.NashResult>("nash", "rule", "start", "seed", "timeLimit", "trace"),
    check: operation<Api.CheckOptions, Api.CheckResult>("check", "routes"),
    info: operation<Api.ReadOptions, Api.Info>("info"),
    equilibria: operation<Api.EquilibriaOptions, Api.Equilibria>("equilibria", "timeLimit", "examples", "onProgress"),
    orient: operation<Api.OrientOptions, Api.Orientation>("orient", "method", "timeLimit"),
    simulate: operation<Api.SimulateOptions, Api.Simulation>(
      "simulate",
      "routes",
      "seed",
      "runs",
      "profiles",
      "trace",
      "timeLimit",
    ),
    compareRules: operation<Api.CompareRulesOptions, Api.RuleComparison>("compareRules", "starts", "seed", "timeLimit"),
    families: (): Api.Family[] => JSON.parse(callForText("families", [], {}, [])).families,
    generate(
      family: string,
      { seed, file, scale, crossing, length, onWarning, ...rest }: Api.GenerateOptions = {},
    ): Api.Instance {
      const settings = Object.entries(rest).filter(([, value]) => value !== undefined);
      for (const [name, value] of settings) checkValue(name, value, whole(0));
      const options = { family: String(family), seed, scale, crossing, length, onWarning };
      const files = file === undefined ? [] : typeof file === "string" ? file : [file];
      return JSON.parse(callForText("generate", files, options, ["family", "seed"], settings as Call["settings"]));
    },
    convert(input: Api.Input, options: Api.ConvertOptions): string {
      if (!FORMS.includes(options?.to))
        throw new CcmarError("usage", `choose a form to convert to: ${FORMS.join(", ")}`);
      const text = callForText("convert", input, options, ["to", "page", "routes"]);
      return options.to === "link" ? makeLink(text, options.page ?? DEFAULT_PAGE) : text;
    },
  };
}

export type Engine = Awaited<ReturnType<typeof createEngine>>;
