import type { Corner } from "../../generated/actions";
import { bevelCorner, type CornerCut, largestCut, roundCorner } from "../../kernels/compensation/corner-cut";
import { cornerTurnRad } from "../../kernels/compensation/crossing";
import { RESOLUTION_MM, type Segment, sweepWithEnds } from "../../kernels/compensation/segment";
import type { Vector } from "../../kernels/geometry/vector";
import { MOST_IDLE } from "./compensation/leg";
import { arcAbout, hasTravel, placed, samePlane, segmentOf } from "./in-plane";
import { Move, type PathContext, type PathStage, type Signal } from "./types";

const CUSP_RAD = 1e-6;

function sizeOf(corner: Corner | undefined): number {
  return corner === undefined ? 0 : Math.abs(corner.radius ?? corner.bevel ?? corner.chord ?? 0);
}

function asksForCorner(move: Move): boolean {
  return sizeOf(move.options.corner) > 0 && !move.continues;
}

/** Moves the ends of a move along it. */
function trim(move: Move, segment: Segment, start: Vector, end: Vector): void {
  const { plane } = move.settings;
  const { center } = segment;
  if (center !== null)
    move.arc = start === end ? null : arcAbout(plane, center, sweepWithEnds(segment, center, start, end));
  move.from = placed(move.from, plane, start);
  move.to = placed(move.to, plane, end);
}

/** Rounds and bevels corners of the programmed contour. It holds a move only while a corner may follow it. */
export class CornerStage implements PathStage {
  private held: Move | null = null;
  /** The direction at its end, which a move used up by the corner before it no longer shows. */
  private heading: Vector = { x: 0, y: 0 };
  /** The move that states the corner after `held`: itself, or a later one of no length. */
  private request: Move | null = null;
  /** What has come since `held`. */
  private between: (Move | Signal)[] = [];

  constructor(
    private readonly next: PathStage,
    private readonly context: PathContext,
  ) {}

  readonly move = (move: Move): void => {
    if (this.held === null && move.options.corner === undefined && !move.settings.compensation.separateCorners) {
      this.next.move(move);
    } else this.examine(move);
  };

  signal(signal: Signal): void {
    if (this.held === null) this.next.signal(signal);
    else this.keep(signal);
  }

  flush(): void {
    this.release();
    this.next.flush();
  }

  private examine(move: Move): void {
    const segment = segmentOf(move);
    if (!hasTravel(segment)) {
      this.idle(move);
      return;
    }
    if (this.request !== null) this.cut(this.held as Move, this.request, move, segment);
    this.release();
    this.heading = segment.endDirection;
    if (asksForCorner(move)) this.request = move;
    if (this.request !== null || move.settings.compensation.separateCorners) this.held = move;
    else this.next.move(move);
  }

  private idle(move: Move): void {
    const leavesPlane = move.to.some((value, axis) => value !== move.from[axis]);
    const endsCorner = asksForCorner(move) || (leavesPlane && !this.request?.options.corner?.pastLifts);
    if (this.request !== null && endsCorner) this.release();
    if (asksForCorner(move)) {
      if (this.held !== null && !leavesPlane) this.request = move;
      else {
        this.release();
        this.context.meet("cornerWithoutMove", move.citation, "no move in the plane leads into the corner");
      }
    }
    if (this.held === null) this.next.move(move);
    else this.keep(move);
  }

  private keep(item: Move | Signal): void {
    if (this.between.push(item) > MOST_IDLE) this.release();
  }

  private cut(held: Move, request: Move, move: Move, after: Segment): void {
    const corner = request.options.corner as Corner;
    const { plane } = held.settings;
    const blocksBetween = move.citation.block - request.citation.block - 1;
    if (blocksBetween > (corner.lookPast ?? blocksBetween) || !samePlane(plane, move.settings.plane)) return;
    this.request = null;
    const remaining = segmentOf(held);
    const { heading } = this;
    const before = hasTravel(remaining) ? remaining : { ...remaining, startDirection: heading, endDirection: heading };
    if (!plane.round) this.context.unsupported(request.citation, "the two axes of the corner are scaled differently");
    const size = sizeOf(corner) * plane.scale;
    const turn = cornerTurnRad(before, after, 1, CUSP_RAD);
    if (Math.abs(turn) * size < RESOLUTION_MM / 2) return;

    const turnsAsStated = corner.clockwise === undefined || (corner.clockwise !== plane.mirrored) === turn < 0;
    const legPerSize = corner.bevel === undefined ? 1 / (2 * Math.cos(turn / 2)) : 1;
    const cutOf = (tried: number): CornerCut => {
      if (corner.radius === undefined) return bevelCorner(before, after, tried * legPerSize);
      return turnsAsStated ? roundCorner(before, after, tried, turn) : { kind: "impossible" };
    };
    const cut = corner.shrinks && !move.continues ? largestCut(size, cutOf) : cutOf(size);
    if (cut.kind === "cut") this.insert(held, before, request, cut.piece, move, after);
    else if (cut.kind === "tooShort" && cut.which === "later" && move.continues) {
      this.context.unsupported(request.citation, "a rounding or a bevel on a curve is not simulated");
    } else {
      // The machine stops before the move, so it is held again only if the handler lets the run go on.
      this.held = null;
      const between = this.between;
      this.between = [];
      const which = cut.kind === "tooShort" ? cut.which : null;
      const cause = which ? `the ${which} move is too short for the corner` : "no such rounding joins the two moves";
      this.context.meet("cornerDoesNotFit", request.citation, cause, { move: which });
      this.held = held;
      this.between = between;
    }
  }

  private insert(held: Move, before: Segment, request: Move, piece: Segment, move: Move, after: Segment): void {
    const { plane } = held.settings;
    trim(held, before, before.start, piece.start);
    trim(move, after, piece.end, after.end);
    const arc = piece.center === null ? null : arcAbout(plane, piece.center, piece.sweepRad);
    const { feed, nextFeed, pastLifts } = request.options.corner as Corner;
    const end = pastLifts ? placed(request.to, plane, piece.end) : move.from;
    const added = request.piece(placed(request.to, plane, piece.start), end, request.rapid ? null : arc);
    added.inserted = true;
    if (!request.rapid) added.feed = feed ?? (nextFeed && !move.rapid ? move.feed : added.feed);
    const place = this.between.indexOf(request);
    this.between.forEach((item, index) => {
      if (!(item instanceof Move)) return;
      const spot = index < place ? piece.start : piece.end;
      item.from = placed(item.from, plane, spot);
      item.to = placed(item.to, plane, spot);
    });
    if (place < 0) this.between.unshift(added);
    else this.between[place] = added;
  }

  private release(): void {
    const { held, request, between } = this;
    if (held === null) return;
    this.held = null;
    this.request = null;
    if (between.length > 0) this.between = [];
    if (request !== null)
      this.context.meet("cornerWithoutMove", request.citation, "no move in the plane follows the corner");
    this.next.move(held);
    for (const item of between) {
      if (item instanceof Move) this.next.move(item);
      else this.next.signal(item);
    }
  }
}
