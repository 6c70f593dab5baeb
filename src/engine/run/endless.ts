// Proves that a loop cannot end. docs/commands.md says exactly what is proved.
//
// As in Brent's method, a place is noted at doubling intervals, and the run is watched for its return there. When it
// comes back with the same calls, modes and steering variables, two turns are recorded. If nothing that differs between
// them reaches a block that can steer, every later turn takes the same way.
import type { Budget } from "../basics/budget";
import type { Value } from "../basics/values";
import type { Cell, Variables } from "../block/variables";
import type { Point } from "../machine/axes";
import type { Motion } from "../motion/motion";
import type { ToolPosition } from "../motion/position";
import type { Readings } from "../script/readings";
import type { Flow } from "../source/flow";
import type { Place } from "../source/place";
import type { Block } from "../syntax/block";
import { driftBetween, entryAt, type StatePath, type StateSnapshot } from "./drift";
import { type Input, MACHINE, Turn } from "./turn";

interface Watched {
  readonly budget: Budget;
  readonly flow: Flow;
  readonly variables: Variables;
  readonly motion: Motion;
  readonly position: ToolPosition;
  readonly readings: Readings;
  /** For each axis, whether the setup gives it a stroke limit. */
  readonly limited: readonly boolean[];
  /** The definition's state and parameters, without what only keeps a tally. */
  state(): Record<string, () => Value>;
  modes(): string;
  serial(): number;
}

/** The top of the loop. */
interface Anchor {
  readonly place: Place;
  readonly depth: number;
  /** The variables that are known to steer, with their values here. */
  steering: Map<Cell, Value>;
  setting: string;
  /** Something steers that is no variable, so coming back here will prove nothing. */
  hopeless: boolean;
}

/** The end of a turn. */
interface Lap extends StateSnapshot {
  readonly placed: Point;
  readonly programmed: Point;
  readonly clockReadings: number;
}

interface Recording {
  turn: Turn;
  readonly since: Lap;
  readonly earlier: Turn | null;
  /** The state that drifted in the earlier turn, and what changes it in this one. */
  readonly drifting: { path: StatePath; value: Value; changedBy: "nothing" | "harmless" | "steering" }[];
}

/** A loop runs for this share of the limit before it is called endless, since it may yet drift into an alarm. */
const firstLookShare = 1 / 300;
/** One look comes this early and proves nothing. Code that has been optimised without it would be thrown away later. */
const trialLook = 100;
/** Recording is slow, so it gives up on a turn that is longer than this share of what has been repeated. */
const longestTurnShare = 1 / 8;
const longestTurn = { least: 200, most: 1_000_000 };

export class EndlessLoopProof {
  /** While there is one, `afterBlock` must be called. */
  recording: Recording | null = null;
  private readonly firstLook: number;
  private nextLook: number;
  private anchor: Anchor | null = null;
  private state: Record<string, () => Value> = {};
  private placed: Point = [];
  private positionReadings = 0;

  constructor(private readonly watched: Watched) {
    this.firstLook = watched.budget.limits.repeats * firstLookShare;
    this.nextLook = Math.min(trialLook, this.firstLook);
  }

  /** Called whenever a block has sent the run elsewhere. True if that closes a loop which cannot end. */
  afterJump(): boolean {
    const { budget, flow } = this.watched;
    const { anchor } = this;
    const isDue = budget.repeated >= this.nextLook;
    if (isDue && (anchor === null || budget.repeated >= this.firstLook)) {
      this.nextLook = 2 * budget.repeated + 1;
      this.dropAnchor();
    } else if (isDue || (anchor !== null && budget.repeated < this.nextLook / 4)) {
      // The trial is over, or that loop has ended and the next must not wait for its turn.
      this.nextLook = Math.max(this.firstLook, 2 * budget.repeated);
      this.anchor = null;
      this.record(null);
    }
    if (anchor === null || anchor !== this.anchor) return false;
    const { destination, depth } = flow;
    // The outermost loop starts at the earliest place of the outermost program.
    const further = anchor.depth - depth || anchor.place.offset - destination.offset;
    if (further > 0) this.dropAnchor();
    const isBack = further === 0 && destination.file === anchor.place.file;
    const proven = isBack && !anchor.hopeless && this.isAsBefore(anchor) && this.endTurn(anchor);
    if (this.recording !== null) this.startBlock(this.recording);
    return proven && budget.repeated >= this.firstLook;
  }

