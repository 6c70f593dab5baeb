import type { Actions, MoveOffset } from "../../../generated/actions";
import type { Detour } from "../../../kernels/compensation/join";
import { offsetRadiusAt, RESOLUTION_MM, type Segment } from "../../../kernels/compensation/segment";
import type { Vector } from "../../../kernels/geometry/vector";
import type { Move, Signal } from "../types";

export type Compensation = Actions["compensation"];

/** How many moves and signals may wait between two moves with travel. It bounds the memory of an endless look-ahead. */
export const MOST_IDLE = 10_000;

export function pathRadiusOf(segment: Segment, leftward: number): number {
  if (segment.center === null) return Number.POSITIVE_INFINITY;
  const radius = offsetRadiusAt(segment, segment.end, leftward);
  return Math.abs(radius) <= RESOLUTION_MM && leftward !== 0 ? 0 : radius;
}

/** One programmed move on its way through compensation. Its end is known only once the next one has come. */
export class Leg {
  readonly move: Move;
  segment: Segment;
  /** 1 for left and -1 for right, after mirroring and the radius's sign; 0 for the cancelling move. */
  readonly side: number;
  /** The offset, positive to the left. */
  readonly leftward: number;
  /** The radius of the tool's path; Infinity on a line, and negative where the tool is too large for the arc. */
  pathRadius: number;
  /** Where the tool starts and ends the move itself, without the moves round its corners. */
  start: Vector;
  end: Vector;
  /** The settings that the corner after it is made under. */
  rules: Compensation;
  round: MoveOffset["round"];
  /** Its neighbours in the window. */
  earlier: Leg = this;
  later: Leg = this;
  /** The moves round the corner before it or after it that belong to its block. */
  lead: Detour | null = null;
  tail: Detour | null = null;
  /** What comes after it, before the next move with travel. */
  idle: (Move | Signal)[] | null = null;
  /** It is the start-up. */
  starts = false;
  /** It runs along the offset of its segment, from a corner with the move before. */
  follows = false;
  /** The interference check applies to it. */
  checked = false;
  backwards = false;
  /** The start or the end is at a corner where the feed is lowered. */
  slowStart = false;
  slowEnd = false;
  dwells = false;
  /** A change of side, or a heading, may have lengthened an arc past a whole turn, which a control cannot see. */
  losesTurn = false;

  constructor(move: Move, segment: Segment, side: number) {
    const rules = move.settings.compensation;
    const leftward = side * Math.abs(rules.radius ?? 0);
    this.move = move;
    this.segment = segment;
    this.side = side;
    this.leftward = leftward;
    this.start = segment.start;
    this.end = segment.end;
    this.rules = rules;
    this.round = move.options.offset?.round;
    this.pathRadius = pathRadiusOf(segment, leftward);
  }

  /** The tool is on the inside of its arc. */
  isInsideArc(): boolean {
    return this.segment.sweepRad * this.side > 0;
  }
}
