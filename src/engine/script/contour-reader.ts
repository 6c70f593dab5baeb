// Runs blocks for the sake of their contour alone, and puts the machine back as it was.
import type { Actions } from "../../generated/actions";
import { apply } from "../../kernels/geometry/affine";
import type { Citation } from "../basics/citation";
import { ScriptError, type Table } from "../basics/values";
import type { ParsedBlock } from "../block/parsed-block";
import type { Point } from "../machine/axes";
import type { Spindle } from "../machine/spindle";
import type { Frames } from "../motion/frames";
import type { Motion } from "../motion/motion";
import type { Points } from "../motion/points";
import type { ToolPosition } from "../motion/position";
import { placed, segmentOf } from "../path/in-plane";
import type { Pipeline } from "../path/pipeline";
import type { Move } from "../path/types";
import type { Citations } from "../reporting/citations";
import type { Verdicts } from "../reporting/verdicts";
import type { Flow } from "../source/flow";
import type { Vocabulary } from "../syntax/vocabulary";
import { pieceTable } from "./contour-names";

interface Borrowed {
  readonly flow: Flow;
  readonly vocabulary: Vocabulary;
  readonly parsed: ParsedBlock;
  readonly motion: Motion;
  readonly position: ToolPosition;
  readonly frames: Frames;
  readonly points: Points;
  readonly spindle: Spindle;
  readonly pipeline: Pipeline;
  readonly citations: Citations;
  readonly verdicts: Verdicts;
}

export class ContourReader {
  /** The pieces that were read last. */
  contour: Table[] = [];
  /** The block whose `afterwards` steps are running. A reading that they start belongs to it too. */
  private owner: { caller: Flow["here"]; citation: Citation } | null = null;

  constructor(private readonly parts: Borrowed) {}

  read({ without = [], beforehand, afterwards, ...call }: Actions["readContour"]): void {
    const { flow, pipeline, citations, verdicts } = this.parts;
    const owner = this.owner ?? { caller: flow.here, citation: citations.quiet() };
    let restore = (): void => {};
    flow.enter({
      ...call,
      beforePass: () => {
        if (pipeline.collecting) throw new ScriptError("a contour cannot be read within another");
        restore = this.setAside(without);
        pipeline.collect();
        beforehand?.();
      },
      afterwards: () => {
        const moves = pipeline.collected();
        this.contour = moves.map((move) => this.pieceOf(move));
        restore();
        citations.creditTo(owner.caller);
        this.owner = owner;
        try {
          verdicts.about(owner.citation, () => afterwards?.());
        } finally {
          this.owner = null;
        }
      },
    });
  }

  /** Gives what puts back all that the blocks may change. */
  private setAside(without: readonly string[]): () => void {
    const { vocabulary, parsed, motion, position, spindle } = this.parts;
    const modes = [...vocabulary.groups.values()]
      .filter(({ modal }) => modal)
      .map((group) => [group, group.code] as const);
    const aliases = [...vocabulary.addresses.values()].map((address) => [address, address.alias] as const);
    const { programmed, placed, onWork } = position;
    const { commanded, state } = spindle;
    const { settings } = motion;
    for (const [address] of aliases) if (without.includes(address.name)) address.alias = vocabulary.passedOver;
    return () => {
      for (const [group, code] of modes) group.select(code, parsed.serial);
      for (const [address, alias] of aliases) address.alias = alias;
      position.put(programmed, placed);
      position.onWork = onWork;
      Object.assign(spindle, { commanded, state });
      motion.change(settings);
    };
  }

  private pieceOf(move: Move): Table {
    const { motion, frames, points, verdicts } = this.parts;
    const { plane } = move.settings;
    const { first, second } = motion.planeTable;
    const segment = segmentOf(move);
    if (placed(move.from, plane, segment.end).some((value, axis) => Math.abs(value - move.to[axis]) > 1e-7))
      verdicts.about(move.citation, () => verdicts.halt("unsupported", "the contour leaves the working plane"));
    const programmed = (point: Point) => {
      const table = points.table(apply(frames.program.fromMachine, point));
      return { x: Number(table[first]), y: Number(table[second]) };
    };
    const path = {
      start: programmed(move.from),
      end: programmed(move.to),
      center: segment.center && programmed(placed(move.from, plane, segment.center)),
      sweepRad: plane.mirrored ? -segment.sweepRad : segment.sweepRad,
    };
    return { ...pieceTable(path, motion.planeTable), kind: move.rapid ? "rapid" : "cut", line: move.citation.line };
  }
}
