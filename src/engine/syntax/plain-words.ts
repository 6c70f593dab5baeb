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

export function startsNumber(byte: number): boolean {
  return (byte >= ZERO && byte <= ZERO + 9) || byte === MINUS || byte === POINT;
}

export interface PlainLetter {
  readonly address: Address;
  readonly marks: boolean;
}

/** Gives the word the number that starts at `from`, and says where that ends. -1 if there is no plain one. */
function readPlainNumber(bytes: Uint8Array, from: number, pointByte: number, word: Word): number {
  const negative = bytes[from] === MINUS;
  const first = negative ? from + 1 : from;
  let next = first;
  let byte = bytes[next];
  let mantissa = 0;
  for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++next]) mantissa = (mantissa * 10 + byte - ZERO) | 0;
  const digits = next - first;
  const point = byte === pointByte;
  if (point)
    for (byte = bytes[++next]; (byte - ZERO) >>> 0 < 10; byte = bytes[++next])
      mantissa = (mantissa * 10 + byte - ZERO) | 0;
  const decimals = point ? next - first - digits - 1 : 0;
  if (digits + decimals === 0 || digits + decimals > MOST_DIGITS) return -1;
  const size = mantissa / powersOfTen[decimals];
  word.literal = negative ? -size : size;
  word.point = point;
  word.digits = digits;
  word.decimals = decimals;
  word.expression = null;
  return next;
}

/** `letters` has, for each byte, the address that it must be when a number follows it directly. */
export function readPlainWords(
  scanner: Scanner,
  bytes: Uint8Array,
  letters: (PlainLetter | null)[],
  start: number,
  block: Block,
): void {
  const { classes, pointByte } = scanner;
  let at = scanner.at;
  for (let letter = letters[bytes[at]]; letter !== null; ) {
    let next = readPlainNumber(bytes, at + 1, pointByte, block.addWord(letter.address, at - start));
    if (next < 0) {
      block.count--;
      break;
    }
    let kind = classes[bytes[next]];
    while (kind === IGNORED) kind = classes[bytes[++next]];
    const following = letters[bytes[next]];
    if (following === null ? kind !== LINE_END && kind !== BLOCK_END : !startsNumber(bytes[next + 1])) {
      block.count--;
      break;
    }
    if (letter.marks) block.marked = true;
    at = next;
    letter = following;
  }
  scanner.at = at;
}
