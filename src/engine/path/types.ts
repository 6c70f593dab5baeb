import type { Actions, Corner, MoveOffset } from "../../generated/actions";
import type { TraceEvent } from "../../generated/trace";
import type { Citation } from "../basics/citation";
import type { Situation } from "../basics/situation";
import type { Table } from "../basics/values";
import type { Axes, Point } from "../machine/axes";
import type { Offsets } from "../machine/rig";
import type { SpindleSetting } from "../machine/spindle";
import type { TipMap } from "../machine/tip-map";

/** The working plane after the frames. A point's plane coordinates are its dot products with `u` and `v`. */
export interface Plane {
  readonly u: Point;
  readonly v: Point;
  /** The axes whose plus directions `u` and `v` are, or -1 when the plane is tilted. */
  readonly first: number;
  readonly second: number;
  /** Takes a programmed direction (a, b) to (m[0]a + m[1]b, m[2]a + m[3]b). */
  readonly matrix: readonly [number, number, number, number];
  /** The frames swap left with right, and clockwise with counter-clockwise. */
  readonly mirrored: boolean;
  /** What the frames multiply lengths in the plane by. */
  readonly scale: number;
  /** They do so in every direction, so a circle stays one. */
  readonly round: boolean;
}

/** Where the two ends lie at different radii, the radius changes evenly with the angle. */
export interface Arc {
  readonly plane: Plane;
  readonly centerU: number;
  readonly centerV: number;
  /** Positive from `u` toward `v`. */
  readonly sweepRad: number;
}

/** The modal settings a move was made under. A step replaces the whole object, so stages can cache by identity. */
export interface PathSettings {
  readonly plane: Plane;
  readonly compensation: Actions["compensation"];
  readonly ramps: Actions["ramps"];
  readonly zones: readonly Actions["zone"][];
  readonly discharge: Actions["discharge"] | null;
  readonly offsets: Offsets;
  /** Under tip control, what takes a move on to the real axes. */
  readonly tip: TipMap | null;
}

/** The arguments of the step that made a move. */
export interface MoveOptions {
  readonly stop?: boolean;
  readonly corner?: Corner;
  readonly offset?: MoveOffset;
  readonly purpose?: Actions["rapid"]["purpose"];
  readonly independent?: boolean;
  readonly per?: Actions["linear"]["per"];
  readonly along?: readonly string[];
  readonly rapidRamps?: boolean;
  /** Of a thread or a tap. */
  readonly pitch?: number;
}

const NO_OPTIONS: MoveOptions = {};

/**
 * One shared record for the many steps that ask for nothing special, so that V8 need not make the step's own.
 * It must test every option that a step can give.
 */
export function optionsOf(step: MoveOptions): MoveOptions {
  const { stop, corner, offset, purpose, independent, per, along, rapidRamps } = step;
  if (stop || rapidRamps || corner !== undefined || offset !== undefined || independent !== undefined) return step;
  return purpose === undefined && per === undefined && along === undefined ? NO_OPTIONS : step;
}

/** A line or an arc, perhaps of zero length. The stage that receives it owns it. */
export class Move {
  /** Set by the planner. */
  length = 0;
  seconds = 0;
  dogleg = false;
  heldDown = false;
  /** The corners of a dogleg, where they are wanted. */
  via: Point[] | null = null;
  /** A stage added it at a corner; no block programmed it. */
  inserted = false;
  /** A later chord or piece of the same programmed move follows, so `stop` and `corner` do not apply yet. */
  continues = false;

  constructor(
    public rapid: boolean,
    public from: Point,
    public to: Point,
    public arc: Arc | null,
    /** As `options.per` says until the feed stage, mm/min along the path after it. For a rapid, a limit or Infinity. */
    public feed: number,
    public options: MoveOptions,
    public settings: PathSettings,
    public citation: Citation,
  ) {}

  /** Another piece of the same programmed move. */
  piece(from: Point, to: Point, arc: Arc | null): Move {
    const piece = new Move(this.rapid, from, to, arc, this.feed, this.options, this.settings, this.citation);
    piece.inserted = this.inserted;
    piece.continues = this.continues;
    return piece;
  }
}

/** Anything but a move. It keeps its place among the moves. */
export interface Signal {
  /** Null for time or a rest that the trace does not show. */
  readonly event: TraceEvent | null;
  /** Time it takes: a dwell's, or the machine's own. */
  readonly seconds: number;
  /** The axes come to rest before it. */
  readonly rests: boolean;
  readonly citation: Citation;
  /** What its seconds rest on, for the summary. */
  readonly assumes?: string;
  /** What the spindle does from here on. */
  readonly spindle?: SpindleSetting;
  /** The text of a block that is only a comment. */
  readonly remark?: string;
  /** Offsets that have changed with no move. */
  readonly offsets?: Offsets;
  /** What the panel does to the moves from here on. */
  readonly override?: Actions["override"];
  /** Where the axes stand after a search. */
  readonly standsAt?: Point;
}

/** Each stage pushes to the next and holds a bounded window. */
export interface PathStage {
  move(move: Move): void;
  signal(signal: Signal): void;
  /** Nothing more can be looked ahead to: pass on all that is held, then flush the next stage. Moves may follow. */
  flush(): void;
}

export interface PathContext {
  readonly axes: Axes;
  /** The run wants the events that only a detailed trace has. */
  readonly detail: boolean;
  /** An event's line, and its file if that is not the main one. */
  placeOf(place: Pick<Citation, "file" | "line">): { line: number; file?: string };
  /**
   * Runs the definition's handler, which usually throws. Then only the stages after this one are flushed, so pass on
   * first whatever the machine would still have done. If it returns, carry on as the situation's description says.
   */
  meet(situation: Situation, citation: Citation, cause: string, detail?: Table): void;
  /** Runs the handler of a situation that needs none, if the definition has one. */
  notice(situation: Situation, citation: Citation, cause: string): void;
  unsupported(citation: Citation, cause: string): never;
  /** Counts work that no block of text accounts for, such as chords, and throws at the run's limit. */
  spend(amount: number): void;
}
