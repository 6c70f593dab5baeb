import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError, Option } from "commander";
import { withBackups } from "../backups";
import { faultText } from "../definition/faults";
import { encodingOf } from "../engine";
import type { Limits, Machine, RunOptions, Setup, SetupError, Source } from "../index";
import { contactsOfJob } from "../job/contacts";
import type { JobOptions } from "../job/options";
import { loadMachine, loadSetup } from "../node/index";
import { Inputs, readText } from "../node/input";
import { libraryBeside } from "../node/library";
import { writeError } from "../node/output";
import type { Units } from "../reports/figures";
import { printable } from "../reports/text";
import { UsageError } from "./status";
import { stockOptions } from "./stock";

/** What `addRunOptions` puts among a command's options. */
export interface RunFlags {
  machine?: string;
  setup?: string;
  set?: string[];
  load?: string[];
  /** Only where the command adds `unitsOption`. */
  units?: Units;
  program?: string;
  programs?: string[];
  encoding?: string;
  ignore?: string[];
  typicalTimes?: boolean;
  startAt?: string;
  maxRepeats?: number;
  maxCalls?: number;
  maxBlockBytes?: number;
  maxBrackets?: number;
}

export function positiveInteger(text: string): number {
  const number = Number(text);
  if (!Number.isSafeInteger(number) || number < 1) throw new InvalidArgumentError("Expected a whole number above 0.");
  return number;
}

export function formatOption(...formats: string[]): Option {
  return new Option("--format <format>", "what to print").choices(formats).default(formats[0]);
}

export function unitsOption(description = "the unit of lengths in what is printed; default the program's"): Option {
  return new Option("--units <unit>", description).choices(["mm", "inch"]);
}

/** The text for `addHelpText("after", ...)`. Each call is given without the program's name. */
export function examples(...calls: string[]): string {
  return `\n${calls.length > 1 ? "Examples" : "Example"}:\n${calls.map((call) => `  proveout ${call}`).join("\n")}`;
}

/** The options of every command that runs a program. */
export function addRunOptions(command: Command): Command {
  const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  return command
    .option("-m, --machine <id|file>", "the control: an id from `proveout machines`, or a YAML definition")
    .option("-s, --setup <file>", "offsets, origins, parameters and switches, as YAML or JSON")
    .option("--set <key=value>", "one parameter, or one setup value such as start.Z=50; may be repeated", repeated)
    .option("--load <file>", "a file that the control saved, or a tool library; may be repeated", repeated)
    .option(
      "--typical-times",
      "count typical times for the tool changes and spindle starts that the setup gives none for",
    )
    .option("--start-at <line|word>", "start in mid-program as the control would, at a line or a word such as N120")
    .option("--program <name>", "which program to run, of a file that holds several")
    .option("--programs <folder>", "a further folder of subprograms; may be repeated", repeated)
    .option("--encoding <name>", "the encoding of comments, such as cp1251, cp866, shift-jis or latin1")
    .option("--ignore <codes>", "warnings to switch off, parted by commas; may be repeated", repeated)
    .optionsGroup("Limits:")
    .option("--max-repeats <count>", "blocks that loops may run again", positiveInteger)
    .option("--max-calls <count>", "calls inside one another", positiveInteger)
    .option("--max-block-bytes <count>", "bytes in one block", positiveInteger)
    .option("--max-brackets <count>", "brackets inside one another", positiveInteger)
    .optionsGroup("Options:");
}

/** The setup that lies beside a program, if the call gives none. */
export function setupBeside(program: string, flags: RunFlags): string | undefined {
  const path = `${program.replace(/\.\w+$/, "")}.setup.yaml`;
  return flags.setup === undefined && existsSync(path) ? path : undefined;
}

async function setupOf({ setup: path, set = [], load, typicalTimes, startAt }: RunFlags): Promise<Setup> {
  const setup = path === undefined ? {} : await loadSetup(path);
  if (load) setup.load = [...(setup.load ?? []), ...load];
  if (typicalTimes) setup.times = { ...setup.times, typical: true };
  if (startAt !== undefined) setup.startAt = startAt;
  if (set.length === 0) return setup;
  const { withAssignment } = await import("../definition/setup");
  return set.reduce(withAssignment, setup);
}

/** The message of a fault that the machine found in the setup, with its place if it came from the file. */
export async function setupFaultText({ message, path }: SetupError, { setup, set = [] }: RunFlags): Promise<string> {
  const fromFile = setup !== undefined && setup !== "-" && !set.some((each) => each.includes(path.at(1) ?? path[0]));
  if (path.length === 0 || !fromFile) return message;
  const { placeInSetup } = await import("../definition/setup");
  const place = placeInSetup(readText(setup), setup, path);
  return place ? faultText({ ...place, severity: "error", message }) : message;
}

/** The options that do not depend on the program's path. They are plain data. */
export async function runOptionsOf(flags: RunFlags): Promise<RunOptions> {
  const { program, encoding } = flags;
  // An unknown encoding is refused now, not at the first comment.
  if (encoding !== undefined) encodingOf(new Uint8Array(0), encoding);
  const asked: Record<keyof Limits, number | undefined> = {
    repeats: flags.maxRepeats,
    calls: flags.maxCalls,
    blockBytes: flags.maxBlockBytes,
    brackets: flags.maxBrackets,
  };
  const limits = Object.fromEntries(Object.entries(asked).filter(([, limit]) => limit !== undefined));
  const ignore = flags.ignore?.flatMap((codes) => codes.split(",").map((code) => code.trim()));
  return { setup: await setupOf(flags), program, encoding, limits, ignore };
}

export interface PreparedRun {
  machine: Machine;
  source: Source;
  options: JobOptions;
  /** The setup as it was given. That of the options has the loaded files under it. */
  ownSetup?: Setup;
}

/** All that `runJob` needs. With no machine named, it fails with the machines that fit the program. */
export async function prepareJob(path: string, flags: RunFlags): Promise<PreparedRun> {
  if (path === "-" && flags.setup === "-") throw new UsageError("The program and the setup cannot both be -.");
  const named = flags.machine === undefined ? null : await loadMachine(flags.machine);
  const inputs = new Inputs();
  process.once("exit", () => inputs.close());
  const options = await runOptionsOf(flags);
  const source = inputs.open(path);
  options.library = libraryBeside(path, flags.programs);
  if (!named) throw new UsageError(await (await import("./fit")).machinesThatFit([{ source, options }]));
  const unused = setupBeside(path, flags);
  if (unused) writeError(`${printable(unused)} lies beside the program and is not used. Give it with -s.\n`);
  const withStock = withBackups(named, { ...options, ...stockOptions(path, flags.setup, flags.load) });
  return {
    machine: named,
    source,
    options: { ...withStock, units: flags.units },
    ownSetup: options.setup,
  };
}

/** The same for a run that cuts no stock itself, whose probing moves must still stop on it. */
export async function prepareRun(path: string, flags: RunFlags): Promise<PreparedRun> {
  const job = await prepareJob(path, flags);
  return { ...job, options: { ...job.options, findContact: contactsOfJob(job.machine, job.source, job.options) } };
}
