import { carrierCrossing } from "../../../kernels/compensation/crossing";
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
  applyJoin(before, hollow, { points: remains[0], sweepRad: 0 });
  applyJoin(hollow, after, { points: remains[1].reverse(), sweepRad: 0 });
  hollow.pathRadius = 0;
  hollow.checked = hollow.backwards = false;
  return true;
}

/** The legs that have not been passed on yet, and the interference check over them. The last one has no end yet. */
export class LegWindow {
  private readonly legs: Leg[] = [];

  constructor(
    private readonly writer: LegWriter,
    private readonly context: PathContext,
  ) {}

  /** Adds a leg whose corner with the one before has been made. */
  add(leg: Leg): void {
    if (this.legs.length > 0) this.settleLast(leg);
    this.legs.push(leg);
  }

  /** Passes on the legs that nothing to come can change. */
  advance(): void {
    const { legs } = this;
    const newest = legs[legs.length - 1];
    const { interference, loopReach } = newest.rules;
    const checks = interference === "alarm" || interference === "avoid";
    let keep = checks || newest.move.continues ? 2 : 1;
    if (checks && loopReach !== undefined) keep = Math.max(keep, Math.min(loopReach, MOST_REACH) + 1);
    while (legs.length > keep) {
      const oldest = legs[0].move;
      if (oldest.continues && oldest.citation.block === newest.move.citation.block && legs.length < MOST_CHORDS) return;
      this.passOldest(1);
    }
  }

  /** Passes on every leg. The last one's end must have been set. */
  drain(): void {
    if (this.legs.length > 0) this.settleLast(null);
    while (this.legs.length > 0) this.passOldest(0);
  }

  /** Passes on what the machine would still have run, before a fault stops it with the last `count` legs unrun. */
  passAllBut(count: number): void {
    while (this.legs.length > count) this.passOldest(1);
  }

  /** The last leg has its end now. Leaves it out, and others before it, while they run backwards and may go. */
  private settleLast(next: Leg | null): void {
    const { legs } = this;
    for (;;) {
      const last = legs[legs.length - 1];
      const before = legs.length > 1 ? legs[legs.length - 2] : null;
      // The chords of a curve are one move, so its corner may reach past the first or the last of them.
      const isEndChord = before !== null && (before.move.continues ? !last.move.continues : last.move.continues);
      last.backwards = (last.checked || (isEndChord && last.follows)) && runsBackwards(last);
      if (!last.backwards) return;
      const avoids = last.move.settings.compensation.interference === "avoid";
      if (avoids && before !== null && next !== null && bridge(before, last, next)) return;
      const mayGo = isEndChord || avoids;
      const crossing = mayGo && before !== null && next !== null ? bypass(before, next) : null;
      if (crossing === null) {
        last.backwards = last.checked;
        return;
      }
      this.leaveOut(legs.length - 2, 1, next as Leg, crossing);
    }
  }

  /** Drops `count` legs after the one at `index`, which then meets `next` at `crossing`. */
  private leaveOut(index: number, count: number, next: Leg, crossing: Vector): void {
    const leg = this.legs[index];
    for (const dropped of this.legs.splice(index + 1, count)) {
      if (dropped.idle !== null) leg.idle = (leg.idle ?? []).concat(dropped.idle);
      leg.move.continues &&= dropped.move.continues;
    }
    leg.end = crossing;
    leg.tail = null;
    next.start = crossing;
    next.lead = null;
  }

  /** `open` is 1 while the last leg has no end. */
  private passOldest(open: number): void {
    const { legs } = this;
    const leg = legs[0];
    const finished = legs.length - open;
    if (leg.rules.loopReach !== undefined && leg.follows) this.checkLoops(leg, finished);
    if (leg.backwards) this.interfere(leg);
    if (legs.length - open > 1 && legs[1].backwards) this.interfere(legs[1]);
    if (!leg.checked && leg.follows && runsBackwards(leg)) this.context.notice("gouge", leg.move.citation, TOO_LARGE);
    legs.shift();
    this.writer.write(leg);
  }

  private checkLoops(leg: Leg, finished: number): void {
    const { interference, loopReach = 0 } = leg.rules;
    if (!leg.checked || leg.backwards || leg.leftward === 0 || leg.pathRadius === 0) return;
    for (let ahead = Math.min(Math.floor(loopReach), finished - 1); ahead >= 2; ahead--) {
      const later = this.legs[ahead];
      if (!later.checked || later.backwards || later.leftward !== leg.leftward) continue;
      const crossing = loopCrossing(toolPath(leg), toolPath(later), leg.side);
      if (crossing === null) continue;
      if (interference === "avoid") this.leaveOut(0, ahead - 1, later, crossing);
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
