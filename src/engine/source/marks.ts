// The marks of blocks, and an index that tells a search which parts of a file it can leave out.
import { asText, type Value } from "../basics/values";
import type { Block } from "../syntax/block";
import type { Place } from "./place";

function markOf(block: Block, index: number): Value {
  const item = block.items[index];
  let mark: Value | undefined;
  if (!item.isWord) {
    const { kind, holes, fixedHoles } = item;
    mark = kind.mark?.(
      index,
      ...holes.map((hole, slot) => (fixedHoles[slot] && kind.markHoles[slot] ? hole.value() : null)),
    );
  } else if (item.expression === null && item.letter.compiled.mark) {
    item.address = item.letter;
    item.number = item.literal;
    mark = item.letter.compiled.mark(item);
  }
  return mark ?? null;
}

export function marksOf(block: Block): string[] {
  const marks: string[] = [];
  for (let index = 0; index < block.count; index++) {
    const mark = markOf(block, index);
    if (Array.isArray(mark)) marks.push(...mark.map(asText));
    else if (mark !== null) marks.push(asText(mark));
  }
  return marks;
}

/** A run of blocks in one program, from its first mark to its last. */
export interface MarkedStretch {
  readonly start: Place;
  readonly lastOffset: number;
  /** Four bytes a mark, so that a file with a number on every line can have an index too. */
  readonly hashes: Int32Array;
}

const linesPerStretch = 128;

function hashOf(mark: string): number {
  let hash = 0;
  for (let at = 0; at < mark.length; at++) hash = (Math.imul(hash, 31) + mark.charCodeAt(at)) | 0;
  return hash;
}

export class MarkIndex {
  private readonly stretches: MarkedStretch[] = [];
  private open: { start: Place; lastOffset: number; hashes: number[] } | null = null;

  /** Is given each marked block of the file in order, and then closed. */
  add(block: Block, isHeading: boolean, place: () => Place): void {
    if (this.open && (isHeading || block.line > this.open.start.line + linesPerStretch)) this.close();
    this.open ??= { start: place(), lastOffset: 0, hashes: [] };
    this.open.lastOffset = block.offset;
    this.open.hashes.push(...marksOf(block).map(hashOf));
  }

  close(): void {
    if (this.open) this.stretches.push({ ...this.open, hashes: Int32Array.from(this.open.hashes) });
    this.open = null;
  }

  /** The stretches that may hold one of the marks at or after an offset, in order. */
  *mayHold(marks: string[], offset: number): Generator<MarkedStretch> {
    const wanted = marks.map(hashOf);
    for (const stretch of this.stretches) {
      if (stretch.lastOffset >= offset && wanted.some((hash) => stretch.hashes.includes(hash))) yield stretch;
    }
  }
}
