// Becomes dist/cli.js. Compiling the command takes longer than running a short program, so each script starts from the
// byte code that an earlier run left in the user's cache.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { Cache, digestOf } from "../node/cache";
import { exitStatus } from "./status";

/** The build writes it in. */
declare const BUILD: string;

/** V8 accepts the byte code of some other versions of Node, and then crashes on it. */
const thisNode = [process.version, process.versions.v8, process.platform, process.arch, process.execPath];

const engineFlags = [
  // A block passes through many small functions, and V8 does well to join more of those and fewer large ones.
  "--max-inlined-bytecode-size-cumulative=3000",
  "--max-inlined-bytecode-size=400",
  // Its loops are short, and a copy of their first pass only gives the optimiser more to do.
  "--no-turbo-loop-peeling",
  // Little outlives a block, so waking other threads to collect the garbage costs more than it saves.
  "--no-parallel-scavenge",
];

/**
 * Node 20 optimises small functions first, and then again within their callers. With these, a function that carries
 * ballast has its turn after about a thousand calls, and the others much later. Later versions lack these flags.
 */
const callersFirst = [
  "--max-bytecode-size-for-early-opt=0",
  "--interrupt-budget=300000",
  "--ticks-before-optimization=7",
  "--bytecode-size-allowance-per-tick=-500",
  "--minimum-invocations-after-ic-update=10",
  // Since little is then optimised twice, more can be folded in.
  "--max-inlined-bytecode-size=600",
  "--max-inlined-bytecode-size-cumulative=6000",
  "--max-inlined-bytecode-size-absolute=9000",
  "--min-inlining-frequency=0.07",
];

async function userCache(): Promise<Cache | null> {
  const chosen = process.env.PROVEOUT_CACHE;
  if (chosen) return chosen === "off" ? null : new Cache(resolve(chosen));
  // It fails to load for a user with no home folder.
  const envPaths = await import("env-paths").catch(() => null);
  return envPaths && new Cache(envPaths.default("proveout", { suffix: "" }).cache);
}

function launch(cache: Cache | null): void {
  setFlagsFromString([...engineFlags, ...(process.versions.v8.startsWith("11.3.") ? callersFirst : [])].join(" "));
  const uncached: { key: string[]; script: Script }[] = [];
  const evaluate = (text: string, filename: string, digest = digestOf(text)): unknown => {
    // Byte code exists only for what has run, so each command has its own.
    const key = [...thisNode, process.argv[2] ?? "", digest];
    const script = new Script(text, { filename, cachedData: cache?.read(key) ?? undefined });
    if (script.cachedDataRejected !== false) uncached.push({ key, script });
    return script.runInThisContext();
  };
  process.once("exit", (status) => {
    if (status === exitStatus.wrongCall) return;
    for (const { key, script } of uncached) cache?.write(key, script.createCachedData());
  });

  // The scripts that scripts/build-command.mjs writes call on this.
  const loaded = new Map<string, unknown>();
  const launcher = {
    read: (name: string): string => readFileSync(`${__dirname}/${name}`, "latin1"),
    evaluate: (name: string): unknown => evaluate(launcher.read(name), `${__dirname}/${name}`, `${BUILD} ${name}`),
    load(name: string): unknown {
      if (!loaded.has(name)) loaded.set(name, (launcher.evaluate(name) as CallableFunction)(require, launcher));
      return loaded.get(name);
    },
  };
  const { start } = launcher.load("command.js") as typeof import("./main");
  start(cache ? { cache, build: BUILD, evaluate } : undefined);
}

void userCache().then(launch);
