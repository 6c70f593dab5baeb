// Builds the parts of one run, and gives each the others that it needs. Nothing else sees them all.

import type { TraceEvent } from "../../generated/trace";
import { pointOf } from "../../kernels/geometry/points";
import type { InspectionOptions, Machine, Source } from "../basics/api";
import { Budget, defaultLimits } from "../basics/budget";
import { decoderOf } from "../basics/decode";
import type { Meet } from "../basics/situation";
import { Focus } from "../block/focus";
import { Interpreter } from "../block/interpreter";
import { ParsedBlock, type Refusals } from "../block/parsed-block";
import { fileConflicts, fileRules } from "../block/rules";
import { fileUnusedWords } from "../block/unused-words";
import { Variables } from "../block/variables";
import { fitAxes } from "../machine/axes";
import { parameterNotes } from "../machine/parameter-notes";
import { MachineParameters } from "../machine/parameters";
import { Rig } from "../machine/rig";
import { fitSetup } from "../machine/setup";
import { Spindle } from "../machine/spindle";
import { switchesNote } from "../machine/switches";
import { Frames } from "../motion/frames";
import { Motion } from "../motion/motion";
import { ToolPosition } from "../motion/position";
import { Pipeline } from "../path/pipeline";
import { Citations } from "../reporting/citations";
import { Diagnostics } from "../reporting/diagnostics";
import { Verdicts } from "../reporting/verdicts";
import { hostOf } from "../script/host";
import { instantiate } from "../script/instantiate";
import { Readings } from "../script/readings";
import { FileWindow } from "../source/file-window";
import { Flow } from "../source/flow";
import { Memory, memoryWarnings } from "../source/memory";
import { prepareSource } from "../source/prepare";
import { Signs } from "../source/signs";
import { Reader } from "../syntax/reader";
import { SpanReader } from "../syntax/spans";
import { Vocabulary } from "../syntax/vocabulary";
import { DetailEvents } from "./detail";
import { decidingState } from "./drift";
import { EndlessLoopProof } from "./endless";
import { Loop } from "./loop";
import { Proofreader } from "./proofread";
import { Recovery } from "./recovery";
import { placeToStart, Restart } from "./restart";
import { PowerOn, startOf } from "./start";
import { type Observed, startDifferences } from "./start-differences";
import { Survey } from "./survey";

/** The things that can be done with a machine that holds a program. Only one of those that run blocks may be used. */
export interface Uses {
  readonly loop: Loop;
  readonly survey: Survey;
  readonly recovery: Recovery;
  readonly proofreader: Proofreader;
  readonly observed: Observed;
  spanReader(): SpanReader;
}

