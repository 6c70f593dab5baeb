import type { Actions, Ramp } from "../../../generated/actions";
import { type Band, taperedBands } from "../../../kernels/acceleration/stepped";
import type { AxisValues } from "../../basics/values";
import type { Axes } from "../../machine/axes";
import { projected } from "../in-plane";
import { directionAt } from "../measure";
import type { Move } from "../types";

export const DEFAULT_RAPID_RATE = 10000;
const DEFAULT_WINDOW = 200;
const DEFAULT_DEVIATION = 0.01;
const DEFAULT_JOINED = 100;
const MOST_JOINED = 256;
/** Some acceleration must be left for the moves themselves. */
const LARGEST_KINK_SHARE = 0.9;
export const LARGEST_WINDOW = 4096;

type Joint = NonNullable<Ramp["beforeCut"]>;

/** A table as a list by axis. What is missing, or not above zero, is no limit and reads as `absent`. */
function byAxis(axes: Axes, values: AxisValues | undefined, absent: number, scale = 1): Float64Array {
  const list = new Float64Array(axes.names.length);
  for (let axis = 0; axis < list.length; axis++) {
    const value = values?.[axes.names[axis]] ?? 0;
    list[axis] = value > 0 ? value * scale : absent;
  }
  return list;
}

const positive = (value: number | undefined): number => (value !== undefined && value > 0 ? value : 0);
const count = (value: number, most: number): number => Math.max(1, Math.min(most, Math.floor(value)));

/** The look-ahead settings of a ramps step, in mm and seconds. A tolerance of 0 switches its mechanism off. */
export class LookAheadRules {
  readonly window: number;
  /** The axes that are not planned for. */
  readonly otherAxes: readonly number[];
  readonly cycle: number;
  readonly restart: number;
  readonly deviation: number | null;
  readonly blendShare: number;
  readonly speedSteps: Float64Array | null;
  readonly kinkShare: number;
  readonly stopsAtCorners: boolean;
  readonly roundWithin: number;
  readonly overlapWithin: number;
  /** A corner that is too sharp for full speed may be taken in some other way than by slowing. */
  readonly weighsCorners: boolean;
  readonly arcAcceleration: number;
  readonly wideArcsGain: boolean;
  readonly stepsPerMm: Float64Array | null;
  readonly chordsWithin: number;
  readonly joinWithin: number;
  readonly joinMost: number;

  constructor(axes: Axes, given: NonNullable<Actions["ramps"]["lookAhead"]>) {
    this.window = count(given.moves ?? DEFAULT_WINDOW, LARGEST_WINDOW);
    this.otherAxes = axes.names.flatMap((name, axis) => (given.axes && !given.axes.includes(name) ? [axis] : []));
    this.cycle = positive(given.cycle) / 1000;
    this.restart = positive(given.restart) / 1000;
    this.kinkShare = this.cycle > 0 ? Math.min(LARGEST_KINK_SHARE, positive(given.kinkShare)) : 0;
    this.deviation = given.deviation ?? (given.speedStep || this.kinkShare > 0 ? null : DEFAULT_DEVIATION);
    this.blendShare = given.blendShare ?? Infinity;
    this.speedSteps = given.speedStep ? byAxis(axes, given.speedStep, Infinity, 1 / 60) : null;
    this.stopsAtCorners = given.stopsAtCorners === true;
    this.roundWithin = positive(given.roundWithin);
    this.overlapWithin = positive(given.overlapWithin);
    this.weighsCorners = this.kinkShare + this.roundWithin + this.overlapWithin > 0;
    this.arcAcceleration = positive(given.arcAcceleration);
    this.wideArcsGain = given.wideArcsGain === true;
    this.stepsPerMm = given.stepsPerMm ? byAxis(axes, given.stepsPerMm, 0) : null;
    this.chordsWithin = positive(given.chordsWithin);
    this.joinWithin = positive(given.joinWithin);
    this.joinMost = count(given.joinMost ?? DEFAULT_JOINED, MOST_JOINED);
  }
}

