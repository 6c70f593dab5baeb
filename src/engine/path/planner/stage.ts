import type { Actions } from "../../../generated/actions";
import { limitAlong } from "../../../kernels/acceleration/cornering";
import { stopSeconds } from "../../../kernels/acceleration/smoothing";
import { steppedSeconds } from "../../../kernels/acceleration/stepped";
import { slowestTime } from "../../../kernels/geometry/points";
import { Latest } from "../../basics/latest";
import { moveLength } from "../measure";
import type { Move, PathContext, PathStage, Signal } from "../types";
import { Ledger } from "./ledger";
import { fillDirection, fillShares, RampLimits } from "./limits";
import { SegmentMaker } from "./segments";
import { doglegCorners, independentSeconds, restSeconds } from "./stops";

/** With more than this waiting behind a move, the machine is taken to have run out of moves and stopped. */
const MOST_WAITING = 50_000;
const NO_LENGTH = 1e-9;
const NEARLY_ALL = 0.999;

/**
 * Holds each feed to the limits of the axes and gives each move its seconds.
 * The latest move is held until what follows shows whether the axes come to rest at its end.
 */
export class Planner implements PathStage {
  private ramps: Actions["ramps"] | null = null;
  private rapids: RampLimits;
  private cuts: RampLimits;

  private readonly held = new Latest<Move | null>(null);
  private heldLimits: RampLimits;
  /** In mm/s. */
  private heldSpeed = 0;
  /** At that speed all the way. */
  private heldSeconds = 0;
  /** In mm/min, before it was held to the rates of the axes. */
  private heldAsked = 0;
  /** The rate of some axis is what sets its speed. */
  private heldAtTop = false;
  /** What came after the held move and moves nothing. */
  private waiting: (Move | Signal)[] | null = null;
  /** How long the command has run since the last rest, the held move included. */
  private commandSeconds = 0;

  private readonly ledger: Ledger;
  private readonly segments: SegmentMaker;
  private readonly shares: Float64Array;
  private readonly leaving: Float64Array;
  private readonly entering: Float64Array;

  constructor(
    private readonly next: PathStage,
    private readonly context: PathContext,
  ) {
    const axisCount = context.axes.names.length;
    this.rapids = new RampLimits(context.axes, {}, true);
    this.cuts = new RampLimits(context.axes, {}, false);
    this.heldLimits = this.cuts;
    this.ledger = new Ledger(next);
    this.segments = new SegmentMaker(this.ledger, this.cuts, axisCount);
    this.shares = new Float64Array(axisCount);
    this.leaving = new Float64Array(axisCount);
    this.entering = new Float64Array(axisCount);
  }

  /** @apart */
  readonly move = (move: Move): void => {
    const length = moveLength(move);
    move.length = length;
    if (length < NO_LENGTH) {
      this.wait(move);
      return;
    }
    if (move.settings.ramps !== this.ramps) this.adopt(move.settings.ramps);
    if (!(move.feed > 0)) this.refuse(move);
    const limits = move.rapid || move.options.rapidRamps === true ? this.rapids : this.cuts;
    const asked = move.feed;
    const top = asked < limits.lowestRate ? Infinity : this.topRate(move, limits);
    const rate = Math.min(asked, top);
    if (!move.rapid && rate !== move.feed) {
      move.heldDown = Number.isFinite(move.feed) && rate < move.feed * NEARLY_ALL;
      move.feed = rate;
    }
    move.dogleg = move.rapid && (move.options.independent ?? move.settings.ramps.independent) === true;

    const alone = move.dogleg || limits.bands !== null;
    const held = this.held.get();
    if (held !== null) this.join(held, move, limits, alone);
    this.held.set(move);
    if (limits !== this.heldLimits) this.heldLimits = limits;
    this.heldSpeed = rate / 60;
    this.heldSeconds = length / this.heldSpeed;
    this.heldAsked = asked;
    this.heldAtTop = asked >= top;
    this.commandSeconds += this.heldSeconds;
  };

  signal(signal: Signal): void {
    if (signal.rests) this.runOut();
    this.wait(signal);
  }

  flush(): void {
    this.runOut();
    this.next.flush();
  }

  private adopt(ramps: Actions["ramps"]): void {
    this.ramps = ramps;
    this.rapids = new RampLimits(this.context.axes, ramps, true);
    this.cuts = new RampLimits(this.context.axes, ramps, false);
  }

  private refuse(move: Move): never {
    return this.context.unsupported(move.citation, "a move at a feed of zero never ends");
  }

