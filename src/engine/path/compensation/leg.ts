import type { Actions, MoveOffset } from "../../../generated/actions";
import type { CornerStyle, Detour } from "../../../kernels/compensation/join";
import { offsetRadiusAt, RESOLUTION_MM, type Segment } from "../../../kernels/compensation/segment";
import type { Vector } from "../../../kernels/geometry/vector";
import { RAD_PER_DEGREE } from "../../../kernels/kinematics/triple";
import type { Citation } from "../../basics/citation";
import type { Move, Signal } from "../types";

export type Compensation = Actions["compensation"];

/** How many moves and signals may wait between two moves with travel. It bounds the memory of an endless look-ahead. */
export const MOST_IDLE = 10_000;

const MOST_REACH = 100;

export function pathRadiusOf(segment: Segment, leftward: number): number {
  if (segment.center === null) return Number.POSITIVE_INFINITY;
  const radius = offsetRadiusAt(segment, segment.end, leftward);
  return Math.abs(radius) <= RESOLUTION_MM && leftward !== 0 ? 0 : radius;
}

/** The options that every corner asks for, worked out once. */
export interface Style extends CornerStyle {
  /** A corner that turns less than this is none. */
  readonly tangentRad: number;
  /** There is an interference check. */
  readonly checks: boolean;
  /** How many legs it needs to see at once. */
  readonly reach: number;
}

export function styleOf(rules: Compensation): Style {
  const checks = rules.interference !== undefined && rules.interference !== "ignore";
  return {
    outside: rules.outside ?? "round",
    alongTangents: rules.alongTangents === true,
    sharpestRad: (rules.sharpest ?? 0) * RAD_PER_DEGREE,
    roundBeyondRad: (rules.roundBeyond ?? Number.POSITIVE_INFINITY) * RAD_PER_DEGREE,
    tangentRad: (rules.tangentWithin ?? 0) * RAD_PER_DEGREE,
    checks,
    reach: checks ? Math.max(2, Math.min(rules.loopReach ?? 0, MOST_REACH) + 1) : 1,
  };
}

/** One programmed move on its way through compensation. Its end is known only once the next one has come. */
export interface Leg {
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
  style: Style;
  round: MoveOffset["round"];
  /** Its neighbours in the window. */
  earlier: Leg | null;
  later: Leg | null;
  /** The moves round the corner before it or after it that belong to its block. */
  lead: Detour | null;
  tail: Detour | null;
  /** What comes after it, before the next move with travel. */
  idle: (Move | Signal)[] | null;
  /** It is the start-up. */
  starts: boolean;
  /** It runs along the offset of its segment, from a corner with the move before. */
  follows: boolean;
  /** The interference check applies to it. */
  checked: boolean;
  backwards: boolean;
  /** The start or the end is at a corner where the feed is lowered. */
  slowStart: boolean;
  slowEnd: boolean;
  dwells: boolean;
  /** A change of side, or a heading, may have lengthened an arc past a whole turn, which a control cannot see. */
  losesTurn: boolean;
}

export function legOf(move: Move, segment: Segment, side: number, style: Style): Leg {
  const rules = move.settings.compensation;
  const leftward = side * Math.abs(rules.radius ?? 0);
  const pathRadius = pathRadiusOf(segment, leftward);
  const round = move.options.offset?.round;
  const { start, end } = segment;
  return {
    move,
    segment,
    side,
    leftward,
    pathRadius,
    start,
    end,
    rules,
    style,
    round,
    earlier: null,
    later: null,
    lead: null,
    tail: null,
    idle: null,
    starts: false,
    follows: false,
    checked: false,
    backwards: false,
    slowStart: false,
    slowEnd: false,
    dwells: false,
    losesTurn: false,
  };
}

/** Too many blocks lie between the leg and the one at `citation`. */
export function isOutOfSight({ rules: { lookPast }, move }: Leg, citation: Citation): boolean {
  return lookPast !== undefined && citation.block - 1 > move.citation.block + lookPast;
}

/** The tool is on the inside of its arc. */
export function isInsideArc({ segment, side }: Leg): boolean {
  return segment.sweepRad * side > 0;
}
