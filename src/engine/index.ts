// The engine's one door. The rest of src/ imports nothing else of it.
export * from "./basics/api";
export { ballast } from "./basics/ballast";
export {
  addressNames,
  alarmCodeOf,
  axisNames,
  blockStages,
  defaultAxes,
  isKeyword,
  plainSpelling,
  splitCode,
} from "./basics/code-names";
export { suggestion } from "./basics/suggest";
export { type AxisValues, describe, isTable, type SparsePoint, type Table, type Value } from "./basics/values";
export type { Axes, Point, Process } from "./machine/axes";
export { fitAxes, processOf } from "./machine/axes";
export { offsetFields } from "./machine/offset-fields";
export { MachineParameters, parameterFault, standardValue } from "./machine/parameters";
export { originOnWork } from "./machine/rig";
export { fitSetup, looselyKeyed, plainName } from "./machine/setup";
export { fitSwitches, isStandardSwitch, switchesAffectingMoves } from "./machine/switches";
export { toolKey } from "./machine/tools";
export { orbitPoints } from "./path/orbit";
export { otherControl, situationWarnings } from "./reporting/diagnostics";
export { execute, FileInspection, initialModes, lineReader, openRun, type SteppedRun } from "./run/entry";
export type { ProgramStart } from "./run/survey";
export { pureFunctions } from "./script/functions";
export { collectionFunctions } from "./script/functions/collections";
export { hostFunctions, hostNames } from "./script/functions/engine-names";
export { entryNames, factories } from "./script/instantiate";
export { bytesSource, readBytes } from "./source/bytes";
export { decodeText, encodingOf, encodings } from "./source/encoding";
export { memoryLibrary, otherFiles, programLibrary } from "./source/library";
export { prepareSource } from "./source/prepare";
export {
  builtInKinds,
  formList,
  type Hole,
  holeNames,
  identifierKind,
  parseForm,
  textKinds,
  writtenParts,
} from "./syntax/forms";
export { wordMeaning } from "./syntax/meanings";
export { CR, LF } from "./syntax/scanner";
export type { Span } from "./syntax/spans";
