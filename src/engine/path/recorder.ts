import type { Position, Summary, TraceEvent } from "../../generated/trace";
import { shifted } from "../../kernels/kinematics/triple";
import type { InspectionOptions } from "../basics/api";
import { Latest } from "../basics/latest";
import type { Point } from "../machine/axes";
import { linearPart, type Offsets, type Rig, type Stance } from "../machine/rig";
import { type ToolKey, toolKey } from "../machine/tools";
import { linearLength, widenToMove } from "./measure";
import { Milestones } from "./milestones";
import { type Erosion, MoveEvents } from "./move-events";
import { orbitOf, orbitReach } from "./orbit";
import { PoseStream } from "./poses";
import { Tally, Totals } from "./tally";
import { positionOf, tidy } from "./tidy";
import type { Move, PathContext, PathSettings, PathStage, Signal } from "./types";

/** A move shorter than the trace's last digit has no length. */
const SHORTEST_MM = 5e-7;
/** A program can change the wording of an assumption in every block, and memory must stay bounded. */
const MOST_ASSUMPTIONS = 20;
const MOST_PASSED_ON = 100;
const MOST_PRINTED = 200;

interface Burn extends Erosion {
  readonly timed: boolean;
  readonly reach: { low: number[]; high: number[] } | undefined;
}

export interface RecorderOptions extends Pick<InspectionOptions, "onEvent" | "onPose" | "onMilestone" | "chords"> {
  readonly start: Point;
  readonly rig: Rig;
  readonly mainFile: string;
}

function untimedChangesNote(count: number): string[] {
  const changes = count === 1 ? "1 tool change takes" : `${count} tool changes take`;
  return count === 0 ? [] : [`${changes} no time. Give times.toolChange in the setup, or ask for typical times.`];
}

function placeToolAlike(a: Offsets, b: Offsets): boolean {
  return a.origin === b.origin && a.length === b.length && a.alongTool === b.alongTool;
}

/** The last stage: it adds up the summary, and makes events and poses if someone listens. */
export class Recorder implements PathStage {
  seconds = 0;
  private start: Point;
  /** Where the axes stand. */
  private readonly at: Latest<Point>;
  private readonly onEvent: ((event: TraceEvent) => void) | undefined;
  private readonly events: MoveEvents | null;
  private readonly tools = new Map<ToolKey | null, Totals>();
  /** The numbers that the control has given to tools with names. */
  private readonly toolNumbers = new Map<string, number>();
  private readonly conditions = new Map<string | undefined, number>();
  private readonly assumptions = new Set<string>();
  private readonly passedOn = new Map<string, number>();
  private readonly printed: string[] = [];
  private readonly poses: PoseStream | null;
  private readonly milestones: Milestones | null;
  private readonly rig: Rig;
  private readonly hasRotary: boolean;
  private tool: ToolKey | null;
  private offsets: Offsets | null = null;
  private stance: Stance | null = null;
  /** The box of the cuts made with this tool under these offsets, which is not yet in the totals. */
  private readonly latestCuts: Tally;
  private totals: Totals;
  private moves = 0;
  /** The latest move was a cut under tip control, so the next one's start is in the totals. */
  private cutByTip = false;
  private untimedChanges = 0;
  private settings: PathSettings | null = null;
  private burn: Burn | null = null;

  constructor(
    private readonly context: PathContext,
    options: RecorderOptions,
  ) {
    this.start = options.start;
    this.at = new Latest(options.start);
    this.onEvent = options.onEvent;
    this.events = options.onEvent ? new MoveEvents(context, options.mainFile, options.onEvent) : null;
    this.totals = new Totals(context.axes.names);
    const { rig, onPose, chords, mainFile } = options;
    this.poses = onPose ? new PoseStream(context, { onPose, chords, mainFile }) : null;
    this.milestones = options.onMilestone ? new Milestones(context, this.tools, options.onMilestone) : null;
    this.rig = rig;
    this.hasRotary = context.axes.rotary.includes(true);
    this.tool = rig.firstTool;
    this.latestCuts = new Tally(context.axes.names);
    this.tools.set(this.tool, this.totals);
  }

