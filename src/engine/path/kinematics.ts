import type { Actions } from "../../generated/actions";
import { piecesForSweep, walkChords } from "../../kernels/interpolation/chords";
import type { Citation } from "../basics/citation";
import type { Point } from "../machine/axes";
import { AxisMap } from "./axis-map";
import { moveLength, pointAlong } from "./measure";
import { TipControl } from "./tip-control";
import type { Move, PathContext, PathStage, Signal } from "./types";

const TOLERANCE_MM = 0.001;

/** Turns moves of virtual, following and held axes into moves of the real ones, each taking the same time. */
export class KinematicsStage implements PathStage {
  private map: AxisMap | null = null;
  /** Where the real axes stand, while there is a map. */
  private real: Point = [];
  private readonly tipControl: TipControl;

  constructor(
    private readonly next: PathStage,
    private readonly context: PathContext,
  ) {
    this.tipControl = new TipControl(next, context);
  }

  /** Takes the position as the stages before this one see it, and gives what they must see from now on. */
  select(step: Actions["kinematics"], position: Point, citation: Citation): Point {
    if (step.cylinder?.radius === 0) this.context.unsupported(citation, "a cylinder of no radius cannot be unrolled");
    const before = this.map;
    this.real = before === null ? position : before.toReal(position, this.real);
    const map = new AxisMap(step, this.real, this.context.axes);
    this.map = map.isPlain ? null : map;
    return map.start.map((value, axis) => (before?.holds(axis) && map.holds(axis) ? position[axis] : value));
  }

  move(move: Move): void {
    const { tip } = move.settings;
    if (this.map === null) {
      if (tip !== null) this.tipControl.convert(move, tip);
      else this.next.move(move);
    } else if (tip === null) this.convert(move, this.map);
    else this.context.unsupported(move.citation, "tip control cannot be joined with virtual, following or held axes");
  }

  signal(signal: Signal): void {
    this.next.signal(signal);
  }

  flush(): void {
    this.next.flush();
  }

  private convert(move: Move, map: AxisMap): void {
    const length = moveLength(move);
    if (map.keepsShape(move)) {
      this.send(move, move.piece(this.real, map.toReal(move.to, this.real), move.arc), length);
      return;
    }
    const chording = {
      toleranceMm: TOLERANCE_MM,
      leastPieces: piecesForSweep(move.arc?.sweepRad ?? 0),
      weights: map.weightsFor(move),
    };
    const zoneMm = map.centerZoneFor(move);
    const curve = (fraction: number, before: Point): Point => map.toReal(pointAlong(move, fraction), before, zoneMm);
    if (map.leastRadius > 0) {
      let nearest = Infinity;
      walkChords(curve, this.real, chording, (point) => {
        this.context.spend(1);
        nearest = Math.min(nearest, map.radiusOf(point));
      });
      if (nearest < map.leastRadius - TOLERANCE_MM) {
        const cause = `the tool comes within ${nearest.toFixed(3)} mm of the centre`;
        this.context.meet("polarTooNearCenter", move.citation, cause);
      }
    }
    // Axes that ran at their own rates would leave the curve.
    const options = move.rapid ? { ...move.options, independent: false } : move.options;
    walkChords(curve, this.real, chording, (point, from, to) => {
      this.context.spend(1);
      map.noteTurn(this.real, point);
      const chord = move.piece(this.real, point, null);
      chord.options = options;
      chord.continues = move.continues || to < 1;
      this.send(move, chord, length * (to - from));
    });
  }

  /** Gives a real move the time of the programmed length that it stands for. */
  private send(programmed: Move, real: Move, programmedLength: number): void {
    this.real = real.to;
    const realLength = moveLength(real);
    if (realLength > 0 && programmedLength > 0) real.feed *= realLength / programmedLength;
    else if (programmedLength > 0 && !programmed.rapid) {
      const seconds = (60 * programmedLength) / programmed.feed;
      this.next.signal({ event: null, seconds, rests: true, citation: programmed.citation });
    }
    this.next.move(real);
  }
}