  /** Called before the block's jump or call is made. */
  afterBlock(block: Block, recording: Recording): void {
    const { flow, readings, position, budget, serial } = this.watched;
    const steers = recording.turn.endBlock(block, {
      redirected: flow.redirected,
      moved: position.placed !== this.placed,
      askedPosition: readings.position !== this.positionReadings,
    });
    for (const each of recording.drifting) {
      const changed = !Object.is(each.value, this.valueAt(each.path));
      if (changed && each.changedBy !== "steering") each.changedBy = steers ? "steering" : "harmless";
    }
    this.startBlock(recording);
    const allowed = Math.max(longestTurn.least, Math.min(budget.repeated * longestTurnShare, longestTurn.most));
    if (serial() - recording.since.serial > allowed && this.anchor) {
      this.anchor.hopeless = true;
      this.record(null);
    }
  }

  private startBlock({ drifting }: Recording): void {
    this.placed = this.watched.position.placed;
    this.positionReadings = this.watched.readings.position;
    for (const each of drifting) each.value = this.valueAt(each.path);
  }

  private dropAnchor(): void {
    const { destination: place, depth } = this.watched.flow;
    this.anchor = { place, depth, steering: new Map(), setting: this.setting(), hopeless: false };
    this.record(null);
  }

  private setting(): string {
    const { flow, motion, modes } = this.watched;
    return `${flow.openCalls()} ${modes()} ${motion.probing.contactsLeft}`;
  }

  private isAsBefore({ steering, setting }: Anchor): boolean {
    for (const [cell, value] of steering) if (!Object.is(this.watched.variables.peek(cell), value)) return false;
    return this.setting() === setting;
  }

  private record(recording: Recording | null): void {
    this.recording = recording;
    this.watched.variables.observer = recording?.turn ?? null;
  }

  private valueAt([name, ...keys]: StatePath): Value {
    return entryAt(this.state[name]?.() ?? null, keys);
  }

  private lap(): Lap {
    const { state, serial, position, readings } = this.watched;
    this.state = state();
    const values = Object.fromEntries(Object.entries(this.state).map(([name, get]) => [name, get()]));
    const { placed, programmed } = position;
    return { values, serial: serial(), placed, programmed, clockReadings: readings.clock };
  }

  private endTurn(anchor: Anchor): boolean {
    const { recording } = this;
    const lap = this.lap();
    if (recording?.earlier) {
      this.record(null);
      return this.isProof(anchor, recording, recording.earlier, lap);
    }
    const paths = recording ? driftBetween(recording.since, lap) : [];
    const drifting = paths.map((path) => ({ path, value: null, changedBy: "nothing" as const }));
    this.record({ turn: new Turn(), since: lap, earlier: recording?.turn ?? null, drifting });
    return false;
  }

  private isProof(anchor: Anchor, { turn, since, drifting }: Recording, earlier: Turn, lap: Lap): boolean {
    const differing = turn.differingFrom(earlier);
    const machineDrifts =
      String([since.placed, since.programmed, since.clockReadings]) !==
      String([lap.placed, lap.programmed, lap.clockReadings]);
    const affected = turn.affectedBy(machineDrifts ? [...differing, MACHINE] : differing);
    const steers = (input: Input): boolean => turn.steering.has(input) || earlier.steering.has(input);
    if ([...affected].some(steers)) {
      // The loop may still come round to the same values after more turns than one.
      const unknown = differing.filter((cell) => cell.isStore && !anchor.steering.has(cell));
      const cells = [...anchor.steering.keys(), ...(unknown.some(steers) ? unknown.filter(steers) : unknown)];
      anchor.steering = new Map(cells.map((cell) => [cell, this.watched.variables.peek(cell)]));
      anchor.hopeless = unknown.length === 0;
      return false;
    }
    anchor.hopeless = true;
    const harmless = drifting.filter(({ changedBy }) => changedBy === "harmless").map(({ path }) => String(path));
    if (!driftBetween(since, lap).every((path) => harmless.includes(String(path)))) return false;
    return turn.affectedBy(differing).has(MACHINE) || !this.creepsToLimit(since.placed, lap.placed);
  }

  /** Such a loop ends in an alarm, which is the better verdict. */
  private creepsToLimit(from: Point, to: Point): boolean {
    const { limited, motion } = this.watched;
    const hasZone = motion.settings.zones.some(({ keep }) => keep !== undefined);
    return to.some((value, axis) => Math.abs(value - from[axis]) > 1e-6 && (hasZone || limited[axis]));
  }
}