  get cuttingSeconds(): number {
    return [...this.tools.values()].reduce((sum, { cutting }) => sum + cutting.seconds, 0);
  }

  private get position(): Point {
    return this.at.get();
  }

  get end(): Position {
    return positionOf(this.position, this.context.axes.names);
  }

  /** @apart */
  readonly move = (move: Move): void => {
    if (move.settings !== this.settings) this.adopt(move);
    const { to } = move;
    const burn = move.rapid ? null : this.burn;
    const tally = move.rapid ? this.totals.rapid : this.totals.cutting;
    if (burn !== null && !burn.timed) move.seconds = 0;
    tally.seconds += move.seconds;
    this.seconds += move.seconds;
    this.at.set(to);

    const distance = this.hasRotary ? linearLength(move, this.context.axes.rotary) : move.length;
    if (move.length < SHORTEST_MM) {
      if (burn?.orbit === undefined) return;
      this.poses?.move(move);
      this.erode(move, burn, 0);
      this.events?.orbitOnTheSpot(move, burn.orbit, burn.condition);
      return;
    }

    this.moves++;
    tally.distance += distance;
    const box = move.rapid ? tally : this.latestCuts;
    widenToMove(move, box.low, box.high);
    const cutsByTip = move.settings.tip !== null && !move.rapid;
    if (cutsByTip && !this.cutByTip) this.noteTip(move.from);
    if (cutsByTip && !move.continues) this.noteTip(to);
    this.cutByTip = cutsByTip;
    if (burn !== null) this.erode(move, burn, distance);
    this.events?.move(move, burn);
    this.poses?.move(move);
  };

  signal({ event, seconds, citation, assumes, spindle, offsets, remark, standsAt }: Signal): void {
    if (standsAt !== undefined) {
      this.start = standsAt;
      this.at.set(standsAt);
    }
    this.assume(assumes);
    const text = event?.type === "message" ? event.text : remark;
    if (text !== undefined) this.milestones?.pass(citation, text, this.tool, this.seconds);
    if (event?.type === "tool") {
      if (event.name) this.toolNumbers.set(event.name, event.tool);
      this.changeTool(event.name ? toolKey(event.name) : event.tool);
      this.milestones?.pass(citation, null, this.tool, this.seconds);
      if (seconds === 0) this.untimedChanges++;
    } else if (event?.type === "print") {
      if (this.printed.length < MOST_PRINTED) this.printed.push(event.text);
    } else if (event?.type === "stop") {
      this.assume("Stops for the operator take no time.");
    } else if (event?.type === "aux" && event.means === undefined) {
      const code = event.address + event.value;
      const count = this.passedOn.get(code) ?? 0;
      if (count > 0 || this.passedOn.size < MOST_PASSED_ON) this.passedOn.set(code, count + 1);
    }
    if (event?.type === "dwell") this.totals.dwellSeconds += seconds;
    else this.totals.otherSeconds += seconds;
    this.seconds += seconds;
    if (event?.type === "contour") this.poses?.addTips(event);
    if (event !== null) this.onEvent?.(event);
    else if (seconds > 0 && this.context.detail) this.events?.wait(citation, seconds);
    const moved = offsets !== undefined || event?.type === "tool";
    if (moved) this.takeStance(offsets ?? this.offsets);
    const turned = spindle !== undefined && this.poses?.setSpindle(spindle);
    if (this.stance !== null && (moved || turned || seconds > 0)) this.poses?.stand(this.position, citation, seconds);
  }

  flush(): void {}

  summary(): Summary {
    const { names } = this.context.axes;
    const all = new Totals(names);
    this.closeCuts();
    this.milestones?.end(this.tool, this.seconds);
    for (const totals of this.tools.values()) all.add(totals);
    const everywhere = new Tally(names);
    everywhere.include(this.start);
    everywhere.add(all.cutting);
    everywhere.add(all.rapid);
    const summary: Summary = {
      ...all.summary(),
      extents: everywhere.extents(),
      moves: this.moves,
      tools: [...this.tools].map(([tool, totals]) => ({
        ...(typeof tool === "string" ? { tool: this.toolNumbers.get(tool) ?? null, name: tool } : { tool }),
        ...totals.summary(),
      })),
      assumptions: [...this.assumptions, ...untimedChangesNote(this.untimedChanges)],
    };
    if (this.passedOn.size > 0) summary.passedOn = Object.fromEntries(this.passedOn);
    if (this.printed.length > 0) summary.printed = this.printed;
    if (this.conditions.size === 0) return summary;
    summary.assumptions.unshift(
      "Burn time depends on the gap and cannot be known from the program. " +
        "A discharge counts no time, or the least time that a programmed feed allows.",
    );
    summary.discharge = [...this.conditions].map(([condition, distance]) => ({
      condition: condition ?? null,
      distance: tidy(distance),
    }));
    return summary;
  }