/** Throws SetupError if the options do not suit the machine. */
export function assemble(machine: Machine, source: Source, options: InspectionOptions, isCompared = false): Uses {
  const { definition } = machine;
  const { setup: given = {}, onUse } = options;
  // An unknown encoding is refused now, not at the first comment.
  if (options.encoding !== undefined) decoderOf(options.encoding);
  const ownLimits = Object.entries(options.limits ?? {}).filter(([, each]) => each);
  const limits = { ...defaultLimits, ...Object.fromEntries(ownLimits) };
  const budget = new Budget(limits);
  const { spend } = budget;
  // The parts that report come after those that they report on.
  const meet: Meet = (situation, cause, detail) => verdicts.meet(situation, cause, detail);
  const refusals: Refusals = { meet, alarm: (code, cause) => verdicts.alarm(code, cause) };

  // The machine.
  const axes = fitAxes(definition, given);
  const setup = fitSetup(definition, given, axes);
  const parameters = new MachineParameters(definition, given, axes);
  const rig = new Rig(definition, setup, axes, options.wrapRotary);
  const spindle = new Spindle(axes, given.topRpm ?? definition.setup?.topRpm);

  // The program.
  const vocabulary = new Vocabulary(definition, axes);
  const focus = new Focus();
  const parsed = new ParsedBlock(vocabulary, focus, refusals);
  const interpreter = new Interpreter(vocabulary, parsed, focus, refusals);
  const variables = new Variables(definition, meet);
  const openText = (raw: Source): FileWindow => {
    const prepared = prepareSource(raw, definition.syntax, parameters.initial, options.encoding);
    return new FileWindow(prepared, reader, limits.blockBytes, budget);
  };
  const memory = new Memory(definition.syntax ?? {}, options.library, {
    openText,
    readingDependsOn: [given.parameters, options.encoding, limits.blockBytes],
    warn: (code, cause) => verdicts.warn(code, cause, undefined, memoryWarnings[code]),
  });
  const flow = new Flow(memory, limits.calls, budget, options.onCall);
  const signs = new Signs(definition, axes);
  const { onRead } = options;
  if (onRead) variables.onRead = (name, value) => onRead(name, value, flow.blockFile.text.name, flow.position.line);
  if (onUse) focus.noteUse = (entry) => onUse(entry, flow.blockFile.text.name, flow.position.line);

  // What it is told by.
  const citations = new Citations(focus, parsed, vocabulary, memory, flow);
  const diagnostics = new Diagnostics(definition, memory, flow, options.ignore);
  const verdicts: Verdicts = new Verdicts(machine, focus, citations, diagnostics);

  // The path.
  const start = pointOf(axes.names.map((axis) => setup.start[axis] ?? 0));
  const { onEvent, onPose, onMilestone, chords } = options;
  const panel = switchesNote(setup.switches);
  const override = panel
    ? { feed: Number(setup.switches.feedOverride), rapid: Number(setup.switches.rapidOverride) }
    : null;
  const restarts = given.startAt !== undefined && !options.endsAtStart;
  const search = restarts && definition.restart?.search ? definition.restart : undefined;
  const pipeline = new Pipeline(
    {
      axes,
      detail: options.detail === true,
      placeOf: (citation) => citations.placeOf(citation),
      spend,
      meet: (situation, citation, cause, facts) => verdicts.about(citation, () => meet(situation, cause, facts)),
      notice: (situation, citation, cause) => verdicts.about(citation, () => verdicts.handle(situation, cause, {})),
      unsupported: (citation, cause) => verdicts.about(citation, () => verdicts.halt("unsupported", cause)),
    },
    {
      start,
      rig,
      travel: options.unbounded ? null : setup.travel,
      mainFile: source.name,
      onEvent,
      onPose,
      onMilestone,
      chords,
      override,
      search,
      uncompensated: options.uncompensated === true,
    },
  );
  pipeline.recorder.assume(panel);
  const detail = options.detail
    ? new DetailEvents(parsed, vocabulary, flow, variables, citations, pipeline, options.fewBlocks)
    : null;
  if (detail) interpreter.onParsed = () => detail.block(true);
  const frames = new Frames(definition, axes);
  const position = new ToolPosition(start, axes, frames, parsed);
  const motion = new Motion(position, frames, pipeline, spindle, {
    axes,
    spend,
    meet,
    contacts: setup.contacts,
    findContact: options.findContact,
    chain: setup.chain,
    citation: () => citations.acting(),
    firstCut: () => options.onFirstCut?.([...vocabulary.groups.values()].flatMap(({ key }) => key ?? [])),
    unsupported: (cause) => verdicts.halt("unsupported", cause),
    offsetsChanged: (offsets, mirrored) => detail?.offsets(offsets, axes.names, mirrored),
  });

  // The definition's code, which drives all of these.
  const readings = new Readings();
  const host = hostOf(definition, options, {
    ...{ axes, setup, parameters, spindle, vocabulary, focus, parsed, interpreter, variables, memory, flow, signs },
    ...{ citations, verdicts, pipeline, frames, position, motion, readings, spend, meet },
    isPanelAtRest: override === null,
    searching: () => restart?.searching ?? false,
  });
  const compiled = instantiate(machine, host);
  parameters.store = compiled.parameters;
  variables.behaviours = compiled.variables;
  verdicts.handlers = compiled.handlers;
  flow.state = compiled.state;
  vocabulary.link(compiled, onUse !== undefined);
  const once = fileRules(definition, vocabulary, compiled);
  fileConflicts(definition, vocabulary, compiled, parsed, refusals.alarm);
  fileUnusedWords(vocabulary, parsed, focus, meet);
  const reader: Reader = new Reader(definition, compiled, vocabulary, {
    limits,
    notANumber: () => {
      meet("notANumber", "a calculation has no finite result");
      return 0;
    },
  });
  memory.load(source);
  const top = startOf(memory, options.program);
  flow.startAt(top);
  const middle = given.startAt === undefined ? null : placeToStart(given.startAt, top, memory, reader);
  const twin = (startAt: typeof given.startAt) => (listener: (event: TraceEvent) => void) => {
    const { program, library, encoding } = options;
    const quiet = { setup: { ...given, startAt }, program, library, encoding, limits, onEvent: listener };
    return assemble(machine, source, quiet, true).observed;
  };
  const restart: Restart | null =
    middle && restarts
      ? new Restart(definition.restart ?? {}, middle, {
          ...{ axes, start, flow, modes: vocabulary.modes, citations, verdicts, pipeline, position, spindle },
          differences: (place) =>
            isCompared
              ? []
              : startDifferences(definition, place, { here: twin(given.startAt), fromTop: twin(undefined) }),
        })
      : null;

  const powerOn = new PowerOn(definition, setup, options.watch ?? [], { compiled, parsed, focus, reader, variables });
  const proof = new EndlessLoopProof({
    ...{ budget, flow, variables, motion, position, readings },
    limited: axes.names.map((axis) => !options.unbounded && setup.travel[axis] !== undefined),
    state: () => decidingState(definition, compiled.state, parameters),
    modes: () => String([...vocabulary.groups.values()].map(({ key }) => key)),
    serial: () => parsed.serial,
  });
  const loop = new Loop(machine, options, {
    flow,
    memory,
    reader,
    interpreter,
    parsed,
    variables,
    citations,
    verdicts,
    diagnostics,
    motion,
    pipeline,
    detail,
    powerOn,
    proof,
    once,
    restart,
    endsAt: restarts ? null : middle,
    signs,
    parameterNotes: () => parameterNotes(definition, parameters, (name) => vocabulary.wasUsed(name)),
    spend,
  });
  return {
    loop,
    observed: { loop, axes, setup, flow, vocabulary, variables, motion, spindle, pipeline },
    survey: new Survey(definition.syntax ?? {}, memory, () => powerOn.initialModes(vocabulary)),
    recovery: new Recovery(definition, { loop, flow, focus, parsed, interpreter, reader, motion, position, pipeline }),
    proofreader: new Proofreader(definition.syntax ?? {}, { loop, flow, interpreter, pipeline }),
    spanReader: () => new SpanReader(definition, compiled, vocabulary, { limits, notANumber: () => 0 }),
  };
}
