// A part program's expression: a tree of the definition's functions, with values at its leaves.
import { ballast } from "../basics/ballast";
import type { Value } from "../basics/values";

export interface Expression {
  /** How many operations and values it has. */
  readonly size: number;
  value(): Value;
  /** The same, as part of a larger expression. */
  walk(): Value;
  /** JavaScript for it. The text holds only its shape, since `nameOf` gives a name for each value and function. */
  code(nameOf: (part: unknown) => string): string;
}

type Operation = (...operands: Value[]) => Value;

/** Writing an expression out takes about as long as walking it this often. */
const walksBeforeWriting = 200;
const largestWritten = 100;
/** Each function has to be optimised by itself, which only a short loop repays. */
const mostWritten = 32;
let functionsMade = 0;

export class Constant implements Expression {
  readonly size = 1;

  constructor(private readonly constant: Value) {}

  value(): Value {
    return this.constant;
  }

  walk(): Value {
    return this.constant;
  }

  code(nameOf: (part: unknown) => string): string {
    return nameOf(this.constant);
  }
}

/** What the calculations of one run share. */
export class Arithmetic {
  private written = 0;

  /** `notANumber` gives what a calculation with no finite result counts as, if the run goes on. */
  constructor(private readonly notANumber: () => Value) {}

  readonly finite = (value: Value): Value =>
    typeof value === "number" && !Number.isFinite(value) ? this.notANumber() : value;

  /** The whole tree as one function, which the JavaScript engine can fold together. Null if that would not pay. */
  writeOut(expression: Expression): (() => Value) | null {
    if (expression.size > largestWritten || this.written++ >= mostWritten) return null;
    const parts: unknown[] = [];
    const code = expression.code((part) => `part${parts.push(part) - 1}`);
    // The number keeps like sources apart, as it does those of agendas.
    const source = `return function expression${functionsMade++}() { ${ballast} return ${code}; };`;
    return new Function(...parts.map((_, index) => `part${index}`), source)(...parts);
  }
}

export class Calculation implements Expression {
  readonly size: number;
  private walks = 0;
  private written: (() => Value) | null = null;

  constructor(
    private readonly operation: Operation,
    private readonly operands: readonly Expression[],
    private readonly arithmetic: Arithmetic,
  ) {
    this.size = operands.reduce((sum, { size }) => sum + size, 1);
  }

  value(): Value {
    if (this.written !== null) return this.written();
    if (++this.walks === walksBeforeWriting) this.written = this.arithmetic.writeOut(this);
    return this.walk();
  }

  walk(): Value {
    const { operation, operands } = this;
    return this.arithmetic.finite(
      operands.length === 2
        ? operation(operands[0].walk(), operands[1].walk())
        : operation(...operands.map((operand) => operand.walk())),
    );
  }

  code(nameOf: (part: unknown) => string): string {
    const operands = this.operands.map((operand) => operand.code(nameOf));
    return `${nameOf(this.arithmetic.finite)}(${nameOf(this.operation)}(${operands}))`;
  }
}