  private changeTool(tool: ToolKey): void {
    this.closeCuts();
    this.tool = tool;
    this.stance = null;
    // If the tool that was in place never moved, the time so far goes to the first real one.
    const takesOver = this.totals.cutting.empty && this.totals.rapid.empty && this.totals === this.tools.get(null);
    if (takesOver) this.tools.delete(null);
    else this.totals = this.tools.get(tool) ?? new Totals(this.context.axes.names);
    this.tools.set(tool, this.totals);
  }

  assume(sentence: string | undefined): void {
    if (sentence && this.assumptions.size < MOST_ASSUMPTIONS) this.assumptions.add(sentence);
  }

  travelOfTip(from: Point, to: Point): readonly number[] {
    const stance = this.stance ?? this.rig.stanceAt(from, [0, 0, 0]);
    return shifted(stance.tip(to), stance.tip(from), -1);
  }

  private takeStance(offsets: Offsets | null): void {
    if (offsets === null) return;
    if (this.stance === null || this.offsets === null || !placeToolAlike(this.offsets, offsets)) {
      this.closeCuts();
      this.stance = this.rig.stance(this.tool, offsets);
    }
    this.offsets = offsets;
    this.poses?.adopt(this.tool, offsets, this.stance, this.position, this.rig.knowsLength(this.tool, offsets));
  }

  private noteTip(position: Point): void {
    const { stance } = this;
    if (stance !== null) this.totals.work.include(shifted(stance.tip(position), stance.zero, -1));
  }

  /** Adds the latest cuts to the totals, before the tool or the offsets change. */
  private closeCuts(): void {
    const { latestCuts, totals, offsets, stance, tool } = this;
    if (latestCuts.empty || offsets === null || stance === null) return;
    const { axes } = this.context;
    totals.cutting.add(latestCuts);
    const zero = shifted(linearPart(axes, offsets.origin), stance.length);
    // Under tip control the axes do not run along the work, and each cut has been noted by itself.
    for (const corner of offsets.alongTool === null ? [latestCuts.low, latestCuts.high] : [])
      totals.work.include(shifted(linearPart(axes, corner), zero, -1));
    latestCuts.clear();
    if (this.rig.lacksLength(tool) && offsets.length.some((value) => value !== 0)) {
      this.assume(
        `Tool ${tool} counts as having no length, since the setup gives it none and has no offset of its number. ` +
          "Give its length under tools.",
      );
    }
  }

  private adopt({ settings, citation }: Move): void {
    const { ramps, discharge, offsets } = settings;
    if (offsets !== this.offsets) {
      this.takeStance(offsets);
      this.poses?.stand(this.position, citation, 0);
    }
    if (ramps !== this.settings?.ramps) this.assume(ramps.assumes);
    if (!discharge?.active) this.burn = null;
    else if (discharge !== this.settings?.discharge) {
      const orbit = orbitOf(discharge.orbit);
      const reach = orbit && orbitReach(orbit, this.context.axes);
      this.burn = { condition: discharge.condition, orbit, reach, timed: discharge.timed ?? false };
    }
    this.settings = settings;
  }

  private erode(move: Move, { condition, reach }: Burn, distance: number): void {
    this.conditions.set(condition, (this.conditions.get(condition) ?? 0) + distance);
    if (reach === undefined) return;
    const low = [...move.from];
    const high = [...move.from];
    widenToMove(move, low, high);
    this.latestCuts.include(low.map((value, axis) => value + reach.low[axis]));
    this.latestCuts.include(high.map((value, axis) => value + reach.high[axis]));
  }
}
