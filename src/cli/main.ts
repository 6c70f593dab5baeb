import { Command, CommanderError } from "commander";
import { description, version } from "../../package.json";
import { DefinitionError } from "../definition/faults";
import { SetupError } from "../engine";
import { FileError } from "../node/errors";
import { keepListOfFilesRead } from "../node/files-read";
import type { MachineStore } from "../node/machine-cache";
import { storeMachinesIn } from "../node/machines";
import { writeError, writeOut } from "../node/output";
import { printableLines } from "../reports/text";
import { examples, setupFaultText } from "./options";
import { exitStatus, UsageError } from "./status";

/** In the order of the help. Only the command in use is loaded. */
const commands: Record<string, () => Promise<{ register(program: Command): void }>> = {
  run: () => import("./commands/run"),
  check: () => import("./commands/check"),
  explain: () => import("./commands/explain"),
  setup: () => import("./commands/setup"),
  diff: () => import("./commands/diff"),
  view: () => import("./commands/view"),
  export: () => import("./commands/export"),
  calibrate: () => import("./commands/calibrate"),
  machines: () => import("./commands/machines"),
  validate: () => import("./commands/validate"),
  test: () => import("./commands/test"),
  docs: () => import("./commands/docs"),
};

async function main(words: string[]): Promise<void> {
  const program = new Command("proveout")
    .description(`${description}.`)
    .version(version)
    .configureOutput({ writeOut, writeErr: writeError })
    .showHelpAfterError("Add --help to see how it is called.")
    .addHelpText("after", examples("run part.nc", "run --help"))
    .exitOverride();
  const needed = Object.hasOwn(commands, words[0]) ? [commands[words[0]]] : Object.values(commands);
  for (const load of needed) (await load()).register(program);
  await program.parseAsync(words, { from: "user" }).catch(async (error: unknown) => {
    if (!(error instanceof SetupError)) throw error;
    throw new UsageError(await setupFaultText(error, program.commands[0].opts()));
  });
}

function complain(message: string, status: number): number {
  try {
    writeError(`${printableLines(message.trimEnd())}\n`);
  } catch {
    // With the error output failing too, the status is all that can be said.
  }
  return status;
}

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? exitStatus.fine : exitStatus.wrongCall;
  if (error instanceof DefinitionError) return complain(error.message, exitStatus.refused);
  if (error instanceof UsageError || error instanceof FileError) return complain(error.message, exitStatus.wrongCall);
  if (process.env.PROVEOUT_DEBUG) throw error;
  const advice = "This is a fault in proveout, not in your program. PROVEOUT_DEBUG=1 shows where it arose.";
  return complain(`${String(error)}\n${advice}`, exitStatus.notSimulated);
}

export function start(store?: MachineStore): void {
  keepListOfFilesRead();
  storeMachinesIn(store);
  // All output has been written by then, and Node would wait for the optimiser to finish code that will never run.
  main(process.argv.slice(2)).then(
    () => process.exit(),
    (error: unknown) => process.exit(statusAfter(error)),
  );
}
