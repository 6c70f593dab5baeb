// Gathers the names, functions and steps that a definition's code can use. Each family gets only the parts it needs.
import type { Definition } from "../../generated/machine";
import type { InspectionOptions } from "../basics/api";
import type { Meet } from "../basics/situation";
import type { Focus } from "../block/focus";
import type { Interpreter } from "../block/interpreter";
import type { ParsedBlock } from "../block/parsed-block";
import type { Variables } from "../block/variables";
import type { Axes } from "../machine/axes";
import type { MachineParameters } from "../machine/parameters";
import type { FittedSetup } from "../machine/setup";
import type { Spindle } from "../machine/spindle";
import { fitMachineTimes } from "../machine/times";
import type { Frames } from "../motion/frames";
import type { Motion } from "../motion/motion";
import { Points } from "../motion/points";
import type { ToolPosition } from "../motion/position";
import type { Pipeline } from "../path/pipeline";
import type { Citations } from "../reporting/citations";
import type { Verdicts } from "../reporting/verdicts";
import { absentProgram, isListedAbsent } from "../source/absent";
import type { Flow } from "../source/flow";
import type { Memory } from "../source/memory";
import type { Signs } from "../source/signs";
import type { Vocabulary } from "../syntax/vocabulary";
import { contourNames } from "./contour-names";
import { ContourReader } from "./contour-reader";
import type { Host } from "./instantiate";
import { scriptLinks } from "./links";
import { moveNames } from "./move-names";
import { machineNames, motionNames, programNames, wordNames } from "./names";
import type { Readings } from "./readings";
import { panelSteps, signalSteps } from "./signal-steps";
import { blockSteps, dataSteps, flowSteps, motionSteps, verdictSteps } from "./steps";
import { toolNames } from "./tool-names";

interface Drivable {
  readonly axes: Axes;
  readonly setup: FittedSetup;
  readonly parameters: MachineParameters;
  readonly spindle: Spindle;
  readonly vocabulary: Vocabulary;
  readonly focus: Focus;
  readonly parsed: ParsedBlock;
  readonly interpreter: Interpreter;
  readonly variables: Variables;
  readonly memory: Memory;
  readonly flow: Flow;
  readonly signs: Signs;
  readonly citations: Citations;
  readonly verdicts: Verdicts;
  readonly pipeline: Pipeline;
  readonly frames: Frames;
  readonly position: ToolPosition;
  readonly motion: Motion;
  readonly readings: Readings;
  readonly meet: Meet;
  readonly spend: Host["spend"];
  readonly isPanelAtRest: boolean;
  searching(): boolean;
}

export function hostOf(definition: Definition, options: InspectionOptions, parts: Drivable): Host {
  const { axes, setup, parameters, spindle, vocabulary, focus, parsed, interpreter, variables, memory, flow } = parts;
  const { signs, citations, verdicts, pipeline, frames, position, motion, readings, spend, meet } = parts;
  const points = new Points(axes);
  const words = wordNames(vocabulary, parsed);
  const moves = motionNames(motion, position, frames, points, pipeline, readings);
  const shapes = moveNames(motion, position, frames, points);
  const places = programNames(flow, memory, interpreter, parsed);
  const data = machineNames(axes, setup, spindle, parameters, variables);
  const tool = toolNames(axes, setup, position, (cause) => verdicts.halt("unsupported", cause));
  const contourReader = new ContourReader({ ...parts, points });
  const contours = contourNames(motion, contourReader, spend);
  return {
    ...scriptLinks(vocabulary, parsed, focus, spend),
    parameters: parameters.initial,
    points,
    names: {
      ...words.names,
      ...moves.names,
      ...shapes.names,
      ...places.names,
      ...data.names,
      ...tool.names,
      ...contours.names,
      searching: parts.searching,
    },
    wordReaders: words.wordReaders,
    entries: { ...moves.entries, ...places.entries },
    functions: {
      ...words.functions,
      ...moves.functions,
      ...readings.ofPosition(shapes.functions),
      ...places.functions,
      standIn: (name) => {
        if (!isListedAbsent(options.setup ?? {}, String(name), definition.syntax?.programMark)) return null;
        verdicts.warn("absentProgram", String(name), undefined, absentProgram);
        pipeline.recorder.assume(`The program ${name} is not at hand, and counts as doing nothing.`);
        return { ...flow.here, absent: true };
      },
      shows: (sign) => signs.shown(String(sign)),
      ...data.functions,
      ...contours.functions,
      ...readings.ofPosition(tool.functions),
    },
    actions: {
      ...motionSteps(motion),
      ...signalSteps(pipeline, citations, spindle, fitMachineTimes(definition, setup.times), spend, meet),
      ...panelSteps(pipeline, citations, parts.isPanelAtRest),
      ...verdictSteps(verdicts, pipeline),
      ...flowSteps(flow),
      stock: (stock) => options.onStock?.(stock),
      readContour: (step) => contourReader.read(step),
      ...dataSteps(variables, parameters, verdicts),
      ...blockSteps(interpreter, vocabulary, focus, citations),
    },
  };
}
