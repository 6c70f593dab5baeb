// A part program's expression: a tree of the definition's functions, with values at its leaves.
import type { Value } from "../basics/values";

type Operation = (...operands: Value[]) => Value;
/** Gives what a calculation with no finite result counts as, if the run goes on. */
type NotANumber = () => Value;

/** Writing an expression out takes about as long as walking it this often. */
const walksBeforeWriting = 200;
const largestWritten = 100;

const none: readonly Expression[] = [];
let writtenSoFar = 0;

export class Expression {
  private walks = 0;
  private written: (() => Value) | null = null;
  private readonly size: number;

  private constructor(
    private readonly constant: Value,
    private readonly operation: Operation | null,
    private readonly operands: readonly Expression[],
    private readonly notANumber: NotANumber | null,
  ) {
    this.size = operands.reduce((sum, { size }) => sum + size, 1);
  }

  static of(value: Value): Expression {
    return new Expression(value, null, none, null);
  }

  static applying(operation: Operation, operands: readonly Expression[], notANumber: NotANumber | null): Expression {
    return new Expression(null, operation, operands, notANumber);
  }

  value(): Value {
    if (this.written !== null) return this.written();
    if (++this.walks === walksBeforeWriting && this.size <= largestWritten) this.written = this.writtenOut();
    return this.walk();
  }

  private walk(): Value {
    const { operation, operands, notANumber } = this;
    if (operation === null) return this.constant;
    const result =
      operands.length === 2
        ? operation(operands[0].walk(), operands[1].walk())
        : operation(...operands.map((operand) => operand.walk()));
    return notANumber === null ? result : finite(result, notANumber);
  }

  /**
   * The whole tree as one function, which the JavaScript engine can fold together. Its text holds only the shape of the
   * tree: the values and operations are handed to it.
   */
  private writtenOut(): () => Value {
    const parts: unknown[] = [];
    const nameOf = (part: unknown): string => `part${parts.push(part) - 1}`;
    const codeOf = ({ constant, operation, operands, notANumber }: Expression): string => {
      if (operation === null) return nameOf(constant);
      const call = `${nameOf(operation)}(${operands.map(codeOf)})`;
      return notANumber === null ? call : `finite(${call}, ${nameOf(notANumber)})`;
    };
    const code = codeOf(this);
    const names = parts.map((_, index) => `part${index}`);
    // The number keeps like sources apart, as it does those of agendas.
    const source = `return function expression${writtenSoFar++}() { return ${code}; };`;
    return new Function("finite", ...names, source)(finite, ...parts);
  }
}

function finite(value: Value, notANumber: NotANumber): Value {
  return typeof value === "number" && !Number.isFinite(value) ? notANumber() : value;
}