/** What a ramps step says of one kind of move, as lists by axis. Rates are mm/min; all else is in mm and seconds. */
export class RampLimits {
  readonly rates: Float64Array;
  /** No feed up to this can be too fast for any axis. */
  readonly lowestRate: number;
  /** Whether it has an acceleration to plan with. */
  readonly plans: boolean;
  readonly accelerations: Float64Array;
  /** Only for a tapering acceleration. */
  readonly bands: Band[][] | null;
  readonly timeConstants: Float64Array;
  readonly shortestRamps: Float64Array;
  readonly shape: NonNullable<Ramp["shape"]>;
  /** What a stop adds depends on neither the axes that move nor their speed. */
  readonly rampsEvenly: boolean;
  readonly settles: number;
  readonly inPosition: Float64Array;
  readonly rapidOverlaps: Float64Array | null;
  readonly cutOverlaps: Float64Array | null;
  readonly beforeRapid: Joint;
  readonly beforeCut: Joint;
  readonly lookAhead: LookAheadRules;

  constructor(
    axes: Axes,
    ramps: Actions["ramps"],
    readonly rapid: boolean,
  ) {
    const ramp = (rapid ? ramps.rapids : ramps.cuts) ?? {};
    this.rates = byAxis(axes, ramp.rates, rapid ? DEFAULT_RAPID_RATE : Infinity);
    this.lowestRate = this.rates.reduce((lowest, rate) => Math.min(lowest, rate));
    this.plans = ramp.acceleration !== undefined;
    this.accelerations = byAxis(axes, ramp.acceleration, Infinity);
    this.bands = this.bandsOf(axes, ramp.taper);
    this.timeConstants = byAxis(axes, ramp.timeConstant, 0, 0.001);
    this.shortestRamps = byAxis(axes, ramp.shortest, 0, 0.001);
    this.shape = ramp.shape ?? "linear";
    const even = [this.timeConstants, this.shortestRamps].every((list) => list.every((each) => each === list[0]));
    this.rampsEvenly = even && this.shape === "linear" && this.bands === null;
    this.settles = Math.max(0, ramp.settles ?? 1);
    this.inPosition = byAxis(axes, ramp.inPosition, Infinity);
    this.rapidOverlaps = ramp.overlap ? byAxis(axes, ramp.overlap, 0) : null;
    this.cutOverlaps = ramp.cutOverlap ? byAxis(axes, ramp.cutOverlap, 0) : null;
    this.beforeRapid = ramp.beforeRapid ?? "stop";
    this.beforeCut = ramp.beforeCut ?? (rapid ? "stop" : "blend");
    this.lookAhead = new LookAheadRules(axes, ramps.lookAhead ?? {});
  }

  private bandsOf(axes: Axes, taper: Ramp["taper"]): Band[][] | null {
    if (taper === undefined || !this.plans) return null;
    const fullUpTo = byAxis(axes, taper.above, 0, 1 / 60);
    if (fullUpTo.every((speed) => speed === 0)) return null;
    const lastShares = byAxis(axes, taper.percent, 0, 0.01);
    return Array.from(this.accelerations, (acceleration, axis) =>
      taperedBands(acceleration, fullUpTo[axis], this.rates[axis] / 60, lastShares[axis], taper.step / 100),
    );
  }
}

/** Fills `into` with the unit direction of a move at its start (0) or end (1). */
export function fillDirection(move: Move, length: number, fraction: 0 | 1, into: Float64Array): void {
  const { from, to } = move;
  if (move.arc !== null) into.set(directionAt(move, fraction));
  else for (let axis = 0; axis < into.length; axis++) into[axis] = (to[axis] - from[axis]) / length;
}

/**
 * Fills `into` with the greatest part of the path's speed that falls to each axis. An arc is taken to pass through
 * every direction of its plane. Gives the part that lies in that plane, or 0 for a line.
 */
export function fillShares(move: Move, length: number, into: Float64Array): number {
  if (move.arc === null) {
    for (let axis = 0; axis < into.length; axis++) into[axis] = Math.abs(move.to[axis] - move.from[axis]) / length;
    return 0;
  }
  const { u, v } = move.arc.plane;
  const direction = directionAt(move, 0);
  const { x: alongU, y: alongV } = projected(direction, move.arc.plane);
  const inPlane = Math.sqrt(alongU * alongU + alongV * alongV);
  for (let axis = 0; axis < into.length; axis++) {
    const rising = Math.abs(direction[axis] - alongU * u[axis] - alongV * v[axis]);
    into[axis] = Math.min(1, inPlane * Math.sqrt(u[axis] * u[axis] + v[axis] * v[axis]) + rising);
  }
  return inPlane;
}
