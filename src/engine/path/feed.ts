import { projected } from "./in-plane";
import { moveLength } from "./measure";
import type { Arc, Move, PathContext, PathStage, Signal } from "./types";

/** A move of more pieces than this is not held whole to be measured. */
const MOST_PIECES = 200_000;

function startRadius({ from }: Move, { plane, centerU, centerV }: Arc): number {
  const { x, y } = projected(from, plane);
  return Math.hypot(x - centerU, y - centerV);
}

/** The feed of such a move is that of the tip on the turning work, which a later stage knows. */
function isSwung({ from, to, settings: { tip } }: Move): boolean {
  return tip?.held === true && tip.turnBetween(from, to) > 0;
}

/** Turns each cut's feed, however the program gave it, into mm/min along the tool's path. */
export class FeedStage implements PathStage {
  /** The pieces so far of a move whose feed depends on all of it. */
  private pieces: Move[] = [];
  private lastFeed = 0;
  /** The latest list of the axes that a feed is measured along, and the same by axis. */
  private along: readonly string[] = [];
  private counted: readonly boolean[] = [];
  private countsAll = false;

  constructor(
    private readonly next: PathStage,
    private readonly context: PathContext,
  ) {}

  move(move: Move): void {
    const { per, along } = move.options;
    const byLength = !move.rapid && per !== undefined && per !== "minute";
    if (byLength && !move.inserted) {
      this.hold(move);
      return;
    }
    if (this.pieces.length > 0) this.release();
    // A corner that no block programmed has no time of its own, so it keeps the speed before it.
    if (byLength) move.feed = this.lastFeed || move.feed * moveLength(move);
    else if (along !== undefined && !move.rapid && !isSwung(move)) move.feed *= this.pathPerTravel(move, along);
    this.next.move(move);
  }

  signal(signal: Signal): void {
    if (this.pieces.length > 0) this.release();
    this.next.signal(signal);
  }

  flush(): void {
    if (this.pieces.length > 0) this.release();
    this.next.flush();
  }

  private hold(move: Move): void {
    if (this.pieces.length > 0 && this.pieces[0].citation.block !== move.citation.block) this.release();
    if (this.pieces.push(move) > MOST_PIECES) {
      this.pieces = [];
      this.context.unsupported(move.citation, "this curve is too long to be given a time in place of a feed");
    }
    if (!move.continues) this.release();
  }

  private release(): void {
    const pieces = this.pieces;
    this.pieces = [];
    const first = pieces[0];
    const factor =
      first.options.per === "radian" && first.arc !== null
        ? startRadius(first, first.arc)
        : pieces.reduce((sum, piece) => sum + moveLength(piece), 0);
    for (const piece of pieces) {
      piece.feed *= factor;
      if (piece.feed > 0) this.lastFeed = piece.feed;
      this.next.move(piece);
    }
  }

  /** The whole path over its part along some axes; 1 if those stand still. An arc's own plane always counts. */
  private pathPerTravel(move: Move, along: readonly string[]): number {
    const { from, to, arc } = move;
    const { names } = this.context.axes;
    if (along !== this.along) {
      this.along = along;
      this.counted = names.map((name) => along.includes(name));
      this.countsAll = !this.counted.includes(false);
    }
    if (this.countsAll) return 1;
    let countedSquared = 0;
    let othersSquared = 0;
    for (let axis = 0; axis < names.length; axis++) {
      const travel = to[axis] - from[axis];
      if (travel === 0) continue;
      const turns = arc !== null && (arc.plane.u[axis] !== 0 || arc.plane.v[axis] !== 0);
      if (turns || this.counted[axis]) countedSquared += travel * travel;
      else othersSquared += travel * travel;
    }
    if (othersSquared === 0) return 1;
    if (arc !== null) countedSquared = moveLength(move) ** 2 - othersSquared;
    return countedSquared > 1e-18 ? Math.sqrt(1 + othersSquared / countedSquared) : 1;
  }
}
