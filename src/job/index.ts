// A job is a program with its stock, fixtures and tools. This is the one place that joins the engine and the stock.

import { withBackups } from "../backups";
import { execute, type Machine, processOf, type RunResult, type Source } from "../engine";
import { describedStock } from "./described-stock";
import { Operations } from "./operations";
import { engineOptions, type JobOptions } from "./options";
import { runWithStock } from "./with-stock";

/** Whether a run is checked for crashes: the machine mills or turns, and the setup or the comments give a stock. */
export function hasStock(machine: Machine, source: Source, options: JobOptions): boolean {
  const { setup } = machine.definition;
  if (processOf(machine.definition, options.setup) === "edm") return false;
  return (options.setup?.stock ?? setup?.stock ?? describedStock(machine, source, options)) != null;
}

/**
 * Gives `run` the options with the loaded files in them, and adds to its summary what the engine does not know.
 * It calls `startAgain` if it gives up a run for another.
 */
export function asJob<Outcome extends { result: RunResult }>(
  machine: Machine,
  given: JobOptions,
  run: (options: JobOptions, startAgain: () => void) => Outcome,
): Outcome {
  let operations = new Operations(machine);
  const options = withBackups(machine, given);
  const onMilestone: JobOptions["onMilestone"] = (milestone, isEnd) => operations.onMilestone(milestone, isEnd);
  const outcome = run({ ...options, onMilestone }, () => {
    operations = new Operations(machine);
  });
  const { result } = outcome;
  const loaded = options.loaded?.length ? { loaded: options.loaded } : {};
  const summary = { ...result.summary, operations: operations.list(), ...loaded };
  return { ...outcome, result: { ...result, summary } };
}

/** Runs a program, and cuts its stock if it has one. Only a setup that does not suit throws. */
export function runJob(machine: Machine, source: Source, given: JobOptions = {}): RunResult {
  return asJob(machine, given, (options) => ({
    result: hasStock(machine, source, options)
      ? runWithStock(machine, source, options)
      : execute(machine, source, engineOptions(options)),
  })).result;
}
