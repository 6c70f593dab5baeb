// One parser for every control's expressions and statements: ordered choice over its patterns, with precedence.

import { LimitPassed } from "../basics/stop";
import type { Value } from "../basics/values";
import { Block, Statement } from "./block";
import { Arithmetic, Calculation, Constant, type Expression } from "./expression";
import { identifierKind } from "./forms";
import type { Operator, Part, Pattern, Patterns } from "./patterns";
import {
  BLOCK_END,
  COMMENT,
  goesOnAsName,
  isDigit,
  isLetter,
  isNameByte,
  JOINT,
  LINE_END,
  type Scanner,
} from "./scanner";

export interface ParserOptions {
  readonly axisLetters: readonly Uint8Array[];
  readonly deepestBrackets: number;
  readonly bracketLimit: number;
  /** Whether a name is one of the control's own addresses or codes. */
  isReserved(name: string): boolean;
  decode(bytes: Uint8Array): string;
  /** Gives what a calculation with no finite result counts as, if the run goes on. */
  notANumber(): Value;
}

interface Match {
  readonly holes: Expression[];
  readonly fixed: boolean[];
}

const vacant = new Constant(null);
const [yes, no] = [new Constant(true), new Constant(false)];
/** In place of a match that the pattern's condition turned down. */
const declined = false;
const phrasesPerBracket = 6;

const constant = (value: Value): Expression => new Constant(value);
const listOf = (...items: Value[]): Value => items;

export class Parser {
  inWord = false;
  /** The furthest that any pattern got before it failed, and what it wanted there. */
  failedAt = -1;
  expected: string[] = [];
  /** A statement's keyword matched, so the text is no word. */
  committed = false;
  tooDeepAt = -1;
  private readonly arithmetic: Arithmetic;
  private block = new Block();
  private start = 0;
  private brackets = 0;
  private depth = 0;
  /** Whether the latest hole could be read without running anything. */
  private fixed = true;
  /** Keeps ordered choice from taking exponential time over nested brackets. */
  private readonly tried = new Map<number, { found: Expression | null; end: number; fixed: boolean }>();

  constructor(
    protected readonly scanner: Scanner,
    private readonly patterns: Patterns,
    private readonly options: ParserOptions,
  ) {
    this.arithmetic = new Arithmetic(options.notANumber);
  }

  /** Starts on a word or statement of `block`, whose text starts at `start` in the scanner's buffer. */
  begin(block: Block, start: number, inWord: boolean): void {
    this.block = block;
    this.start = start;
    this.inWord = inWord;
    this.failedAt = this.tooDeepAt = -1;
    this.committed = false;
    this.brackets = this.depth = 0;
    if (this.tried.size > 0) this.tried.clear();
  }

  statement(): Statement | null {
    const { scanner } = this;
    const candidates = this.patterns.statements[scanner.peek()];
    const at = scanner.at;
    for (const pattern of candidates ?? []) {
      const [first] = pattern.parts;
      if (first.literal) {
        if (!this.literal(first.literal, first.tight)) continue;
        scanner.at = at;
      }
      const match = this.sequence(pattern);
      if (first.literal && match !== declined)
        this.committed ||= first.literal.length > 2 || !isLetter(first.literal[0]);
      if (match && scanner.at > at) return new Statement(pattern.kind, at - this.start, match.holes, match.fixed);
    }
    return null;
  }

  /** Whether an operator stands next. It moves nothing. */
  operatorFollows(): boolean {
    const { scanner } = this;
    const at = scanner.at;
    this.inWord = true;
    this.brackets = 0;
    const found = this.operator(Number.NEGATIVE_INFINITY) !== null;
    scanner.at = at;
    return found;
  }

  /** Reads a hole of this kind, or stays where it is. */
  read(kind: string, until = -1): Expression | null {
    const { scanner } = this;
    const at = scanner.at;
    if (++this.depth > this.options.bracketLimit * phrasesPerBracket || this.brackets > this.options.bracketLimit) {
      throw new LimitPassed(`brackets or signs are nested more than ${this.options.bracketLimit} deep`);
    }
    this.fixed = true;
    const found = this.readKind(kind, until);
    this.depth--;
    if (!found) scanner.at = at;
    return found;
  }

