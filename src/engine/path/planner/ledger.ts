import { Move, type PathStage, type Signal } from "../types";

/** Passed items are cleared away once there are this many. */
const CLEAR_AT = 1024;

/**
 * The moves that wait for their time, with the signals and empty moves between them. The control may run one move as
 * many segments or many as one, so the two meet by their marks: distances along the programmed path.
 */
export class Ledger {
  /** Null once passed on, or the garbage collector would carry it along. */
  private readonly items: (Move | Signal | null)[] = [];
  /** The mark at which each item ends. */
  private readonly marks: number[] = [];
  private first = 0;
  private end = 0;
  private enteredTo = 0;
  private timedTo = 0;

  constructor(private readonly next: PathStage) {}

  get size(): number {
    return this.end - this.first;
  }

  /** Adds a move of some length, and gives the mark at its end. */
  enter(move: Move, length: number): number {
    this.enteredTo += length;
    this.keep(move);
    return this.enteredTo;
  }

  /** Adds what takes no part in the planning, but must keep its place. */
  carry(item: Move | Signal): void {
    if (this.first === this.end) this.pass(item);
    else this.keep(item);
  }

  /** Spreads seconds evenly over the path up to a mark, and passes on all that ends there or before. */
  readonly credit = (seconds: number, mark: number): void => {
    const { items, marks } = this;
    let left = seconds;
    while (this.first < this.end) {
      const item = items[this.first] as Move | Signal;
      const itemEnd = marks[this.first];
      if (itemEnd > mark) break;
      const share = itemEnd < mark ? (left * (itemEnd - this.timedTo)) / (mark - this.timedTo) : left;
      if (item instanceof Move) item.seconds += share;
      left -= share;
      this.timedTo = itemEnd;
      items[this.first++] = null;
      this.pass(item);
    }
    if (this.first < this.end) (items[this.first] as Move).seconds += left;
    this.timedTo = Math.max(this.timedTo, mark);
    if (this.first >= CLEAR_AT) this.clear();
  };

  private keep(item: Move | Signal): void {
    this.items[this.end] = item;
    this.marks[this.end++] = this.enteredTo;
  }

  private clear(): void {
    const { items, marks, first } = this;
    this.end -= first;
    this.first = 0;
    for (let index = 0; index < this.end; index++) {
      items[index] = items[first + index];
      marks[index] = marks[first + index];
    }
    items.fill(null, this.end);
  }

  private pass(item: Move | Signal): void {
    if (item instanceof Move) this.next.move(item);
    else this.next.signal(item);
  }
}
