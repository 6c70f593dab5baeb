/** Far fewer blocks than pass between two collections of the garbage. */
const storesPerCell = 255;

/**
 * Holds an object that is replaced in every block. The garbage collector has to note each new object that is stored in
 * an old one, so the cell is renewed before it can grow old.
 */
export class Latest<T> {
  private cell: { latest: T };
  private storesLeft = 0;

  constructor(first: T) {
    this.cell = { latest: first };
  }

  get(): T {
    return this.cell.latest;
  }

  set(latest: T): void {
    if (this.storesLeft-- > 0) this.cell.latest = latest;
    else this.renew(latest);
  }

  clear(this: Latest<T | null>): void {
    this.cell.latest = null;
  }

  private renew(latest: T): void {
    this.cell = { latest };
    this.storesLeft = storesPerCell;
  }
}
