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
import { Latest } from "../../basics/latest";
import type { PathContext } from "../types";
import { applyJoin, meetAt, turnAfter } from "./corners";
import type { Leg } from "./leg";
import type { LegWriter } from "./writer";

/** How many chords of a curve are held, in case the corner at its end swallows them. */
const MOST_CHORDS = 1000;
const TOO_LARGE = "the tool is too large for this move, and would run it backwards";

function link(earlier: Leg, later: Leg | null): void {
  earlier.later = later;
  if (later !== null) later.earlier = earlier;
}

/** The chords of a curve are one move, so its corner may reach past the first or the last of them. */
function isEndChord({ move, earlier }: Leg): boolean {
  return earlier !== null && (move.continues ? !earlier.move.continues : earlier.move.continues);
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

/** The legs that have not been passed on yet, and the interference check over them. The newest has no end yet. */
export class LegWindow {
  readonly newest = new Latest<Leg | null>(null);
  private readonly oldest = new Latest<Leg | null>(null);
  private count = 0;

  constructor(
    private readonly writer: LegWriter,
    private readonly context: PathContext,
  ) {}

  /** Adds a leg whose corner with the one before has been made. */
  add(leg: Leg): void {
    const newest = this.newest.get();
    if (newest === null) this.oldest.set(leg);
    else link(this.settleLast(newest, leg), leg);
    this.newest.set(leg);
    this.count++;
  }

  /** Passes on the legs that nothing to come can change. */
  advance({ style, move }: Leg): void {
    const keep = move.continues ? Math.max(2, style.reach) : style.reach;
    while (this.count > keep) {
      const oldest = this.oldest.get() as Leg;
      const isOfCurve = oldest.move.continues && oldest.move.citation.block === move.citation.block;
      if (isOfCurve && this.count < MOST_CHORDS) return;
      this.pass(oldest, 1);
    }
  }

  /** Passes on every leg. The newest one's end must have been set. */
  drain(): void {
    this.settleLast(this.newest.get() as Leg, null);
    this.passAllBut(0);
  }

  /** Passes on what the machine would still have run, before a fault stops it with the last `count` legs unrun. */
  passAllBut(count: number): void {
    while (this.count > count) this.pass(this.oldest.get() as Leg, Math.min(count, 1));
  }

  /** The last leg has its end now. Gives the one that is last once those that run backwards and may go have gone. */
  private settleLast(last: Leg, next: Leg | null): Leg {
    const isSuspect = last.checked || (last.follows && isEndChord(last));
    if (isSuspect && runsBackwards(last)) return this.settleBackwards(last, next);
    last.backwards = false;
    return last;
  }

  private settleBackwards(last: Leg, next: Leg | null): Leg {
    last.backwards = last.checked;
    const before = last.earlier;
    if (before === null || next === null) return last;
    const avoids = last.move.settings.compensation.interference === "avoid";
    if (avoids && bridge(before, last, next)) return last;
    const crossing = isEndChord(last) || avoids ? bypass(before, next) : null;
    if (crossing === null) return last;
    this.leaveOut(before, 1, next, crossing);
    this.newest.set(before);
    return this.settleLast(before, next);
  }

  /** Drops `count` legs after `leg`, which then meets `next` at `crossing`. */
  private leaveOut(leg: Leg, count: number, next: Leg, crossing: Vector): void {
    for (let left = count; left > 0; left--) {
      const dropped = leg.later as Leg;
      if (dropped.idle !== null) leg.idle = (leg.idle ?? []).concat(dropped.idle);
      leg.move.continues &&= dropped.move.continues;
      link(leg, dropped.later);
      this.count--;
    }
    meetAt(leg, next, crossing);
  }

  /** `open` is 1 while the newest leg has no end. */
  private pass(oldest: Leg, open: number): void {
    if (oldest.rules.loopReach !== undefined && oldest.follows) this.checkLoops(oldest, this.count - open);
    const { later } = oldest;
    if (oldest.backwards) this.interfere(oldest);
    if (later?.backwards && this.count - open > 1) this.interfere(later);
    if (!oldest.checked && oldest.follows) this.noticeGouge(oldest);
    if (later === null) this.newest.clear();
    else later.earlier = null;
    this.oldest.set(later);
    this.count--;
    this.writer.write(oldest);
  }

  private noticeGouge(leg: Leg): void {
    if (runsBackwards(leg)) this.context.notice("gouge", leg.move.citation, TOO_LARGE);
  }

  private checkLoops(leg: Leg, finished: number): void {
    const { interference, loopReach = 0 } = leg.rules;
    if (!leg.checked || leg.backwards || leg.leftward === 0 || leg.pathRadius === 0) return;
    let ahead = Math.min(Math.floor(loopReach), finished - 1);
    let later = leg;
    for (let step = 0; step < ahead; step++) later = later.later as Leg;
    for (; ahead >= 2; ahead--, later = later.earlier as Leg) {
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
