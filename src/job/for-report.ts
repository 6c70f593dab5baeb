// A job whose result is to be put in words, which needs the unit that the program is written in.
import { type Machine, openRun, type RunResult, type Source } from "../engine";
import type { Units } from "../reports/figures";
import { contactsOfJob } from "./contacts";
import { LINES_READ, textDescribesStock } from "./described-stock";
import { programUnits, unitsUnder } from "./display";
import { asJob, hasStock } from "./index";
import { engineOptions, type JobOptions } from "./options";
import { runWithStock } from "./with-stock";

interface ForReport {
  result: RunResult;
  units: Units;
}

/**
 * Null if there is a stock. The run itself finds that out, and the unit too, because V8 tunes the engine best while only
 * one run has used it: a look beforehand would make a long run a third longer.
 */
function runWithoutStock(machine: Machine, source: Source, options: JobOptions): ForReport | null {
  const isGiven =
    options.setup?.stock ?? machine.definition.setup?.stock ?? textDescribesStock(machine, source, options);
  if (isGiven && hasStock(machine, source, options)) return null;
  let { units } = options;
  let isStated = false;
  const run = openRun(machine, source, {
    ...engineOptions(options),
    onFirstCut: (modes) => {
      units ??= unitsUnder(machine, options.setup, modes);
    },
    onStock: () => {
      isStated = true;
    },
  });
  run.advance(LINES_READ);
  if (isStated && hasStock(machine, source, options)) return null;
  run.advance(Number.POSITIVE_INFINITY);
  return { result: run.result(), units: units ?? programUnits(machine, source, options) };
}

/** As `runJob`, for a report in words, with the unit that it is to be read in. */
export function runJobForReport(machine: Machine, source: Source, given: JobOptions): ForReport {
  return asJob(machine, given, (options, startAgain) => {
    const plain = runWithoutStock(machine, source, options);
    if (plain) return plain;
    startAgain();
    const units = options.units ?? programUnits(machine, source, options);
    const findContact = contactsOfJob(machine, source, options);
    return { result: runWithStock(machine, source, { ...options, units, findContact }), units };
  });
}
