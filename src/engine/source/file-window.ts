import type { Budget } from "../basics/budget";
import { decodePart } from "../basics/decode";
import { LimitPassed } from "../basics/stop";
import { Block, type TextPosition } from "../syntax/block";
import { pastLineEnd } from "../syntax/continuation";
import type { Reader } from "../syntax/reader";
import { CR, LF } from "../syntax/scanner";
import { readBytes } from "./bytes";
import type { PreparedSource } from "./prepare";
import { SkippedText } from "./skipped-text";

const windowBytes = 1 << 18;
/** Room for the run of CRs that may follow a block. */
const lineEndBytes = 64;
const mostKeptBlocks = 20_000;
const byteOrderMark = [0xef, 0xbb, 0xbf];

/** One file of the control's memory, read through a window. Blocks that are read a second time are kept. */
export class FileWindow {
  readonly name: string;
  readonly size: number;
  readonly first: TextPosition;
  /** How far the program has run in it. */
  reached = 0;
  /** Once filled it is always full, and has a line end after the file's bytes. */
  private readonly window: Uint8Array;
  private base = 0;
  /** A block that starts after this may reach beyond the window. */
  private safe = -1;
  private readonly running = new Block();
  private readonly searching = new Block();
  private readonly kept = new Map<number, Block>();
  private readonly skipped = new SkippedText();

  constructor(
    private readonly file: PreparedSource,
    private readonly reader: Reader,
    private readonly blockBytes: number,
    private readonly budget: Budget,
  ) {
    const { source } = file;
    this.name = source.name;
    this.size = source.size;
    this.window = new Uint8Array(Math.min(this.size, windowBytes + blockBytes + lineEndBytes) + 1);
    const head = readBytes(source, 0, byteOrderMark.length);
    const marked = byteOrderMark.every((byte, index) => head[index] === byte);
    this.first = { offset: marked ? byteOrderMark.length : 0, line: 1, column: 1 };
  }

  /** The block to run next. It is good until the next call. */
  readonly toRun = (position: TextPosition): Block => {
    const { offset } = position;
    if (offset >= this.reached) {
      if (offset > this.reached) this.skipped.add(this.reached, offset);
      this.budget.readOn();
      this.read(position, this.running);
      this.reached = this.running.next.offset;
      return this.running;
    }
    const block = this.kept.get(offset);
    if (block === undefined) return this.readBehind(position);
    this.budget.repeatBlock();
    return block;
  };

  private readBehind(position: TextPosition): Block {
    const { offset } = position;
    if (this.skipped.holds(offset)) {
      this.budget.readOn();
      this.skipped.take(offset, this.read(position, this.running).next.offset);
      return this.running;
    }
    this.budget.repeatBlock();
    const room = this.kept.size < mostKeptBlocks;
    const block = this.read(position, room ? new Block() : this.running);
    if (room && block.length < 256) this.kept.set(offset, block);
    else this.budget.spend(block.length / 16);
    return block;
  }

  /** A block to look at during a search. It is good until the next call. */
  toSearch(position: TextPosition): Block {
    return this.read(position, this.searching);
  }

  /** The line at this position, unread. */
  skipLine(position: TextPosition): Block {
    const start = this.reveal(position, this.searching);
    this.reader.skip(this.window, start, this.searching);
    return this.searching;
  }

  /** The text between two offsets. */
  slice(from: number, to: number): string {
    return this.decode(this.bytes(from, to));
  }

  /** How many of a block's characters are neither ignored nor part of a comment. */
  significant({ offset, length }: Block): number {
    return this.reader.significant(this.bytes(offset, offset + length));
  }

  /** The line that holds a byte of a block, for showing, with its number and the byte's column. */
  lineAt(
    { offset, line: firstLine, column }: TextPosition,
    at: number,
  ): { text: string; line: number; column: number } {
    const mostShown = 400;
    const wanted = offset + at;
    let [line, lineStart] = [firstLine, offset - column + 1];
    const passed = this.bytes(offset, wanted + 1);
    for (let index = 0; index < at; index++) {
      if (passed[index] !== LF && passed[index] !== CR) continue;
      index = pastLineEnd(passed, index) - 1;
      [line, lineStart] = [line + 1, offset + index + 1];
    }
    const from = Math.max(lineStart, wanted - mostShown);
    const bytes = this.bytes(from, wanted + mostShown);
    const end = bytes.findIndex((byte, index) => (byte === LF || byte === CR) && index >= wanted - from);
    const text = this.decode(bytes.subarray(0, end < 0 ? bytes.length : end));
    const before = bytes.subarray(0, wanted - from);
    const multibyte = text.length < (end < 0 ? bytes.length : end);
    return { text, line, column: multibyte ? this.decode(before).length + 1 : before.length + 1 };
  }

  /** The bytes between two offsets. They are good until the next block is read. */
  bytes(from: number, to: number): Uint8Array {
    const inWindow = this.safe >= 0 && from >= this.base && to < this.base + this.window.length;
    if (inWindow) return this.window.subarray(from - this.base, to - this.base);
    return readBytes(this.file.source, from, Math.max(0, Math.min(to, this.size) - from));
  }

  private decode(bytes: Uint8Array): string {
    return decodePart(bytes, this.file.encoding);
  }

  private readonly read = (position: TextPosition, block: Block): Block => {
    const start = this.reveal(position, block);
    const { reader, file } = this;
    reader.tape = file.tape;
    if (reader.encoding !== file.encoding) reader.encoding = file.encoding;
    reader.read(this.window, start, block);
    if (block.length > this.blockBytes) {
      throw new LimitPassed(`line ${block.line} has a block of more than ${this.blockBytes} bytes`);
    }
    return block;
  };

  /** Brings a block into the window, and gives its start there. */
  private reveal({ offset, line, column }: TextPosition, block: Block): number {
    block.offset = offset;
    block.line = line;
    block.column = column;
    if (offset < this.base || offset > this.safe) this.moveWindow(offset);
    return Math.min(offset - this.base, this.window.length - 1);
  }

  private moveWindow(offset: number): void {
    const { window, size } = this;
    const lastBase = size - (window.length - 1);
    this.base = Math.min(offset, lastBase);
    window.fill(LF, this.file.source.read(this.base, window.subarray(0, -1)));
    this.safe = this.base + (this.base === lastBase ? window.length : windowBytes);
  }
}
