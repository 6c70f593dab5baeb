// The stages between a programmed move and the trace.
import type { Actions } from "../../generated/actions";
import type { Definition } from "../../generated/machine";
import type { Citation } from "../basics/citation";
import { LimitPassed, Stop } from "../basics/stop";
import type { Point } from "../machine/axes";
import { BoundsStage } from "./bounds";
import { CompensationStage } from "./compensation/stage";
import { ContourCollector } from "./contour-collector";
import { ContourOnly } from "./contour-only";
import { CornerStage } from "./corners";
import { FeedStage } from "./feed";
import { KinematicsStage } from "./kinematics";
import { LockStage, type Override, OverrideStage } from "./overrides";
import { Planner } from "./planner/stage";
import { Recorder, type RecorderOptions } from "./recorder";
import { SearchGate } from "./search-gate";
import type { Move, PathContext, PathStage, Signal } from "./types";

export interface PipelineOptions extends RecorderOptions {
  /** Null to keep to no limit, and to no zone either. */
  readonly travel: Record<string, number[]> | null;
  /** What the panel does at first. Null if it is at rest. */
  readonly override: Override | null;
  readonly uncompensated: boolean;
  /** Only if the run begins with a search. */
  readonly search: Definition["restart"];
}

const CORNERS = 0;
const COMPENSATION = 1;
const FEED = 2;
const KINEMATICS = 3;
const BOUNDS = 4;
const PLANNER = 5;
const RECORDER = 6;

export class Pipeline {
  readonly recorder: Recorder;
  private readonly feed: FeedStage;
  private first: PathStage;
  private readonly newContourStages: (next: PathStage) => [CornerStage, PathStage];
  private readonly kinematics: KinematicsStage;
  private readonly stages: PathStage[];
  /** What the block in hand has done so far. It waits, so that an alarm later in the block can still undo it. */
  private held: Signal[] = [];
  private collector: ContourCollector | null = null;

  constructor(context: PathContext, { travel, override, search, uncompensated, ...recording }: PipelineOptions) {
    const at = (stage: number): PathContext => {
      const marking = <T>(act: () => T): T => {
        try {
          return act();
        } catch (error) {
          if (error instanceof Stop && error.stage < 0) error.stage = stage;
          throw error;
        }
      };
      return {
        ...context,
        meet: (...given) => marking(() => context.meet(...given)),
        notice: (...given) => marking(() => context.notice(...given)),
        unsupported: (...given) => marking(() => context.unsupported(...given)),
      };
    };
    this.recorder = new Recorder(at(RECORDER), recording);
    // Poses follow a dogleg through its corners, as a detailed run does.
    const detail = context.detail || recording.onPose !== undefined;
    const [{ axes }, { start }] = [context, recording];
    const planned = override ? new LockStage(this.recorder, axes, start) : this.recorder;
    const planner = new Planner(planned, { ...at(PLANNER), detail });
    const bounded = override ? new OverrideStage(planner, axes, override) : planner;
    const bounds = travel ? new BoundsStage(bounded, at(BOUNDS), travel) : bounded;
    this.kinematics = new KinematicsStage(
      search ? new SearchGate(bounds, axes, start, search) : bounds,
      at(KINEMATICS),
    );
    const feed = new FeedStage(this.kinematics, at(FEED));
    this.feed = feed;
    this.newContourStages = (next) => {
      const compensation = new (uncompensated ? ContourOnly : CompensationStage)(next, at(COMPENSATION));
      return [new CornerStage(compensation, at(CORNERS)), compensation];
    };
    const [corners, compensation] = this.newContourStages(feed);
    this.first = corners;
    this.stages = [this.first, compensation, feed, this.kinematics, bounds, planner, this.recorder];
  }

  move(move: Move): void {
    if (this.held.length > 0) this.release();
    this.first.move(move);
  }

  hold(signal: Signal): void {
    this.held.push(signal);
  }

  /** Sends a signal ahead of any that are held. */
  announce(signal: Signal): void {
    this.first.signal(signal);
  }

  release(): void {
    if (this.held.length === 0) return;
    const { held } = this;
    this.held = [];
    for (const signal of held) this.first.signal(signal);
  }

  discard(): void {
    this.held = [];
  }

  /** Drops the moves that wait for the rest of their contour, when an alarm has broken it. */
  forgetContour(): void {
    this.discard();
    this.collector = null;
    const fresh = this.newContourStages(this.feed);
    [this.first] = fresh;
    this.stages.splice(CORNERS, fresh.length, ...fresh);
  }

  /** Where compensation has left the tool, once flushed. Null if that is on the programmed path. */
  get aside(): Point | null {
    const stage = this.stages[COMPENSATION];
    return stage instanceof CompensationStage ? stage.aside : null;
  }

  get collecting(): boolean {
    return this.collector !== null;
  }

  /** From here on the moves are kept, with their corners and their compensation, and not made. */
  collect(): void {
    this.release();
    this.collector = new ContourCollector(this.first);
    [this.first] = this.newContourStages(this.collector);
  }

  /** Gives the moves that were kept, and makes the later ones again. */
  collected(): Move[] {
    this.flush();
    const moves = this.collector?.moves ?? [];
    this.collector = null;
    this.first = this.stages[CORNERS];
    return moves;
  }

  flush(): void {
    this.release();
    this.first.flush();
  }

  /** The time so far, once the axes are at rest. A move that waits to learn its compensated end has not yet run. */
  seconds(compensating: boolean): number {
    this.release();
    this.stages[compensating ? PLANNER : CORNERS].flush();
    return this.recorder.seconds;
  }

  selectKinematics(step: Actions["kinematics"], position: Point, citation: Citation): Point {
    this.flush();
    return this.kinematics.select(step, position, citation);
  }

  /**
   * Lets the machine finish what it would have done before a stop, and gives the stop that it really meets: an earlier
   * move may yet run into a limit. Faults of the look-ahead only follow from the program being cut short.
   */
  drain(stop: Stop): Stop {
    this.discard();
    let met = stop;
    for (let stage = stop.stage + 1; stage < this.stages.length; stage++) {
      try {
        this.stages[stage].flush();
        break;
      } catch (error) {
        if (error instanceof LimitPassed) continue;
        if (!(error instanceof Stop)) throw error;
        if (error.stage > COMPENSATION) met = error;
        stage = Math.max(stage, error.stage);
      }
    }
    return met;
  }
}
