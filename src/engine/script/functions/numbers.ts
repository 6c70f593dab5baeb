import { asNumber, type Value } from "../../basics/values";
import type { FormulaFunction } from "./types";

const radiansPerDegree = Math.PI / 180;
const powersOfTen = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

/** Null counts as zero here, as it does in a sum. A result that is not finite is left for the caller to judge. */
function number(value: Value | undefined): number {
  return typeof value === "number" ? value : asNumber(value ?? 0);
}

function unary(about: string, run: (x: number) => number): FormulaFunction {
  return { takes: ["x"], about, run: (x) => run(number(x)) };
}

function binary(about: string, run: (a: number, b: number) => number): FormulaFunction {
  return { takes: ["a", "b"], about, run: (a, b) => run(number(a), number(b)) };
}

function bitwise(about: string, run: (a: bigint, b: bigint) => bigint): FormulaFunction {
  const whole = (x: number): bigint => BigInt(Math.trunc(x));
  return binary(about, (a, b) => (Number.isFinite(a + b) ? Number(run(whole(a), whole(b))) : Number.NaN));
}

function extreme(about: string, pick: (a: number, b: number) => number): FormulaFunction {
  const run = (...values: Value[]): Value => {
    let best: number | null = null;
    for (const value of Array.isArray(values[0]) ? values[0] : values) {
      if (value !== null) best = best === null ? number(value) : pick(best, number(value));
    }
    return best;
  };
  return { takes: ["x..."], about, run };
}

/** Exact at the quarter turns, where programs compare with 0 and 1. */
function sine(degrees: number): number {
  const turn = degrees % 360;
  return turn === 0 || Math.abs(turn) === 180 ? 0 : Math.sin(turn * radiansPerDegree);
}

function cosine(degrees: number): number {
  const turn = degrees % 360;
  return Math.abs(turn) === 90 || Math.abs(turn) === 270 ? 0 : Math.cos(turn * radiansPerDegree);
}

function round(x: number, decimals: number): number {
  const factor = powersOfTen[decimals] ?? 10 ** decimals;
  return (Math.sign(x) * Math.round(Math.abs(x) * factor)) / factor;
}

function hypot(...values: Value[]): number {
  let squared = 0;
  for (let index = 0; index < values.length; index++) squared += number(values[index]) * number(values[index]);
  return Math.sqrt(squared);
}

export const numberFunctions: Record<string, FormulaFunction> = {
  abs: unary("The size, without its sign.", Math.abs),
  sign: unary("-1, 0 or 1.", Math.sign),
  floor: unary("Rounded down.", Math.floor),
  ceil: unary("Rounded up.", Math.ceil),
  trunc: unary("With the fraction dropped.", Math.trunc),
  round: {
    takes: ["x", "decimals?"],
    about: "Rounded to the nearest, halves away from zero.",
    run: (x, decimals) => round(number(x), number(decimals)),
  },
  sqrt: unary("The square root.", Math.sqrt),
  exp: unary("e to this power.", Math.exp),
  ln: unary("The natural logarithm.", Math.log),
  sin: unary("The sine of an angle in degrees.", sine),
  cos: unary("The cosine of an angle in degrees.", cosine),
  tan: unary("The tangent of an angle in degrees.", (x) => sine(x) / cosine(x)),
  asin: unary("The arc sine, in degrees.", (x) => Math.asin(x) / radiansPerDegree),
  acos: unary("The arc cosine, in degrees.", (x) => Math.acos(x) / radiansPerDegree),
  atan: unary("The arc tangent, in degrees.", (x) => Math.atan(x) / radiansPerDegree),
  atan2: binary("The direction of the point (b, a), from -180 to 180 degrees.", (a, b) => {
    return Math.atan2(a, b) / radiansPerDegree;
  }),
  hypot: {
    takes: ["x..."],
    about: "The root of the sum of the squares.",
    run: hypot,
  },
  mod: binary("The remainder of a divided by b, with the sign of b.", (a, b) => a - b * Math.floor(a / b)),
  min: extreme("The least of these, or of a list. Nulls are left out.", Math.min),
  max: extreme("The greatest of these, or of a list. Nulls are left out.", Math.max),
  bitAnd: bitwise("The bits that both have.", (a, b) => a & b),
  bitOr: bitwise("The bits that either has.", (a, b) => a | b),
  bitXor: bitwise("The bits that just one has.", (a, b) => a ^ b),
};
