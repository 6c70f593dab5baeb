import type { Command } from "commander";
import { defaultAxes } from "../../engine";
import type { TraceEvent } from "../../generated/trace";
import type { RunResult } from "../../index";
import { runJob } from "../../job";
import { displayIn } from "../../job/display";
import { runJobForReport } from "../../job/for-report";
import { writeError, writeOut } from "../../node/output";
import { diagnosticText } from "../../reports/diagnostic";
import { eventInInches, messagesIn, positionInInches } from "../../reports/inches";
import { crashText } from "../../reports/stock";
import { summaryText } from "../../reports/summary";
import { type TraceFormat, traceFormats, traceWriter } from "../../reports/trace";
import {
  addRunOptions,
  examples,
  formatOption,
  type PreparedRun,
  prepareJob,
  prepareRun,
  type RunFlags,
  unitsOption,
} from "../options";
import { progressLine } from "../progress";
import { statusOfRun } from "../status";

function printSummary({ machine, source, options }: PreparedRun): RunResult {
  const { onProgress, clear } = progressLine();
  const { result, units } = runJobForReport(machine, source, { ...options, onProgress });
  clear();
  const display = displayIn(machine, options.setup, units);
  writeOut(summaryText(result, { program: source.name, machineTitle: machine.title }, display));
  return result;
}

function printTrace({ machine, source, options }: PreparedRun, format: TraceFormat): RunResult {
  const writer = traceWriter(format, writeOut, options.setup?.axes ?? defaultAxes(machine.definition));
  const display = displayIn(machine, options.setup, options.units ?? "mm");
  const inInches = display.units === "inch";
  const onEvent = inInches ? (event: TraceEvent) => writer.event?.(eventInInches(event, display)) : writer.event;
  const result = messagesIn(display.units, runJob(machine, source, { ...options, onEvent, onPose: writer.pose }));
  writer.finish(inInches ? { ...result, end: positionInInches(result.end, display) } : result);
  // A table has no room for these.
  if (format === "csv") {
    for (const crash of result.crashes ?? []) writeError(crashText(crash));
    for (const warning of result.warnings) writeError(diagnosticText("warning", warning));
    if (result.alarm) writeError(diagnosticText(result.status, result.alarm));
  }
  return result;
}

export function register(program: Command): void {
  addRunOptions(program.command("run"))
    .description("run a program, and print its summary or its trace")
    .argument("<program>", "the part program, or - for standard input")
    .addOption(formatOption("text", ...traceFormats))
    .addOption(unitsOption("for text, default the program's unit; for csv, default mm; JSON is always in mm"))
    .addHelpText("after", examples("run part.nc -m mill.yaml", "run part.nc -m mill.yaml -s job.yaml --format csv"))
    .action(async (path: string, flags: RunFlags & { format: "text" | TraceFormat }) => {
      const { format } = flags;
      const result =
        format === "text"
          ? printSummary(await prepareJob(path, flags))
          : printTrace(await prepareRun(path, format === "csv" ? flags : { ...flags, units: undefined }), format);
      process.exitCode = statusOfRun(result);
    });
}
