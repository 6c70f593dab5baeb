// Nearly all of a long program is single letters with plain numbers. This reads those in one tight loop, for any
// control, and leaves whatever could be something else to the general reader.

import type { Block } from "./block";
import { BLOCK_END, IGNORED, LINE_END, type Scanner } from "./scanner";
import type { Address, Word } from "./terms";

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** So that the digits fit a small integer. */
const MOST_DIGITS = 9;
const powersOfTen = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, exponent) => Number(`1e${exponent}`));

// What a byte is to this loop. The letters come last.
const STRANGER = 0;
const BLANK = 1;
const END = 2;
const NUMBER = 3;
const LETTER = 4;
const MARK_LETTER = 5;

export function startsNumber(byte: number): boolean {
  return (byte >= ZERO && byte <= ZERO + 9) || byte === MINUS || byte === POINT;
}

export interface PlainLetter {
  readonly address: Address;
  readonly marks: boolean;
}

function roleOf(byte: number, kind: number, letter: PlainLetter | null): number {
  if (kind === IGNORED) return BLANK;
  if (letter !== null) return letter.marks ? MARK_LETTER : LETTER;
  if (kind === LINE_END || kind === BLOCK_END) return END;
  return startsNumber(byte) ? NUMBER : STRANGER;
}

/** Gives the word the number that starts at `from`, and says where that ends. -1 if there is no plain one. */
function readPlainNumber(bytes: Uint8Array, from: number, pointByte: number, word: Word): number {
  let next = from;
  let byte = bytes[next];
  const negative = byte === MINUS;
  if (negative) byte = bytes[++next];
  const first = next;
  let mantissa = 0;
  for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++next]) mantissa = (mantissa * 10 + byte - ZERO) | 0;
  const digits = (next - first) | 0;
  let decimals = 0;
  if (byte === pointByte) {
    const pointAt = next;
    for (byte = bytes[++next]; (byte - ZERO) >>> 0 < 10; byte = bytes[++next])
      mantissa = (mantissa * 10 + byte - ZERO) | 0;
    decimals = (next - pointAt - 1) | 0;
    word.point = true;
  } else word.point = false;
  if ((digits + decimals - 1) >>> 0 >= MOST_DIGITS) return -1;
  const size = mantissa / powersOfTen[decimals];
  word.literal = negative ? -size : size;
  word.digits = digits;
  word.decimals = decimals;
  word.expression = null;
  return next;
}

export class PlainWords {
  private readonly roles: Uint8Array;
  private readonly addresses: (Address | undefined)[];

  /** `letters` has, for each byte, the address that it must be when a number follows it directly. */
  constructor(
    private readonly scanner: Scanner,
    letters: readonly (PlainLetter | null)[],
  ) {
    this.roles = scanner.classes.map((kind, byte) => roleOf(byte, kind, letters[byte]));
    this.addresses = letters.map((letter) => letter?.address);
  }

  /** Reads on from the scanner's place, in a block that begins at `start`. True if that took it to the block's end. */
  read(bytes: Uint8Array, start: number, block: Block): boolean {
    const { scanner, roles, addresses } = this;
    let { at } = scanner;
    let { count } = block;
    let role = roles[bytes[at]];
    while (role === BLANK) role = roles[bytes[++at]];
    while (role >= LETTER) {
      const word = block.wordAt(count, addresses[bytes[at]] as Address, (at - start) | 0);
      let next = readPlainNumber(bytes, at + 1, scanner.pointByte, word);
      if (next < 0) break;
      let following = roles[bytes[next]];
      while (following === BLANK) following = roles[bytes[++next]];
      if (following !== END && (following < LETTER || roles[bytes[next + 1]] !== NUMBER)) break;
      if (role === MARK_LETTER) block.marked = true;
      count++;
      at = next;
      role = following;
    }
    scanner.at = at;
    block.count = count;
    return role === END;
  }
}
