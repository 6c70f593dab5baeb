// Turns moves of the tip on the work into moves of the real axes.
import { triple } from "../../kernels/geometry/points";
import { piecesForSweep, pointBetween, walkChords } from "../../kernels/interpolation/chords";
import { toolDirection } from "../../kernels/kinematics/chain";
import { magnitude, RAD_PER_DEGREE, shifted, type Triple } from "../../kernels/kinematics/triple";
import { Latest } from "../basics/latest";
import type { Point } from "../machine/axes";
import { kinematicsWanted, type TipMap } from "../machine/tip-map";
import { projected } from "./in-plane";
import { moveLength, pointAlong } from "./measure";
import type { Arc, Move, MoveOptions, PathContext, PathStage } from "./types";

const TOLERANCE_MM = 0.001;
/** What the transforms leave of a travel of zero. */
const NOISE_MM = 1e-9;
/** Over so slight a turn the real axes bow evenly, so the middle of the move tells how many chords it needs. */
const SLIGHT_DEGREES = 3;
/** A turn of this much is a swing, if the tool's direction changes by less than the share of it. */
const SWING = { degrees: 30, share: 0.1 };

/** The end of a move, as programmed and on the work. */
interface TipEnd {
  readonly map: TipMap | null;
  readonly placed: Point;
  readonly tip: Triple;
}

export class TipControl {
  /** That of the latest move, which the next one nearly always starts from. */
  private readonly latest = new Latest<TipEnd>({ map: null, placed: [], tip: triple(0, 0, 0) });
  /** Where the real axes have been sent. */
  private readonly real = new Latest<Point>([]);

  constructor(
    private readonly next: PathStage,
    private readonly context: PathContext,
  ) {}

  /** @apart */
  convert(move: Move, map: TipMap): void {
    const { from, to, arc } = move;
    if (map.unplaced.length > 0) this.refuseUnplaced(move, map);
    const before = this.latest.get();
    const follows = map === before.map && from === before.placed;
    const startTip = follows ? before.tip : map.tipOf(from);
    if (!follows) this.real.set(map.realAt(startTip, from));
    const tip = map.tipOf(to);
    this.latest.set({ map, placed: to, tip });
    const end = map.realAt(tip, to);
    const turn = map.turnBetween(from, to);
    if (turn === 0) this.send(move, end, arc && this.turnedArc(move, arc, map), this.optionsOf(move, map), 0);
    else if (map.held || arc !== null) this.follow(move, map, startTip, end, turn);
    else this.send(move, end, null, move.options, isTimed(move) ? moveLength(move) / move.feed : 0);
  }

  private refuseUnplaced({ from, to, citation }: Move, map: TipMap): void {
    const { axes } = this.context;
    const axis = map.unplaced.find((each) => from[each] !== 0 || to[each] !== 0);
    if (axis === undefined) return;
    this.context.unsupported(
      citation,
      kinematicsWanted(axes, `the tip must keep its place with ${axes.names[axis]} turned`),
    );
  }

  /** Axes that ran at their own rates would take the tip off its line. */
  private optionsOf({ rapid, options }: Move, map: TipMap): MoveOptions {
    return rapid && map.held ? { ...options, independent: false } : options;
  }

  /** With the rotary axes at rest the map is rigid, so an arc stays one. */
  private turnedArc({ from }: Move, arc: Arc, map: TipMap): Arc {
    const real = this.real.get();
    const image = (direction: Point): number[] => {
      const moved = map.toReal(from.map((value, axis) => value + direction[axis]));
      return moved.map((value, axis) => (Math.abs(value - real[axis]) < NOISE_MM ? 0 : value - real[axis]));
    };
    const [u, v] = [image(arc.plane.u), image(arc.plane.v)];
    const start = projected(from, arc.plane);
    const center = real.map(
      (value, axis) => value + (arc.centerU - start.x) * u[axis] + (arc.centerV - start.y) * v[axis],
    );
    const spanned = u.flatMap((part, axis) => (part !== 0 || v[axis] !== 0 ? [axis] : []));
    if (spanned.length !== 2) {
      const plane = { ...arc.plane, u, v, first: -1, second: -1 };
      const { x, y } = projected(center, plane);
      return { plane, centerU: x, centerV: y, sweepRad: arc.sweepRad };
    }
    const [first, second] = spanned;
    const unit = (axis: number): number[] => u.map((_, each) => Number(each === axis));
    const plane = { ...arc.plane, u: unit(first), v: unit(second), first, second };
    const sense = Math.sign(u[first] * v[second] - u[second] * v[first]);
    return { plane, centerU: center[first], centerV: center[second], sweepRad: sense * arc.sweepRad };
  }

