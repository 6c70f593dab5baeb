/** A power of two, and far fewer blocks than pass between two collections of the garbage. */
const storesPerCell = 256;

/**
 * Holds an object that is replaced in every block. The garbage collector has to note each new object that is stored in
 * an old one, so the cell is renewed before it can grow old.
 */
export class Latest<T> {
  private cell: { latest: T };
  private stores = 0;

  constructor(first: T) {
    this.cell = { latest: first };
  }

  get(): T {
    return this.cell.latest;
  }

  set(latest: T): void {
    const stores = (this.stores + 1) & (storesPerCell - 1);
    this.stores = stores;
    if (stores === 1) this.cell = { latest };
    else this.cell.latest = latest;
  }

  clear(this: Latest<T | null>): void {
    this.cell.latest = null;
  }
}