  private readKind(kind: string, until: number): Expression | null {
    const { scanner } = this;
    if (kind === "text") return this.text(until);
    if (kind === "comment") return this.comment();
    const word = (belongs: (byte: number) => boolean): string => {
      scanner.peekPastComments();
      return scanner.readWhile(belongs);
    };
    switch (kind) {
      case "expression": {
        const found = this.expression(Number.NEGATIVE_INFINITY);
        this.fixed = false;
        return found;
      }
      case "numeral": {
        scanner.peekPastComments();
        if (!scanner.readNumber() || !Number.isFinite(scanner.number)) return null;
        const { number, point, digits, decimals } = scanner;
        return constant({ number, point, digits, decimals });
      }
      case "digits": {
        const digits = word(isDigit);
        return digits && Number.isFinite(Number(digits)) ? constant(Number(digits)) : null;
      }
      case "letters":
      case "name": {
        const text = word(kind === "name" ? isNameByte : isLetter);
        return text ? constant(text) : null;
      }
      case "axis": {
        const axis = this.options.axisLetters.find((letters) => scanner.matchWhole(letters, goesOnAsName));
        return axis ? constant(String.fromCharCode(...axis)) : null;
      }
      case "end": {
        const at = scanner.at;
        scanner.peekPastComments();
        const ends = scanner.atBlockEnd();
        scanner.at = at;
        return ends ? yes : null;
      }
      case "statement":
        return this.nestedStatement();
      default:
        return kind === identifierKind && !this.patterns.phrases.has(kind) ? this.identifier() : this.phrase(kind);
    }
  }

  private identifier(): Expression | null {
    const { scanner } = this;
    const first = scanner.peekPastComments();
    // One letter, alone or with a digit after it, is an address.
    if (!goesOnAsName(first) || (isLetter(first) && !goesOnAsName(scanner.bytes[scanner.at + 1]))) return null;
    const name = scanner.readWhile(isNameByte);
    return this.options.isReserved(name) || this.patterns.keywords.has(name) ? null : constant(name);
  }

  private literal(literal: Uint8Array, tight: boolean): boolean {
    return tight ? this.scanner.match(literal) : this.scanner.matchWhole(literal);
  }

  private text(until: number): Expression {
    const { scanner } = this;
    const { bytes, classes, folded } = scanner;
    const from = scanner.at;
    let end = from;
    const ends = (byte: number): boolean =>
      classes[byte] === LINE_END || (until < 0 ? classes[byte] === BLOCK_END : folded[byte] === until);
    while (!ends(bytes[end])) end++;
    scanner.at = end;
    return constant(this.options.decode(bytes.subarray(from, end)).replaceAll(String.fromCharCode(JOINT), " "));
  }

  private comment(): Expression | null {
    const { scanner } = this;
    if (scanner.classes[scanner.peek()] !== COMMENT) return null;
    const from = scanner.at + 1;
    return constant(this.options.decode(scanner.bytes.subarray(from, scanner.skipComment())));
  }

  private nestedStatement(): Expression | null {
    this.scanner.peekPastComments();
    const statement = this.statement();
    if (!statement) return null;
    this.fixed = false;
    this.block.nested ??= [];
    return constant({ statement: this.block.nested.push(statement) - 1 });
  }

  private operator(above: number): Operator | null {
    const { scanner } = this;
    const candidates = this.patterns.operators[scanner.peekPastComments()];
    if (candidates === undefined) return null;
    const at = scanner.at;
    for (const operator of candidates) {
      if (!scanner.matchWhole(operator.literal)) continue;
      if (!operator.when || operator.when(this.brackets, this.inWord))
        return operator.precedence > above ? operator : null;
      scanner.at = at;
    }
    return null;
  }