  private follow(move: Move, map: TipMap, startTip: Triple, end: Point, turnDegrees: number): void {
    const { arc } = move;
    const options = this.optionsOf(move, map);
    const minutes = move.rapid ? 0 : this.minutesOf(move, map, startTip);
    if (turnDegrees >= SWING.degrees && !move.rapid) this.noteSwing(move, map, turnDegrees);
    if (arc !== null || turnDegrees > SLIGHT_DEGREES) {
      this.walk(move, map, startTip, end, turnDegrees, minutes);
      return;
    }
    const middle = this.realAlong(move, map, startTip, 0.5);
    const start = this.real.get();
    let bowSquared = 0;
    for (let axis = 0; axis < end.length; axis++) bowSquared += (middle[axis] - (start[axis] + end[axis]) / 2) ** 2;
    const count = Math.max(1, Math.ceil(Math.sqrt((1.1 * Math.sqrt(bowSquared)) / TOLERANCE_MM)));
    for (let chord = 1; chord <= count; chord++) {
      const point =
        chord === count ? end : 2 * chord === count ? middle : this.realAlong(move, map, startTip, chord / count);
      this.sendChord(move, point, options, minutes / count, chord < count);
    }
  }

  private walk(move: Move, map: TipMap, startTip: Triple, end: Point, turnDegrees: number, minutes: number): void {
    const options = this.optionsOf(move, map);
    const leastPieces = piecesForSweep(Math.abs(move.arc?.sweepRad ?? 0) + turnDegrees * RAD_PER_DEGREE);
    const curve = (share: number): Point => this.realAlong(move, map, startTip, share);
    walkChords(curve, this.real.get(), { toleranceMm: TOLERANCE_MM, leastPieces }, (point, before, after) =>
      this.sendChord(move, after < 1 ? point : end, options, minutes * (after - before), after < 1),
    );
  }

  /** The real axes at a share of the move in hand. */
  private realAlong(move: Move, map: TipMap, startTip: Triple, share: number): Point {
    if (move.arc === null)
      return map.realAt(pointBetween(startTip, this.latest.get().tip, share), pointBetween(move.from, move.to, share));
    return map.toReal(pointAlong(move, share));
  }

  /** The feed is the tip's speed over the work, and degrees count only while the tip stands still. */
  private minutesOf(move: Move, map: TipMap, startTip: Triple): number {
    if (isTimed(move)) return moveLength(move) / move.feed;
    const { from, to, arc } = move;
    const { rotary } = this.context.axes;
    const length =
      arc === null
        ? magnitude(shifted(this.latest.get().tip, startTip, -1))
        : moveLength({ from, to: to.map((value, axis) => (rotary[axis] ? from[axis] : value)), arc });
    return length > 1e-6 ? length / move.feed : moveLength(move) / (map.mode.turningFeed ?? move.feed);
  }

  private noteSwing({ from, to, citation }: Move, { chain }: TipMap, turnDegrees: number): void {
    const gap = magnitude(shifted(toolDirection(chain, to), toolDirection(chain, from), -1));
    const tiltDegrees = (2 * Math.asin(Math.min(1, gap / 2))) / RAD_PER_DEGREE;
    // A whole turn about an upright tool is meant, and changes its direction not at all.
    if (tiltDegrees < 1e-6 || tiltDegrees > SWING.share * Math.min(turnDegrees, 180)) return;
    const name = this.context.axes.names.find(
      (_, axis) => this.context.axes.rotary[axis] && Math.abs(to[axis] - from[axis]) === turnDegrees,
    );
    const cause = `${name} turns ${turnDegrees.toFixed(1)} degrees to tilt the tool by ${tiltDegrees.toFixed(2)}`;
    this.context.notice("rotarySwing", citation, cause);
  }

  private sendChord(move: Move, end: Point, options: MoveOptions, minutes: number, continues: boolean): void {
    if (continues) this.context.spend(0.25);
    this.send(move, end, null, options, minutes, continues);
  }

  /** With `minutes` above zero, the real move gets the feed that takes so long. @apart */
  private send(
    move: Move,
    end: Point,
    arc: Arc | null,
    options: MoveOptions,
    minutes: number,
    continues = false,
  ): void {
    const start = this.real.get();
    const steady = end as number[];
    for (let axis = 0; axis < end.length; axis++)
      if (Math.abs(end[axis] - start[axis]) < NOISE_MM) steady[axis] = start[axis];
    const real = move.piece(start, end, arc);
    real.options = options;
    real.continues ||= continues;
    if (minutes > 0) real.feed = moveLength(real) / minutes || move.feed;
    this.real.set(end);
    this.next.move(real);
  }
}

/** Whether the program gave the move a time, and not a speed. */
function isTimed({ rapid, options: { per } }: Move): boolean {
  return !rapid && (per === "move" || per === "radian");
}