  private topRate(move: Move, limits: RampLimits): number {
    if (move.arc === null) return move.length / slowestTime(move.from, move.to, limits.rates);
    fillShares(move, move.length, this.shares);
    return limitAlong(limits.rates, this.shares);
  }

  private wait(item: Move | Signal): void {
    if (this.held.get() === null) this.ledger.carry(item);
    else {
      if (this.waiting === null) this.waiting = [item];
      else this.waiting.push(item);
      if (this.waiting.length + this.ledger.size > MOST_WAITING) this.runOut();
    }
  }

  /** Passes on the held move, now that the next one is known. */
  private join(held: Move, move: Move, limits: RampLimits, alone: boolean): void {
    if (held.options.stop === true && !held.continues) {
      this.rest(null);
      return;
    }
    const before = this.heldLimits;
    const planningChanges = before.plans ? !limits.plans : limits.plans;
    const joint = held.continues ? "blend" : limits.rapid ? before.beforeRapid : before.beforeCut;
    // Smoothing lets a cut fade into any rapid, but a plan along the path cannot run into one that it does not plan.
    const apart = held.dogleg || before.bands !== null || planningChanges || (alone && before.plans);
    if (apart || joint === "stop") {
      const overlaps = this.overlapsBefore(held, move, limits);
      if (overlaps !== null && !apart && this.runsOn(overlaps)) this.blend(held, limits);
      else this.rest(overlaps);
    } else if (joint === "reversal" && this.reverses(held, move)) {
      this.rest(null);
    } else this.blend(held, limits);
  }

  private blend(held: Move, into: RampLimits): void {
    if (into !== this.heldLimits && into.rapid !== this.heldLimits.rapid) this.commandSeconds = 0;
    this.release(held, 0);
  }

  /** Whether the directions that `reverses` compared are one, along axes that may all overlap. */
  private runsOn(overlaps: Float64Array): boolean {
    return this.leaving.every(
      (share, axis) => Math.abs(share - this.entering[axis]) < 1e-6 && (share === 0 || overlaps[axis] > 0),
    );
  }

  private overlapsBefore(held: Move, move: Move, limits: RampLimits): Float64Array | null {
    const overlaps = limits.rapid ? this.heldLimits.rapidOverlaps : this.heldLimits.cutOverlaps;
    return overlaps === null || this.reverses(held, move) ? null : overlaps;
  }

  private reverses(held: Move, move: Move): boolean {
    fillDirection(held, held.length, 1, this.leaving);
    fillDirection(move, move.length, 0, this.entering);
    return this.leaving.some((share, axis) => share * this.entering[axis] < -1e-12);
  }

  /** Brings the axes to rest for want of a next move, unless the last one was to stop anyway. */
  private runOut(): void {
    this.rest(null, this.held.get()?.options.stop !== true);
  }

  private rest(overlaps: Float64Array | null, runsOut = false): void {
    const held = this.held.get();
    const limits = this.heldLimits;
    if (held === null) return;
    if (held.dogleg) {
      held.seconds = independentSeconds(held, limits, overlaps);
      if (this.context.detail) held.via = doglegCorners(held, limits);
      this.passOn(held);
    } else if (overlaps === null && limits.rampsEvenly) {
      this.release(held, stopSeconds(this.commandSeconds, limits.timeConstants[0], limits.shortestRamps[0]));
    } else this.release(held, this.unevenStopSeconds(held, overlaps));
    this.segments.stop(runsOut);
    this.commandSeconds = 0;
  }

  private unevenStopSeconds(held: Move, overlaps: Float64Array | null): number {
    const { heldLimits: limits, shares } = this;
    fillShares(held, held.length, shares);
    const atTopSpeed = limits.rapid && this.heldAtTop;
    return restSeconds(limits, shares, this.heldSpeed, this.commandSeconds, atTopSpeed, overlaps);
  }

  private release(held: Move, stopping: number): void {
    const { heldLimits: limits, heldSpeed: speed } = this;
    const { length } = held;
    if (!limits.plans) {
      held.seconds = this.heldSeconds + stopping;
      this.passOn(held);
    } else if (limits.bands !== null) {
      held.seconds = steppedSeconds(length, speed, limits.bands, this.shares) + stopping;
      this.passOn(held);
    } else {
      held.seconds = stopping;
      this.held.clear();
      this.segments.add(held, length, this.heldAsked / 60, limits);
      this.passWaiting();
    }
  }

  private passOn(held: Move): void {
    this.held.clear();
    this.next.move(held);
    this.passWaiting();
  }

  private passWaiting(): void {
    const { waiting } = this;
    if (waiting === null) return;
    for (let index = 0; index < waiting.length; index++) this.ledger.carry(waiting[index]);
    this.waiting = null;
  }
}
