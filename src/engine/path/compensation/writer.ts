import type { Detour } from "../../../kernels/compensation/join";
import { RESOLUTION_MM, type Segment, signedRadiusAt, sweepWithEnds } from "../../../kernels/compensation/segment";
import { distance, scale, subtract, type Vector } from "../../../kernels/geometry/vector";
import { chordCount, TURN_RAD } from "../../../kernels/interpolation/arc";
import { Latest } from "../../basics/latest";
import type { Point } from "../../machine/axes";
import { arcAbout, placed, projected } from "../in-plane";
import { moveLength, pointAlong } from "../measure";
import { type Arc, Move, type PathContext, type PathStage, type Plane, type Signal } from "../types";
import { isInsideArc, type Leg } from "./leg";
import { shiftByTip } from "./tip";

const CONTOUR_TOLERANCE_MM = 0.01;
const MOST_CONTOUR_CHORDS = 720;
const LEAST_FEED_SHARE = 0.01;

function offsetArc(leg: Leg): Arc | null {
  const { segment, start, end } = leg;
  const { center, sweepRad: programmed } = segment;
  if (center === null) return null;
  const radius = leg.pathRadius;
  if (radius === 0) return null;
  const sense = Math.sign(programmed);
  let ahead = sweepWithEnds(segment, center, start, end) * sense;
  // Beyond the centre each end has slid by half a turn, one way or the other.
  if (radius < 0) ahead -= TURN_RAD * Math.round((ahead - Math.abs(programmed)) / TURN_RAD);
  // A control knows only the two ends and the direction, so ends that have passed each other give the long way round.
  if (leg.losesTurn && Math.abs(programmed) <= TURN_RAD && ahead > TURN_RAD + 1e-6) ahead %= TURN_RAD;
  if (Math.abs(ahead * radius) < RESOLUTION_MM && leg.leftward !== 0) return null;
  if (ahead < 0) ahead += TURN_RAD;
  return arcAbout(leg.move.settings.plane, center, ahead * sense);
}

function part(move: Move, from: number, to: number, share: number): Move {
  const { arc } = move;
  const turning = arc === null ? null : { ...arc, sweepRad: arc.sweepRad * (to - from) };
  const piece = move.piece(pointAlong(move, from), pointAlong(move, to), turning);
  piece.feed *= share;
  piece.continues ||= to < 1;
  return piece;
}

/** Turns finished legs into moves, and knows where the tool really is. */
export class LegWriter {
  /** What the moves have been shifted by, for a turning tool. */
  tip: Vector | null = null;
  readonly at = new Latest<Point>([]);

  constructor(
    private readonly next: PathStage,
    private readonly context: PathContext,
  ) {}

  spotIn(plane: Plane): Vector {
    return projected(this.at.get(), plane);
  }

  programmedEnd({ end }: Segment): Vector {
    return this.tip === null ? end : subtract(end, this.tip);
  }

  /** @apart */
  readonly write = (leg: Leg): void => {
    const { move, segment, lead, tail, idle } = leg;
    const { plane, compensation } = move.settings;
    const { from, to } = move;
    if (this.context.detail && (leg.leftward !== 0 || distance(leg.start, segment.start) > 0)) this.showContour(leg);
    if (leg.dwells) this.dwell(move, compensation.cornerDwell ?? 0);
    if (lead !== null) this.goRound(leg, lead, segment.start, from);

    const skipsTail = move.rapid && tail !== null && tail.sweepRad !== 0 && leg.rules.rapidsSkipRounding === true;
    move.arc = offsetArc(leg);
    move.from = this.at.get();
    move.to = placed(to, plane, skipsTail ? tail.points[1] : leg.end);
    this.at.set(move.to);
    // Later stages own the move once they have it, and change its feed.
    const template = tail === null || skipsTail ? null : move.piece(to, to, null);
    if (compensation.contourFeed !== undefined && move.arc !== null) {
      const ratio = leg.pathRadius / Math.abs(signedRadiusAt(segment, segment.end));
      if (ratio < 1 || compensation.contourFeed === "both") move.feed *= Math.max(ratio, LEAST_FEED_SHARE);
    }
    if (move.rapid || (compensation.slowCorners === undefined && compensation.insideArcFeed === undefined)) {
      this.next.move(move);
    } else this.writeSlowed(leg);

    if (template !== null) this.goRound(leg, tail as Detour, segment.end, to, template);
    if (idle !== null) for (const item of idle) this.writeIdle(item, plane);
  };

