import { limitAlong, turningAllowance } from "../../../kernels/acceleration/cornering";
import { fillDivided, fillTravel } from "../../../kernels/geometry/points";
import type { Point } from "../../machine/axes";
import { pointAlong } from "../measure";
import type { Arc, Move } from "../types";
import { ArcChords, bulgeOf } from "./arc-chords";
import { JoinedLine } from "./joined-line";
import { Joints } from "./joints";
import type { Ledger } from "./ledger";
import { fillDirection, fillShares, type RampLimits } from "./limits";
import { PlanningWindow } from "./window";

/** Turns moves into the segments that the control would plan, and has them timed. */
export class SegmentMaker {
  private readonly window: PlanningWindow;
  private readonly joints: Joints;
  private readonly joined = new JoinedLine();
  private readonly chords: ArcChords;
  private readonly entering: Float64Array;
  private readonly leaving: Float64Array;
  private readonly shares: Float64Array;

  /** The speed in mm/s that the program asks of the move in hand, and of the cuts joined before it. */
  private asked = 0;
  private planned = true;

  constructor(
    private readonly ledger: Ledger,
    private limits: RampLimits,
    axisCount: number,
  ) {
    this.window = new PlanningWindow(ledger);
    this.joints = new Joints(this.window, axisCount);
    this.chords = new ArcChords(axisCount);
    this.entering = this.joints.corner.entering;
    this.leaving = new Float64Array(axisCount);
    this.shares = new Float64Array(axisCount);
  }

  /** Adds a move of some length. Its planned time is added to its seconds. */
  readonly add = (move: Move, length: number, asked: number, limits: RampLimits): void => {
    const { from, to, arc } = move;
    const { chordsWithin, joinWithin, otherAxes } = limits.lookAhead;
    let planned = true;
    for (let index = 0; index < otherAxes.length; index++) planned &&= from[otherAxes[index]] === to[otherAxes[index]];
    const joins = joinWithin > 0 && planned && !limits.rapid && (arc === null || bulgeOf(from, arc) < joinWithin);
    if (!joins || asked !== this.asked || limits !== this.limits) this.endJoined();
    this.asked = asked;
    this.limits = limits;
    this.planned = planned;

    const mark = this.ledger.enter(move, length);
    if (arc === null) {
      if (joins) this.join(from, to, mark);
      else this.line(from, to, mark);
    } else if (joins) {
      const middle = pointAlong(move, 0.5);
      this.join(from, middle, mark - length / 2);
      this.join(middle, to, mark);
    } else {
      const count = chordsWithin > 0 ? this.chords.divide(move, arc, chordsWithin) : 0;
      if (count === 0) this.arc(move, arc, length, mark);
      for (let left = count - 1; left >= 0; left--) {
        this.chords.next();
        this.line(this.chords.from, this.chords.to, mark - (length * left) / count);
      }
    }
  };

  stop(runsOut: boolean): void {
    this.endJoined();
    this.joints.stop(runsOut);
  }

  private join(from: Point, to: Point, mark: number): void {
    if (!this.joined.takes(to, this.limits.lookAhead)) this.endJoined();
    this.joined.extend(from, to, mark);
  }

  private endJoined(): void {
    const { joined } = this;
    if (joined.count === 0) return;
    const { from, to, mark } = joined;
    joined.count = 0;
    this.line(from, to, mark);
  }

  private readonly line = (from: Point, to: Point, mark: number): void => {
    const { entering, limits } = this;
    const { stepsPerMm } = limits.lookAhead;
    // A move of less than a step keeps its own length, so that every move has a segment to be timed by.
    const length = (stepsPerMm !== null && fillSteps(from, to, stepsPerMm, entering)) || fillTravel(from, to, entering);
    fillDivided(entering, length, entering);
    const topSpeed = limitAlong(limits.rates, entering) / 60;
    const segment = this.window.blank(limits);
    segment.lay(limits, length, mark, this.asked, topSpeed, limitAlong(limits.accelerations, entering));
    segment.planned = this.planned;
    this.joints.add(segment, entering);
  };

  private arc(move: Move, arc: Arc, length: number, mark: number): void {
    const { shares, limits } = this;
    const { arcAcceleration } = limits.lookAhead;
    const inPlane = fillShares(move, length, shares);
    const acceleration = limitAlong(limits.accelerations, shares);
    // In the plane, both the radius and the speed are inPlane times those of the path.
    const radius = length / Math.abs(arc.sweepRad);
    const turning = arcAcceleration > 0 ? arcAcceleration / inPlane : turningAllowance(acceleration);
    const topSpeed = Math.min(limitAlong(limits.rates, shares) / 60, Math.sqrt(turning * radius) || Infinity);
    const segment = this.window.blank(limits);
    segment.lay(limits, length, mark, this.asked, topSpeed, acceleration);
    segment.arc = arc;
    segment.radius = radius;
    segment.planned = this.planned;
    fillDirection(move, length, 0, this.entering);
    fillDirection(move, length, 1, this.leaving);
    this.joints.add(segment, this.leaving);
  }
}

/** As `fillTravel`, between the whole steps nearest to the two ends. An axis with 0 steps has no such grid. */
function fillSteps(from: Point, to: Point, stepsPerMm: Float64Array, into: Float64Array): number {
  let squared = 0;
  for (let axis = 0; axis < into.length; axis++) {
    const steps = stepsPerMm[axis];
    into[axis] =
      steps > 0 ? (Math.round(to[axis] * steps) - Math.round(from[axis] * steps)) / steps : to[axis] - from[axis];
    squared += into[axis] * into[axis];
  }
  return Math.sqrt(squared);
}
