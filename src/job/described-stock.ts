// The stock that a program's own text describes. This much is done for every run, so it reads only the top.
import { type Machine, openRun, type RunOptions, type Source } from "../engine";
import type { Blank } from "../generated/setup";
import { type Amounts, formReader } from "./forms";
import { firstLineOf, linesOf } from "./lines";

export const LINES_READ = 200;

function spanOf(amounts: Amounts, axis: string, unit: number): number[] | null {
  const [from, to, size, origin, offCenter] = ["from", "to", "size", "origin", "offCenter"].map((name) => {
    const amount = amounts[name + axis];
    return amount ? amount.value * (amount.unit ?? unit) : Number.NaN;
  });
  const start = [from, to - size, -origin, -offCenter - size / 2].find(Number.isFinite) ?? Number.NaN;
  const end = Number.isFinite(to) ? to : start + size;
  return Math.abs(end - start) > 0 ? [Math.min(start, end) + 0, Math.max(start, end) + 0] : null;
}

function blankOf(amounts: Amounts, unit: number): Blank | null {
  const [X, Y, Z] = ["X", "Y", "Z"].map((axis) => spanOf(amounts, axis, unit));
  if (X && Y && Z) return { box: { X, Y, Z } };
  const diameter = amounts.diameter?.value * (amounts.diameter?.unit ?? unit);
  return Z && diameter > 0 ? { cylinder: { diameter, span: Z } } : null;
}

function amountsOfRun(machine: Machine, source: Source, options: RunOptions): Amounts | null {
  const { setup, program, library, encoding, limits, stopwatch } = options;
  let amounts: Amounts | null = null;
  const run = openRun(machine, source, {
    ...{ setup, program, library, encoding, limits, stopwatch },
    onStock: ({ from, to, diameter }) => {
      const ends = ["X", "Y", "Z"].flatMap((axis) => [
        [`from${axis}`, from[axis]],
        [`to${axis}`, to[axis]],
      ]);
      const given = [...ends, ["diameter", diameter]].filter(([, value]) => value != null);
      amounts ??= Object.fromEntries(given.map(([name, value]) => [name, { value }]));
    },
  });
  for (let blocks = 0; blocks < LINES_READ && amounts === null && run.advance(1); blocks++);
  return amounts;
}

function amountsOfText(machine: Machine, source: Source, options: RunOptions): Amounts {
  const forms = machine.definition.descriptions?.stock;
  if (!forms) return {};
  const anyLine = Object.values(forms).some((form) => form.in === "block");
  let read: ReturnType<typeof formReader> | undefined;
  let amounts: Amounts = {};
  const first = firstLineOf(machine, source, options);
  const wanted = (line: number, hasComment: boolean): boolean => line >= first && (hasComment || anyLine);
  for (const { text } of linesOf(machine, source, options, first + LINES_READ - 1, wanted)) {
    read ??= formReader(machine, forms);
    for (const found of read(text)) amounts = { ...found.amounts, ...amounts };
  }
  return amounts;
}

/** Whether the text alone tells a stock, with no step of the program run. */
export function textDescribesStock(machine: Machine, source: Source, options: RunOptions): boolean {
  return blankOf(amountsOfText(machine, source, options), 1) !== null;
}

/** Null unless its size and its place are both told. Otherwise it gives the blank in mm, for the mm in the program's unit. */
export function describedStock(
  machine: Machine,
  source: Source,
  options: RunOptions,
): ((unit: number) => Blank) | null {
  const stated = machine.givesStock ? amountsOfRun(machine, source, options) : null;
  const amounts = stated ?? amountsOfText(machine, source, options);
  const inMillimetres = blankOf(amounts, 1);
  return inMillimetres && ((unit) => blankOf(amounts, unit) ?? inMillimetres);
}

/** A block or a bar as `describedStock` gives it, in another unit. */
export function scaledBlank({ box, cylinder }: Blank, factor: number, decimals = 6): Blank {
  const scaled = (length: number): number => Number((length * factor).toFixed(decimals)) + 0;
  if (box) return { box: { X: box.X.map(scaled), Y: box.Y.map(scaled), Z: box.Z.map(scaled) } };
  return cylinder ? { cylinder: { diameter: scaled(cylinder.diameter), span: cylinder.span.map(scaled) } } : {};
}
