// What each step does, once its formulas have been worked out. Each family is given only the parts that it drives.
import { SetupError } from "../basics/api";
import { asNumber, asTable, asText, ScriptError, type Value } from "../basics/values";
import type { Focus } from "../block/focus";
import type { Interpreter } from "../block/interpreter";
import type { Variables } from "../block/variables";
import type { MachineParameters } from "../machine/parameters";
import type { Motion } from "../motion/motion";
import type { Pipeline } from "../path/pipeline";
import type { Citations } from "../reporting/citations";
import type { Verdicts } from "../reporting/verdicts";
import type { Flow } from "../source/flow";
import type { Vocabulary } from "../syntax/vocabulary";
import type { ActionTable } from "./instantiate";

export function motionSteps(motion: Motion) {
  return {
    rapid: motion.rapid,
    linear: motion.linear,
    arc: motion.arc,
    curve: (step) => motion.curve(step),
    plane: (step) => motion.selectPlane(step),
    frame: (step) => motion.setFrame(step),
    reread: (rereads) => rereads && motion.reread(),
    kinematics: (step) => motion.setKinematics(step),
    tipControl: (step) => motion.setTipControl(step),
    compensation: (compensation) => motion.change({ compensation }),
    ramps: (ramps) => motion.change({ ramps }),
    discharge: (discharge) => motion.change({ discharge }),
    zone: (zone) => motion.change({ zones: [...motion.settings.zones.filter(({ name }) => name !== zone.name), zone] }),
  } satisfies Partial<ActionTable>;
}

export function verdictSteps(verdicts: Verdicts, pipeline: Pipeline) {
  return {
    alarm: (step) =>
      typeof step === "string" ? verdicts.alarm(step) : verdicts.alarm(step.code, step.cause, step.at, step.shown),
    warn: (step) => {
      if (typeof step === "string") verdicts.warn(step);
      else if (step.place == null) verdicts.warn(step.code, step.cause, step.at);
      else verdicts.warnAt(step.place, step.code, step.cause);
    },
    assume: (sentence) => pipeline.recorder.assume(sentence),
    unsupported: (cause) => verdicts.halt("unsupported", cause),
    endless: (cause) => {
      pipeline.release();
      verdicts.halt("limit", cause);
    },
    badSetup: (cause) => {
      throw new SetupError(cause);
    },
  } satisfies Partial<ActionTable>;
}

export function flowSteps(flow: Flow) {
  return {
    end: (ends) => {
      flow.ended ||= ends;
    },
    jump: (place) => flow.jump(place),
    enter: (step) => flow.enter(step),
    leave: (step) => flow.leave(step),
  } satisfies Partial<ActionTable>;
}

export function dataSteps(variables: Variables, parameters: MachineParameters, verdicts: Verdicts) {
  return {
    assign: ({ variable, value = null }) => variables.write(variable, value),
    setParameter: ({ key, axis, value }) => {
      try {
        parameters.set(key, axis === undefined ? value : { [axis]: value });
      } catch (error) {
        if (!(error instanceof SetupError)) throw error;
        verdicts.meet("outOfRange", error.message, { address: null });
      }
    },
  } satisfies Partial<ActionTable>;
}

function alias({ addresses }: Vocabulary, aliases: Value): void {
  for (const address of addresses.values()) address.alias = address;
  for (const [written, meant] of Object.entries(asTable(aliases ?? {}))) {
    if (meant === null) continue;
    const [from, to] = [addresses.get(written), addresses.get(asText(meant))];
    if (!from || !to) throw new ScriptError(`${from ? meant : written} is no address`);
    from.alias = to;
  }
}

export function blockSteps(interpreter: Interpreter, vocabulary: Vocabulary, focus: Focus, citations: Citations) {
  return {
    skip: (skips) => {
      interpreter.skipped ||= skips;
    },
    unseen: (unseen) => unseen && citations.hideBlock(),
    writtenAt: (place) => citations.creditTo(place),
    alias: (aliases) => alias(vocabulary, aliases),
    execute: (what) => {
      if (what === null) return;
      if (typeof what === "string") {
        interpreter.pendingText.push(what);
        return;
      }
      const statement = focus.block?.nested?.[asNumber(asTable(what).statement)];
      if (!statement) throw new ScriptError("execute wants a statement of this block, or text");
      interpreter.evaluate(statement, true);
    },
  } satisfies Partial<ActionTable>;
}
