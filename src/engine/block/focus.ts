import type { Block, Item } from "../syntax/block";
import { type Entry, stepsEntry } from "../syntax/tasks";

/**
 * What the engine is dealing with, in the program and in the definition. An alarm marks it. It changes many times in a
 * block and is seldom read, so agendas give it as numbers, which are cheaper to store than objects.
 */
export class Focus {
  /** The block being run. It is the one in the text, unless a step gave other text to run. */
  block: Block | null = null;
  /** The place of the item in that block, or -1 if it was given as an object. */
  itemIndex = -1;
  /** What `numberOf` gave for the entry. */
  entryNumber = 0;
  /** Where the reading of the block stopped, while that is being dealt with; else -1. */
  misreadAt = -1;
  /** Told the path of each entry that is used, where someone asks. */
  noteUse: ((entry: string) => void) | null = null;
  private givenItem: Item | null = null;
  private readonly numbered: Entry[] = [stepsEntry("")];
  private readonly numbers = new Map<Entry, number>();

  /** The word or statement in hand. */
  get item(): Item | null {
    return this.itemIndex < 0 ? this.givenItem : (this.block?.items[this.itemIndex] ?? null);
  }

  set item(item: Item | null) {
    this.itemIndex = -1;
    this.givenItem = item;
  }

  /** Bytes from the start of the block to what is being dealt with. */
  at(): number {
    if (this.misreadAt >= 0) return this.misreadAt;
    if (this.itemIndex < 0) return this.givenItem === null ? 0 : this.givenItem.at;
    const { block, itemIndex } = this;
    return block !== null && itemIndex < block.items.length ? block.items[itemIndex].at : 0;
  }

  get entry(): Entry {
    return this.numbered[this.entryNumber];
  }

  set entry(entry: Entry) {
    this.entryNumber = this.numberOf(entry);
  }

  /** The entry is kept for the rest of the run. */
  numberOf(entry: Entry): number {
    const number = this.numbers.get(entry) ?? this.numbered.push(entry) - 1;
    this.numbers.set(entry, number);
    return number;
  }
}
