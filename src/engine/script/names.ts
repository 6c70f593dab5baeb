// What formulas can ask of a running engine, by family. functions/engine-names.ts describes each name.
import { asList, asNumber, asText, type Table, type Value } from "../basics/values";
import type { Interpreter } from "../block/interpreter";
import type { ParsedBlock } from "../block/parsed-block";
import type { Variables } from "../block/variables";
import type { Axes, Point } from "../machine/axes";
import type { MachineParameters } from "../machine/parameters";
import type { FittedSetup } from "../machine/setup";
import type { Spindle } from "../machine/spindle";
import type { Frames } from "../motion/frames";
import type { Motion } from "../motion/motion";
import type { Points } from "../motion/points";
import type { ToolPosition } from "../motion/position";
import type { Pipeline } from "../path/pipeline";
import type { Flow } from "../source/flow";
import type { Memory } from "../source/memory";
import type { Address, Word } from "../syntax/terms";
import type { Vocabulary } from "../syntax/vocabulary";
import type { Host } from "./instantiate";
import type { Readings } from "./readings";

type Family = { [Section in "names" | "entries" | "wordReaders" | "functions"]?: Partial<Host[Section]> };

const blockParts = ["line", "file", "program", "text", "comments", "statements", "significant", "number"];

function tableOf(keys: string[], entry: (key: string) => Value): Table {
  return Object.fromEntries(keys.map((key) => [key, entry(key)]));
}

function texts(value: Value): string[] {
  return Array.isArray(value) ? value.map(asText) : [asText(value)];
}

function wordTable(word: Word): Table {
  const { address, number, value, point, computed, digits, decimals, negative, index, code, listed } = word;
  const named = { address: address.name, code: code?.name ?? null };
  return {
    ...named,
    letter: word.letter.name,
    group: listed?.group?.name ?? null,
    number,
    value,
    point,
    computed,
    digits,
    decimals,
    negative,
    index,
    tag: word.tag,
  };
}

/** The words and the modes of the block in hand. */
export function wordNames(vocabulary: Vocabulary, parsed: ParsedBlock) {
  const addresses: ReadonlyMap<Value, Address> = vocabulary.addresses;
  const used = (word: Word): Word => {
    word.address.readAt = parsed.serial;
    return word;
  };
  const readerOf = (read: (word: Word) => Value) => (): ((name: Value) => Value) => {
    // A formula nearly always asks for the address that it asked for last.
    let asked: Value = "";
    let address: Address | undefined;
    return (name) => {
      if (name !== asked) {
        asked = name;
        address = addresses.get(name);
      }
      return address !== undefined && address.seen === parsed.serial ? read(address.word as Word) : null;
    };
  };
  const readers = {
    word: readerOf((word) => used(word).value),
    written: readerOf((word) => used(word).number),
    point: readerOf((word) => word.hasPoint),
    incremental: readerOf((word) => word.incremental),
    taken: readerOf((word) => word.taken),
  };
  const byAddress = (entry: (key: string) => Value) => (): Value =>
    tableOf(
      parsed.live().map(({ address }) => address.name),
      entry,
    );
  const groups = [...vocabulary.groups.keys()];
  return {
    wordReaders: readers,
    names: {
      word: byAddress(readers.word()),
      written: byAddress(readers.written()),
      point: byAddress(readers.point()),
      incremental: byAddress(readers.incremental()),
      taken: byAddress(readers.taken()),
      words: () => parsed.live().map(wordTable),
      mode: () => tableOf(groups, (name) => vocabulary.groups.get(name)?.key ?? null),
      previous: () => tableOf(groups, (name) => vocabulary.groups.get(name)?.keyBefore(parsed.serial) ?? null),
    },
    functions: {
      given: (names) => names !== null && texts(names).some((name) => vocabulary.trigger(name)?.seen === parsed.serial),
    },
  } satisfies Family;
}

/** Where the tool is and where it is going. */
export function motionNames(
  motion: Motion,
  position: ToolPosition,
  frames: Frames,
  points: Points,
  pipeline: Pipeline,
  readings: Readings,
) {
  const reading = (value: Value): Value => {
    readings.position++;
    return value;
  };
  const clock = (): Value => {
    readings.clock++;
    return reading(pipeline.seconds((motion.settings.compensation.side ?? "none") !== "none"));
  };
  const along = (point: Point, axis: Value): Value => {
    const index = points.indexOf(axis);
    return index < 0 ? null : reading(point[index]);
  };
  return {
    entries: {
      position: (axis) => along(position.programmed, axis),
      target: (axis) => along(position.aim({}, frames.program), axis),
      machine: (axis) => along(position.real, axis),
    },
    names: {
      position: () => reading(points.table(position.programmed)),
      target: () => reading(points.table(position.aim({}, frames.program))),
      machine: () => reading(points.table(position.real)),
      plane: () => motion.planeTable,
      heading: () => reading(motion.heading),
      touched: () => reading(motion.probing.touched),
      clock,
      cuttingClock: () => {
        clock();
        return pipeline.recorder.cuttingSeconds;
      },
    },
    functions: {
      convert: (point, from, to) => {
        readings.position++;
        const [given, wanted] = [frames.space(asText(from)), frames.space(asText(to))];
        return points.table(position.convert(points.from(point, false), given, wanted));
      },
    },
  } satisfies Family;
}

/** The text of the block in hand, and the places that it can lead to. */
export function programNames(flow: Flow, memory: Memory, interpreter: Interpreter, parsed: ParsedBlock) {
  const blockPart = (part: Value): Value => {
    const { block, blockFile } = flow;
    if (part === "line" || part === "file" || part === "program") return flow.here[part];
    if (part === "significant") return blockFile.text.significant(block);
    if (part === "text") return blockFile.text.slice(block.offset, block.offset + block.length);
    if (part === "comments") return flow.comments;
    if (part === "statements") return interpreter.statements;
    return part === "number" ? parsed.serial : null;
  };
  return {
    entries: { block: blockPart },
    names: { block: () => tableOf(blockParts, blockPart), here: () => flow.here, caller: () => flow.caller },
    functions: {
      find: (marks, scope, from, nesting) => {
        const place = from == null ? flow.here : memory.place(from);
        if (marks === null) return memory.topOf(place);
        return memory.find(texts(marks), asText(scope), place, nesting == null ? null : asList(nesting).map(asText));
      },
      characters: (place) => memory.characters(memory.place(place)),
      findFile: (name) => memory.findFile(asText(name)),
      after: (place) => memory.after(memory.place(place)),
    },
  } satisfies Family;
}

/** The machine, and the data that its control holds. */
export function machineNames(
  axes: Axes,
  setup: FittedSetup,
  spindle: Spindle,
  parameters: MachineParameters,
  variables: Variables,
) {
  const [fitted, rotary] = [[...axes.names], axes.names.filter((_, axis) => axes.rotary[axis])];
  const { tools: _tools, chain: _chain, hasStock: _hasStock, ...keyedIn } = setup;
  return {
    names: { axes: () => fitted, rotary: () => rotary, setup: () => keyedIn },
    functions: {
      variable: (prefix, number) => ({ prefix, number }),
      read: (variable) => variables.read(variable),
      parameter: (key) => parameters.get(asText(key)),
      surfaceRpm: (radius) => spindle.rpmAt(asNumber(radius)),
    },
  } satisfies Family;
}
