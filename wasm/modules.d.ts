/** The glue that Emscripten writes for wasm/bindings.cpp. The bundler resolves the name. */
declare module "#engine" {
  export interface Call {
    sources: { name: string; content: string | Uint8Array }[];
    routes?: { name: string; content: string | Uint8Array };
    options: object;
    settings: [string, number][];
    onWarning(message: string): void;
    onRead?(json: string): void;
    onProgress?(json: string): boolean;
  }
  /** `text` is the answer's JSON, or with a `fault` its message. */
  export type Operation = (call: Call) => { text: string; fault?: import("./error.js").ErrorKind };
  export type OperationName =
    | "read"
    | "convert"
    | "solve"
    | "tradeOff"
    | "nash"
    | "check"
    | "info"
    | "equilibria"
    | "orient"
    | "generate"
    | "simulate"
    | "compareRules"
    | "families";

  export default function instantiate(settings: {
    wasmBinary: Uint8Array;
    locateFile(name: string): string;
  }): Promise<Record<OperationName, Operation>>;
}

declare const CCMAR_VERSION: string;
