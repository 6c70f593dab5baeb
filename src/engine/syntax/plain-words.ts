// Nearly all of a long program is single letters with plain numbers. This reads those in one tight loop, for any
// control, and leaves whatever could be something else to the general reader.

import type { Block } from "./block";
import { BLOCK_END, IGNORED, LINE_END, type Scanner } from "./scanner";
import type { Address } from "./terms";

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
    let next = at + 1;
    let byte = bytes[next];
    const negative = byte === MINUS;
    if (negative) byte = bytes[++next];
    const first = next;
    let mantissa = 0;
    for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++next]) mantissa = (mantissa * 10 + byte - ZERO) | 0;
    const digits = next - first;
    const point = byte === pointByte;
    if (point)
      for (byte = bytes[++next]; (byte - ZERO) >>> 0 < 10; byte = bytes[++next])
        mantissa = (mantissa * 10 + byte - ZERO) | 0;
    const decimals = point ? next - first - digits - 1 : 0;
    if (digits + decimals === 0 || digits + decimals > MOST_DIGITS) break;

    let kind = classes[byte];
    for (; kind === IGNORED; kind = classes[byte]) byte = bytes[++next];
    const following = letters[byte];
    if (following === null ? kind !== LINE_END && kind !== BLOCK_END : !startsNumber(bytes[next + 1])) break;

    const word = block.addWord(letter.address, at - start);
    const size = mantissa / powersOfTen[decimals];
    word.literal = negative ? -size : size;
    word.point = point;
    word.digits = digits;
    word.decimals = decimals;
    word.expression = null;
    if (letter.marks) block.marked = true;
    at = next;
    letter = following;
  }
  scanner.at = at;
}
