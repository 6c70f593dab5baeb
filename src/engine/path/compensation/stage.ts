import { centerOfApproach, type Join } from "../../../kernels/compensation/join";
import {
  arcSegment,
  beside,
  lineSegment,
  offsetRadiusAt,
  RESOLUTION_MM,
  type Segment,
  squareToEnd,
} from "../../../kernels/compensation/segment";
import { add, distance, subtract, type Vector } from "../../../kernels/geometry/vector";
import { sweepBetween, TURN_RAD } from "../../../kernels/interpolation/arc";
import type { Citation } from "../../basics/citation";
import type { Point } from "../../machine/axes";
import { hasTravel, projected, samePlane, segmentOf } from "../in-plane";
import type { Move, PathContext, PathStage, Plane, Signal } from "../types";
import { applyJoin, breaksOff, joinAfter, joinLegs, joinToCancel, joinToWall, markCorner, turnAfter } from "./corners";
import {
  type Compensation,
  isInsideArc,
  isOutOfSight,
  type Leg,
  legOf,
  MOST_IDLE,
  pathRadiusOf,
  type Style,
  styleOf,
} from "./leg";
import { shiftByTip, turned } from "./tip";
import { LegWindow } from "./window";
import { LegWriter } from "./writer";

/** For the cancelling move, which has no corner after it. */
const NO_STYLE = styleOf({});

function sideOf({ settings: { compensation, plane } }: Move): number {
  if (compensation.side !== "left" && compensation.side !== "right") return 0;
  const isLeft = (compensation.side === "left") !== plane.mirrored;
  return isLeft === (compensation.radius ?? 0) >= 0 ? 1 : -1;
}

/** The line that a move's heading puts in its place, for the corner at its start. */
function headingOf(move: Move, { start }: Segment): Segment | null {
  const heading = turned(move.options.offset?.heading, move.settings.plane);
  const imagined = heading && lineSegment(start, add(start, heading));
  return imagined !== null && hasTravel(imagined) ? imagined : null;
}

function isCurved(move: Move): boolean {
  return move.arc !== null || move.continues;
}

/** Keeps the tool's centre a radius to one side of the contour. */
export class CompensationStage implements PathStage {
  private readonly writer: LegWriter;
  private readonly window: LegWindow;
  /** The settings of the moves that are passing straight through; null while the tool is aside. */
  private plain: Compensation | null = null;
  /** The plane that the tool is aside in; null while it is on the programmed path. */
  private plane: Plane | null = null;
  /** A start-up has been made, under this count. */
  private started = false;
  private activation: number | undefined;
  private isOpen = false;
  /** The block of the leg before the open one. */
  private earlierBlock = 0;

  constructor(
    private readonly next: PathStage,
    private readonly context: PathContext,
  ) {
    this.writer = new LegWriter(next, context);
    this.window = new LegWindow(this.writer, context);
  }

  /** The leg whose end waits for the next move. Without one, nothing is held. */
  private open(): Leg | null {
    return this.isOpen ? this.window.newest.get() : null;
  }

  get aside(): Point | null {
    return this.plane === null ? null : this.writer.at.get();
  }

  move(move: Move): void {
    if (move.settings.compensation === this.plain) this.next.move(move);
    else this.examine(move);
  }

  signal(signal: Signal): void {
    const open = this.open();
    if (open === null) this.next.signal(signal);
    else this.hold(open, signal);
  }

  flush(): void {
    this.endLookAhead();
    this.next.flush();
  }

  /** @apart */
  private readonly examine = (move: Move): void => {
    const held = this.open();
    const side = held !== null && held.move.settings === move.settings ? held.side : this.adopt(move);
    if (this.plane === null) {
      this.next.move(move);
      return;
    }
    if (this.writer.tip !== null) shiftByTip(move, this.writer.tip);
    const follows = this.isOpen && held !== null && held.move.to === move.from;
    const segment = segmentOf(move, follows ? held.segment.end : projected(move.from, move.settings.plane));
    const travels = hasTravel(segment);
    if (side === 0) this.cancel(move, segment);
    else if (travels || this.takesItsOwnPlace(move))
      this.proceed(legOf(move, segment, side, this.styleFor(move, held)), travels);
    else this.idle(move, segment);
    if (move.options.offset?.endsLookAhead && !move.continues) this.endLookAhead();
  };