  private expression(above: number): Expression | null {
    const { scanner } = this;
    let left = this.read("operand");
    for (let terms = 0; left; terms++) {
      if (terms > this.options.bracketLimit * 10) throw new LimitPassed(`an expression has over ${terms - 1} terms`);
      const at = scanner.at;
      const operator = this.operator(above);
      const right = operator && this.expression(operator.precedence);
      if (!right) {
        if (operator) this.fail("a value");
        scanner.at = at;
        break;
      }
      left = new Calculation(operator.value, [left, right], this.arithmetic);
    }
    return left;
  }

  private phrase(kind: string): Expression | null {
    const { scanner } = this;
    const phrases = this.patterns.phrases.get(kind);
    if (!phrases) return null;
    const at = scanner.at;
    const candidates = phrases.byFirst[scanner.peek()] ?? phrases.byFirst[scanner.peekPastComments()];
    if (!candidates) return null;
    const key = (scanner.at - this.start) * this.patterns.phrases.size + phrases.id;
    let result = this.tried.get(key);
    if (!result) {
      result = { found: null, end: at, fixed: true };
      // Stored before the search, so that a phrase that starts with its own kind fails there and does not recur.
      this.tried.set(key, result);
      for (const pattern of candidates) {
        scanner.at = at;
        if (pattern.nests) this.brackets++;
        const match = this.sequence(pattern);
        if (match && this.brackets > this.options.deepestBrackets) this.tooDeepAt = at;
        if (pattern.nests) this.brackets--;
        if (!match) continue;
        result.found = new Calculation(pattern.value, [this.inWord ? yes : no, ...match.holes], this.arithmetic);
        result.end = scanner.at;
        result.fixed = match.fixed.every(Boolean);
        break;
      }
    }
    scanner.at = result.end;
    this.fixed = result.fixed;
    return result.found;
  }

  protected sequence({ parts, slots, accepts }: Pattern): Match | null | typeof declined {
    const { scanner } = this;
    const start = scanner.at;
    let match: Match | null = null;
    for (const part of parts) {
      if (part.literal) scanner.peekPastComments(part.literal[0]);
      const found = part.literal ? this.literal(part.literal, part.tight) && vacant : this.hole(part);
      if (!found) {
        this.fail(part.literal ? quoted(part.kind) : spokenKind(part.kind));
        scanner.at = start;
        return null;
      }
      if (part.slot < 0) continue;
      match ??= emptyMatch(slots);
      match.holes[part.slot] = found;
      match.fixed[part.slot] = this.fixed;
    }
    match ??= emptyMatch(slots);
    if (accepts === undefined || accepts(match.holes)) return match;
    scanner.at = start;
    return declined;
  }

  private hole({ kind, until, optional, many }: Part): Expression | null {
    if (!many) return this.read(kind, until) ?? (optional ? vacant : null);
    const items: Expression[] = [];
    let fixed = true;
    for (let at = -1; at < this.scanner.at; ) {
      at = this.scanner.at;
      const item = this.read(kind, until);
      if (!item || this.scanner.at === at) break;
      items.push(item);
      fixed &&= this.fixed;
    }
    this.fixed = fixed;
    return new Calculation(listOf, items, this.arithmetic);
  }

  private fail(wanted: string): void {
    const { scanner } = this;
    scanner.peek();
    if (scanner.at > this.failedAt) this.expected = [];
    if (scanner.at < this.failedAt) return;
    this.failedAt = scanner.at;
    if (!this.expected.includes(wanted)) this.expected.push(wanted);
  }
}

function emptyMatch(slots: number): Match {
  return { holes: new Array(slots).fill(vacant), fixed: new Array(slots).fill(true) };
}

function spokenKind(kind: string): string {
  if (kind === "expression" || kind === "operand") return "a value";
  if (kind === "numeral" || kind === "digits") return "a number";
  return kind === "end" ? "the end of the block" : kind.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function quoted(literal: string): string {
  return literal.includes('"') ? `'${literal}'` : `"${literal}"`;
}