  /** A signal, or a move with no travel in the plane, wherever the tool stands in it. */
  writeIdle(item: Move | Signal, plane: Plane): void {
    if (item instanceof Move) {
      item.from = this.at.get();
      item.to = placed(item.to, plane, this.spotIn(plane));
      this.at.set(item.to);
      this.next.move(item);
    } else this.next.signal(item);
  }

  private dwell({ citation }: Move, seconds: number): void {
    this.next.signal({
      event: { type: "dwell", ...this.context.placeOf(citation), seconds },
      seconds,
      rests: true,
      citation,
    });
  }

  /** `level` gives the axes outside the plane. */
  private goRound(leg: Leg, { points, sweepRad }: Detour, corner: Vector, level: Point, owner = leg.move): void {
    const { plane } = owner.settings;
    const span = Math.max(Math.abs(points[1].x - points[0].x), Math.abs(points[1].y - points[0].y));
    const isArc = sweepRad !== 0 && !owner.rapid && span > (leg.rules.leastRounding ?? 0);
    for (let index = 1; index < points.length; index++) {
      const to = placed(level, plane, points[index]);
      const added = owner.piece(this.at.get(), to, isArc ? arcAbout(plane, corner, sweepRad) : null);
      added.inserted = true;
      added.continues = false;
      this.at.set(to);
      this.next.move(added);
    }
  }

  private writeSlowed(leg: Leg): void {
    const { move, segment } = leg;
    const { insideArcFeed, slowCorners = {} } = move.settings.compensation;
    const { share = 1, before = 0, after = 0 } = slowCorners;
    if (isInsideArc(leg) && move.inserted) move.feed *= share;
    else if (isInsideArc(leg) && insideArcFeed !== undefined) {
      const ratio = leg.pathRadius / Math.abs(signedRadiusAt(segment, segment.end));
      move.feed *= Math.min(1, Math.max(ratio, insideArcFeed, LEAST_FEED_SHARE));
    }
    const isSlowed = (leg.slowStart || leg.slowEnd) && !(isInsideArc(leg) && move.inserted);
    const length = isSlowed ? moveLength(move) : 0;
    if (length === 0) {
      this.next.move(move);
      return;
    }
    const fastFrom = leg.slowStart ? Math.min(1, after / length) : 0;
    const fastTo = leg.slowEnd ? Math.max(fastFrom, 1 - before / length) : 1;
    if (fastFrom > 0) this.next.move(part(move, 0, fastFrom, share));
    if (fastTo > fastFrom) this.next.move(part(move, fastFrom, fastTo, 1));
    if (fastTo < 1) this.next.move(part(move, fastTo, 1, share));
  }

  private showContour({ move, segment }: Leg): void {
    const { names } = this.context.axes;
    const wanted =
      move.arc && chordCount(signedRadiusAt(segment, segment.end), move.arc.sweepRad, CONTOUR_TOLERANCE_MM);
    const chords = Math.min(wanted ?? 1, MOST_CONTOUR_CHORDS);
    const programmed = move.piece(move.from, move.to, move.arc);
    if (this.tip !== null) shiftByTip(programmed, scale(this.tip, -1));
    const points = Array.from({ length: chords + 1 }, (_, index) =>
      Object.fromEntries(pointAlong(programmed, index / chords).map((value, axis) => [names[axis], value])),
    );
    const { citation } = move;
    this.next.signal({
      event: { type: "contour", ...this.context.placeOf(citation), points },
      seconds: 0,
      rests: false,
      citation,
    });
  }
}