  /** Takes up the settings of a move, and gives its side. */
  private adopt(move: Move): number {
    const { compensation, plane } = move.settings;
    const side = sideOf(move);
    if (this.plane === null) {
      this.plain = side === 0 ? compensation : null;
      if (side === 0) return side;
      this.writer.at.set(move.from);
    } else if (!samePlane(plane, this.plane) || (side !== 0 && compensation.activation !== this.activation)) {
      this.finish(null, null);
      this.started = false;
    }
    this.plane = plane;
    this.activation = compensation.activation;
    if (side !== 0 && !this.started) this.writer.tip = turned(compensation.tip, plane);
    return side;
  }

  private styleFor({ settings: { compensation } }: Move, earlier: Leg | null): Style {
    return earlier !== null && earlier.rules === compensation ? earlier.style : styleOf(compensation);
  }

  /** Whether a move with no programmed travel still takes the tool somewhere in the plane. */
  private takesItsOwnPlace({ options: { offset }, settings }: Move): boolean {
    if (!this.started && !settings.compensation.startWaits && !offset?.endsLookAhead) return true;
    return offset !== undefined && (offset.suspended === true || turned(offset.vector, settings.plane) !== null);
  }

  private idle(move: Move, segment: Segment): void {
    const open = this.open();
    if (open !== null) {
      open.style = this.styleFor(move, open);
      open.rules = move.settings.compensation;
      open.round = move.options.offset?.round ?? open.round;
    }
    this.takeHeading(move, segment);
    if (open !== null && this.isOpen) this.hold(open, move);
    else this.writer.writeIdle(move, move.settings.plane);
  }

  private hold(open: Leg, item: Move | Signal): void {
    open.idle ??= [];
    if (open.idle.push(item) <= MOST_IDLE) return;
    this.checkLookAhead(item.citation, true);
    if (!this.isOpen) return;
    this.endLookAhead();
    this.context.unsupported(
      item.citation,
      `compensation cannot look past more than ${MOST_IDLE} steps without travel`,
    );
  }

  private proceed(leg: Leg, travels: boolean): void {
    const { move, segment } = leg;
    const { offset } = move.options;
    if (offset !== undefined) this.takeHeading(move, segment);
    let before = this.open();
    if (before !== null && !this.staysOpen(before, leg, travels)) before = null;
    if (before === null) this.begin(leg);
    const crosses = before === null || this.connect(before, leg);
    this.window.add(leg);
    this.isOpen = true;
    if (segment.center !== null && !leg.starts) this.checkArc(leg, before);
    if (!crosses) this.failToCross(before as Leg, leg.segment, move.citation, 2);

    const end = offset === undefined ? null : this.givenEnd(leg);
    if (end === null) this.window.advance(leg);
    else this.endAt(leg, end);
  }

  /** Ends the open leg without a corner where the next is out of sight, or where the control makes none. */
  private staysOpen(open: Leg, leg: Leg, travels: boolean): boolean {
    const { citation } = leg.move;
    if (isOutOfSight(open, citation)) this.loseSight(open, citation, true);
    else if (!travels || breaksOff(open, leg)) this.breakOff(open);
    else return true;
    return false;
  }

  private breakOff({ rules }: Leg): void {
    this.finish(null, null);
    if (rules.change === "restart") this.started = false;
  }

  /** Starts a leg where the tool stands. */
  private begin(leg: Leg): void {
    const { settings, options } = leg.move;
    leg.start = this.writer.spotIn(settings.plane);
    if (!this.started && !options.offset?.suspended) this.startUp(leg);
  }

