import { carrierCrossing } from "../../../kernels/compensation/crossing";
import { joinThrough } from "../../../kernels/compensation/join";
import { loopCrossing } from "../../../kernels/compensation/loops";
import {
  arcSegment,
  lengthWithEnds,
  lineSegment,
  RESOLUTION_MM,
  type Segment,
  squareToEnd,
  squareToStart,
  sweepWithEnds,
} from "../../../kernels/compensation/segment";
import { trimRims } from "../../../kernels/compensation/trim";
import { turnRad, type Vector } from "../../../kernels/geometry/vector";
import type { PathContext } from "../types";
import { applyJoin, turnAfter } from "./corners";
import type { Leg } from "./leg";
import type { LegWriter } from "./writer";

/** How many chords of a curve are held, in case the corner at its end swallows them. */
const MOST_CHORDS = 1000;
const MOST_REACH = 100;
const TOO_LARGE = "the tool is too large for this move, and would run it backwards";

function link(earlier: Leg, later: Leg): void {
  earlier.later = later;
  later.earlier = earlier;
}

function runsBackwards(leg: Leg): boolean {
  const { segment, start, end } = leg;
  if (leg.leftward === 0) return false;
  const radius = leg.pathRadius;
  return radius < 0 || (radius > 0 && lengthWithEnds(segment, start, end) < -RESOLUTION_MM);
}

function toolPath({ segment, start, end }: Leg): Segment {
  const { center } = segment;
  if (center === null) return lineSegment(start, end);
  return arcSegment(start, end, center, sweepWithEnds(segment, center, start, end));
}

/** Where two legs that do not touch would meet, if the way between them turns inward by less than half a circle. */
function bypass(before: Leg, after: Leg): Vector | null {
  if (before.starts || before.leftward !== after.leftward) return null;
  const turn = turnRad(before.segment.endDirection, after.segment.startDirection);
  const areLines = before.segment.center === null && after.segment.center === null;
  if (areLines && turn * before.side <= 0) return null;
  return carrierCrossing(before.segment, after.segment, before.leftward, before.leftward, before.side);
}

function cornerPoints(leg: Leg, next: Leg): readonly Vector[] {
  return (leg.tail ?? next.lead)?.points ?? [leg.end];
}

/** Leads the tool straight over a hollow between two outside corners. False if nothing of them would remain. */
function bridge(before: Leg, hollow: Leg, after: Leg): boolean {
  const { segment, leftward, side, rules } = hollow;
  if (rules.outside !== "clipped" || before.starts || before.round || hollow.round) return false;
  if (before.leftward !== leftward || after.leftward !== leftward) return false;
  if (turnAfter(before, segment) * side >= 0 || turnAfter(hollow, after.segment) * side >= 0) return false;
  const remains = trimRims(
    {
      corner: segment.start,
      points: cornerPoints(before, hollow),
      outer: squareToEnd(before.segment, leftward),
      inner: squareToStart(segment, leftward),
    },
    {
      corner: segment.end,
      points: [...cornerPoints(hollow, after)].reverse(),
      outer: squareToStart(after.segment, leftward),
      inner: squareToEnd(segment, leftward),
    },
  );
  if (remains === null) return false;
  applyJoin(before, hollow, joinThrough(remains[0]));
  applyJoin(hollow, after, joinThrough(remains[1].reverse()));
  hollow.pathRadius = 0;
  hollow.checked = hollow.backwards = false;
  return true;
}

/**
 * The legs that have not been passed on yet, and the interference check over them. The newest has no end yet.
 * They are linked in a ring, so the one after the newest is the oldest.
 */
export class LegWindow {
  newest: Leg | null = null;
  private count = 0;

  constructor(
    private readonly writer: LegWriter,
    private readonly context: PathContext,
  ) {}

  /** Adds a leg whose corner with the one before has been made. */
  add(leg: Leg): void {
    if (this.newest !== null) {
      const last = this.settleLast(this.newest, leg);
      link(leg, last.later);
      link(last, leg);
    }
    this.newest = leg;
    this.count++;
  }

  /** Passes on the legs that nothing to come can change. */
  advance(newest: Leg): void {
    const { interference, loopReach } = newest.rules;
    const checks = interference === "alarm" || interference === "avoid";
    let keep = checks || newest.move.continues ? 2 : 1;
    if (checks && loopReach !== undefined) keep = Math.max(keep, Math.min(loopReach, MOST_REACH) + 1);
    while (this.count > keep) {
      const oldest = newest.later.move;
      if (oldest.continues && oldest.citation.block === newest.move.citation.block && this.count < MOST_CHORDS) return;
      this.passOldest(newest.later, 1);
    }
  }

  /** Passes on every leg. The newest one's end must have been set. */
  drain(): void {
    if (this.newest !== null) this.settleLast(this.newest, null);
    while (this.newest !== null) this.passOldest(this.newest.later, 0);
  }

  /** Passes on what the machine would still have run, before a fault stops it with the last `count` legs unrun. */
  passAllBut(count: number): void {
    while (this.newest !== null && this.count > count) this.passOldest(this.newest.later, 1);
  }

  /** The last leg has its end now. Gives the one that is last once those that run backwards and may go have gone. */
  private settleLast(last: Leg, next: Leg | null): Leg {
    // The chords of a curve are one move, so its corner may reach past the first or the last of them.
    const isEndChord = last.move.continues ? !last.earlier.move.continues : last.earlier.move.continues;
    if (!(last.checked || (isEndChord && last.follows)) || !runsBackwards(last)) {
      last.backwards = false;
      return last;
    }
    last.backwards = last.checked;
    if (this.count === 1 || next === null) return last;
    const before = last.earlier;
    const avoids = last.move.settings.compensation.interference === "avoid";
    if (avoids && bridge(before, last, next)) return last;
    const crossing = isEndChord || avoids ? bypass(before, next) : null;
    if (crossing === null) return last;
    this.leaveOut(before, 1, next, crossing);
    this.newest = before;
    return this.settleLast(before, next);
  }

  /** Drops `count` legs after `leg`, which then meets `next` at `crossing`. */
  private leaveOut(leg: Leg, count: number, next: Leg, crossing: Vector): void {
    for (let left = count; left > 0; left--) {
      const dropped = leg.later;
      if (dropped.idle !== null) leg.idle = (leg.idle ?? []).concat(dropped.idle);
      leg.move.continues &&= dropped.move.continues;
      link(leg, dropped.later);
      this.count--;
    }
    leg.end = crossing;
    leg.tail = null;
    next.start = crossing;
    next.lead = null;
  }

  /** `open` is 1 while the newest leg has no end. */
  private passOldest(leg: Leg, open: number): void {
    if (leg.rules.loopReach !== undefined && leg.follows) this.checkLoops(leg, this.count - open);
    if (leg.backwards) this.interfere(leg);
    if (this.count - open > 1 && leg.later.backwards) this.interfere(leg.later);
    if (!leg.checked && leg.follows && runsBackwards(leg)) this.context.notice("gouge", leg.move.citation, TOO_LARGE);
    link(leg.earlier, leg.later);
    this.count--;
    if (this.count === 0) this.newest = null;
    this.writer.write(leg);
  }

  private checkLoops(leg: Leg, finished: number): void {
    const { interference, loopReach = 0 } = leg.rules;
    if (!leg.checked || leg.backwards || leg.leftward === 0 || leg.pathRadius === 0) return;
    let ahead = Math.min(Math.floor(loopReach), finished - 1);
    let later = leg;
    for (let step = 0; step < ahead; step++) later = later.later;
    for (; ahead >= 2; ahead--, later = later.earlier) {
      if (!later.checked || later.backwards || later.leftward !== leg.leftward) continue;
      const crossing = loopCrossing(toolPath(leg), toolPath(later), leg.side);
      if (crossing === null) continue;
      if (interference === "avoid") this.leaveOut(leg, ahead - 1, later, crossing);
      else {
        leg.checked = false;
        this.context.meet(
          "interference",
          later.move.citation,
          "the tool's path crosses itself in a gap too narrow for it",
        );
      }
      return;
    }
  }

  private interfere(leg: Leg): void {
    leg.backwards = false;
    this.context.meet("interference", leg.move.citation, TOO_LARGE);
  }
}