  private startUp(leg: Leg): void {
    const { move, segment, leftward } = leg;
    this.started = true;
    leg.starts = true;
    if (isCurved(move))
      this.context.meet("offsetStartsOnArc", move.citation, "compensation starts on an arc or a curve");
    if (leg.rules.start === "corner" && leftward !== 0) {
      if (distance(segment.start, segment.end) <= Math.abs(leftward)) {
        this.context.meet("offsetStartTooShort", move.citation, "the start-up is no longer than the tool's radius");
      }
      leg.checked = leg.style.checks;
    }
    if (segment.center === null || leftward === 0) return;
    this.checkArcSize(leg);
    const { start } = leg;
    const end = squareToEnd(segment, leftward);
    const center = centerOfApproach(start, end, segment.endDirection, segment.sweepRad);
    if (center === null) return;
    const clockwise = segment.sweepRad < 0;
    const wholeTurns = Math.trunc(segment.sweepRad / TURN_RAD) * TURN_RAD;
    const sweepRad = sweepBetween(start.x, start.y, end.x, end.y, center.x, center.y, clockwise) + wholeTurns;
    const approach = arcSegment(start, end, center, sweepRad);
    leg.segment = arcSegment(beside(start, approach.startDirection, -leftward), segment.end, center, sweepRad);
    leg.pathRadius = pathRadiusOf(leg.segment, leftward);
  }

  /** Makes the corner between two legs. False if their offsets do not cross. @apart */
  private readonly connect = (before: Leg, leg: Leg): boolean => {
    const { segment, move, side, rules } = leg;
    const join = joinAfter(before, segment, side);
    joinLegs(before, leg, join);
    if (rules.cornerDwell !== undefined || before.rules.slowCorners !== undefined) markCorner(before, leg);
    if (side !== before.side) before.losesTurn = leg.losesTurn = true;

    const { sparesFirst, lookPast } = rules;
    const { checks } = leg.style;
    // The check needs the moves on both sides of a leg in the look-ahead at once.
    const blocksBetween = move.citation.block - this.earlierBlock - 1;
    if (lookPast !== undefined && blocksBetween > 1 && blocksBetween > lookPast && before.follows)
      before.checked = false;
    leg.follows = true;
    leg.checked = checks && !(sparesFirst && before.starts);
    this.earlierBlock = before.move.citation.block;
    // An arc too small for the tool is left to the interference check, which may avoid it.
    return join !== null || (checks && (before.pathRadius < 0 || leg.pathRadius < 0));
  };

  private failToCross(before: Leg, after: Segment, citation: Citation, unrun: number): void {
    const inside = turnAfter(before, after) * before.side > 0;
    this.window.passAllBut(unrun);
    const cause = `the offset paths do not meet at the ${inside ? "inside" : "outside"} corner before this move`;
    this.context.meet("offsetsDoNotCross", citation, cause, { inside });
  }

  private checkArc(leg: Leg, before: Leg | null): void {
    if (leg.move.options.offset?.suspended) return;
    if (isInsideArc(leg)) this.checkArcSize(leg);
    if (before === null || Math.abs(before.leftward) !== Math.abs(leg.leftward)) {
      this.checkOnCircle(leg, leg.segment.start, leg.start);
    }
  }

  private checkArcSize(leg: Leg): void {
    const radius = leg.pathRadius;
    if (radius > 0) return;
    if (radius < 0) this.window.passAllBut(2);
    const cause = `the tool is inside an arc of ${radius < 0 ? "a smaller" : "the same"} radius`;
    this.context.meet("offsetArcTooSmall", leg.move.citation, cause, { excess: Math.abs(radius) });
  }

  private checkOnCircle({ segment, leftward, move }: Leg, programmed: Vector, spot: Vector): void {
    const wanted = Math.abs(offsetRadiusAt(segment, programmed, leftward));
    const error = Math.abs(distance(spot, segment.center as Vector) - wanted);
    if (error <= 2 * RESOLUTION_MM) return;
    this.window.passAllBut(1);
    this.context.meet("offsetOffCircle", move.citation, `the tool is ${error.toFixed(3)} mm off the offset arc`, {
      error,
    });
  }

  /** Where the move's own options make it end, or null if that is left to the next corner. */
  private givenEnd({ move, segment, start }: Leg): Vector | null {
    const { suspended, kept, vector } = move.options.offset ?? {};
    if (suspended) return this.writer.programmedEnd(segment);
    const aside = turned(vector, move.settings.plane) ?? (kept ? subtract(start, segment.start) : null);
    return aside && add(segment.end, aside);
  }

  private endAt(leg: Leg, end: Vector): void {
    leg.checked = false;
    if (leg.segment.center !== null) this.checkOnCircle(leg, leg.segment.end, end);
    this.finish(end, null);
  }

  /** Ends the open leg at the corner with the move's heading, if it has one. */
  private takeHeading(move: Move, segment: Segment): void {
    const heading = headingOf(move, segment);
    if (heading === null) return;
    const { citation } = move;
    this.checkLookAhead(citation, true);
    const open = this.open();
    if (open === null) return;
    const join = joinAfter(open, heading, open.side);
    if (join === null) this.failToCross(open, heading, citation, 1);
    this.finish(join, null);
  }

  /** @apart */
  private cancel(move: Move, segment: Segment): void {
    const travels = hasTravel(segment);
    const { plane, compensation } = move.settings;
    this.checkLookAhead(move.citation, false);
    const leg = legOf(move, segment, 0, NO_STYLE);
    const open = this.open();
    const wall = headingOf(move, segment);
    if (open !== null && wall !== null) {
      open.losesTurn = true;
      this.finish(joinToWall(open, wall), null);
    } else this.finish(open !== null && travels && !isCurved(move) ? joinToCancel(open, segment) : null, leg);
    this.started = false;
    if (!travels && compensation.cancelWaits) {
      this.writer.writeIdle(move, plane);
      return;
    }
    this.plane = null;
    if (isCurved(move)) this.context.meet("offsetEndsOnArc", move.citation, "compensation ends on an arc or a curve");
    if (leg.lead === null) leg.start = this.writer.spotIn(plane);
    leg.end = this.writer.programmedEnd(segment);
    this.writer.write(leg);
  }

  private checkLookAhead(citation: Citation, resumes: boolean): void {
    const open = this.open();
    if (open !== null && isOutOfSight(open, citation)) this.loseSight(open, citation, resumes);
  }

  private loseSight(open: Leg, citation: Citation, resumes: boolean): void {
    const { lookPast = 0 } = open.rules;
    const lastSeen = open.move.citation.block + lookPast;
    const place = open.idle?.find((item) => item.citation.block > lastSeen)?.citation ?? citation;
    open.checked = false;
    this.window.passAllBut(1);
    const cause = `more than ${lookPast} block${lookPast === 1 ? " has" : "s in a row have"} no travel in the plane`;
    this.context.meet("lookAheadLost", place, cause, { starting: open.starts, resumes });
    this.endLookAhead();
  }

  /** With nothing to look ahead to, a start-up that takes its direction from the next move makes no offset at all. */
  private endLookAhead(): void {
    const open = this.open();
    const isBlind = open?.starts && open.rules.start !== "corner";
    this.finish(isBlind ? this.writer.programmedEnd(open.segment) : null, null);
  }

  /** Ends the open leg at a join, or else square to itself, and passes on all that is held. */
  private finish(join: Join | null, next: Leg | null): void {
    const open = this.open();
    if (open === null) return;
    this.isOpen = false;
    if (join === null) open.end = squareToEnd(open.segment, open.leftward);
    else applyJoin(open, next, join);
    this.window.drain();
  }
}
