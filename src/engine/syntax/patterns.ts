// A control's phrases, operators and statements, as tables for the parser.
import type { Definition, Forms } from "../../generated/machine";
import type { Value } from "../basics/values";
import type { Statement, StatementKind } from "./block";
import type { Compiled, HoleFunction } from "./compiled";
import type { Expression } from "./expression";
import { formList, holeNames, identifierKind, parseForm, separatedParts, textKinds } from "./forms";
import { startsNumber } from "./plain-words";
import { isLetter, OTHER, type Scanner } from "./scanner";
import { stepsEntry, Task } from "./tasks";
import type { Vocabulary } from "./vocabulary";

export interface Part {
  /** Null for a hole. */
  readonly literal: Uint8Array | null;
  /** The kind of hole, or the literal as written. */
  readonly kind: string;
  /** A literal that a name or a number may follow directly. */
  readonly tight: boolean;
  /** Which argument the hole gives, or -1. */
  readonly slot: number;
  readonly optional: boolean;
  readonly many: boolean;
  /** For text: the byte that ends it, or -1. */
  readonly until: number;
}

export interface Pattern {
  readonly parts: readonly Part[];
  readonly slots: number;
  /** Whether it keeps a match with these holes. */
  readonly accepts: ((holes: readonly Expression[]) => Value) | undefined;
}

export interface PhrasePattern extends Pattern {
  readonly value: HoleFunction;
  readonly nests: boolean;
}

export interface StatementPattern extends Pattern {
  readonly kind: StatementKind;
}

export interface Operator {
  readonly literal: Uint8Array;
  readonly precedence: number;
  readonly value: (a: Value, b: Value) => Value;
  readonly when: ((depth: number, inWord: boolean) => Value) | undefined;
}

/** For each byte, the candidates that can start with it, in order. */
export type ByFirstByte<T> = (T[] | undefined)[];

const startersOfKind: Record<string, RegExp> = {
  numeral: /[\d.+-]/,
  digits: /\d/,
  letters: /[a-zA-Z]/,
  axis: /[a-zA-Z]/,
  name: /\w/,
  [identifierKind]: /[a-zA-Z_]/,
};
const allBytes = Array.from({ length: 256 }, (_, byte) => byte);

export class Patterns {
  readonly phrases = new Map<string, { readonly id: number; readonly byFirst: ByFirstByte<PhrasePattern> }>();
  readonly statements: ByFirstByte<StatementPattern> = new Array(256).fill(undefined);
  readonly operators: ByFirstByte<Operator> = new Array(256).fill(undefined);
  /** The words that open statements. */
  readonly keywords = new Set<string>();
  private readonly ownKinds: ReadonlySet<string>;
  private readonly ofKind = new Map<string, PhrasePattern[]>();
  private readonly starters = new Map<string, number[]>();

  constructor(
    definition: Definition,
    compiled: Compiled,
    vocabulary: Vocabulary,
    private readonly scanner: Scanner,
  ) {
    this.ownKinds = new Set(Object.values(definition.phrases ?? {}).map(({ kind }) => kind));
    for (const [key, { kind, form, nests = false }] of Object.entries(definition.phrases ?? {})) {
      const { value, when } = compiled.phrases[key];
      const patterns = this.patterns(form, when).map((pattern) => ({ ...pattern, value, nests }));
      this.ofKind.set(kind, [...(this.ofKind.get(kind) ?? []), ...patterns]);
    }
    for (const [kind, patterns] of this.ofKind) {
      const byFirst: ByFirstByte<PhrasePattern> = new Array(256).fill(undefined);
      for (const pattern of patterns) file(byFirst, this.firstBytes(pattern.parts), pattern);
      this.phrases.set(kind, { id: this.phrases.size, byFirst });
    }
    for (const [key, { form, stage, alone, mark: markFormula }] of Object.entries(definition.statements ?? {})) {
      const { run, mark, when } = compiled.statements[key];
      const task = new Task(stepsEntry(`statements/${key}`), vocabulary.stageIndex(stage), ({ values }: Statement) =>
        run(...values),
      );
      const markNames: string[] =
        JSON.stringify(markFormula ?? "")
          .replaceAll("\\n", " ")
          .match(/\w+/g) ?? [];
      const markHoles = holeNames(form).map((name) => markNames.includes(name));
      const kind = { id: vocabulary.newId(), task, immediate: stage === undefined, alone, run, mark, markHoles };
      for (const pattern of this.patterns(form, when)) {
        file(this.statements, this.firstBytes(pattern.parts), { ...pattern, kind });
        const [{ literal, tight }] = pattern.parts;
        if (literal && !tight) this.keywords.add(String.fromCharCode(...literal));
      }
    }
    const longestFirst = Object.entries(definition.operators ?? {}).sort(([a], [b]) => b.length - a.length);
    for (const [spelling, { precedence }] of longestFirst) {
      const literal = scanner.spell(spelling);
      const { value, when } = compiled.operators[spelling];
      file(this.operators, [literal[0]], { literal, precedence, value, when });
    }
  }

  /** False only if the pattern cannot match this letter with a plain number, before the block's end or the next word. */
  mayStartAsWord({ parts }: Pattern, letter: number, depth = 0): boolean {
    const [first, ...rest] = parts;
    if (!first || first.optional || first.many || depth > 10) return true;
    const numberNext = (): boolean => this.firstBytes(rest).some(startsNumber) && !this.isExtension(rest);
    if (first.literal) {
      const { literal } = first;
      return literal[0] === letter && (literal.length > 1 ? startsNumber(literal[1]) : numberNext());
    }
    if (first.kind === "letters" || first.kind === "axis") return numberNext();
    const phrases = this.ofKind.get(first.kind);
    return phrases?.some((phrase) => this.mayStartAsWord(phrase, letter, depth + 1)) ?? first.kind !== identifierKind;
  }

  /** Whether these parts are digits and then a sign that no word has after it, as in S2=. */
  private isExtension([digits, sign]: readonly Part[]): boolean {
    const byte = sign?.literal?.[0];
    if (digits?.kind !== "digits" || digits.literal || digits.optional || digits.many || byte === undefined)
      return false;
    return this.scanner.classes[byte] === OTHER && !isLetter(byte) && !startsNumber(byte);
  }

  /** Whether a phrase of this kind can start with a letter. */
  mayStartWithLetter(kind: string): boolean {
    return this.startersOf(kind).some(isLetter);
  }

  private patterns(forms: Forms, when: HoleFunction | undefined): Pattern[] {
    const { scanner } = this;
    const names = holeNames(forms);
    return formList(forms).map((form) => {
      const written = scanner.blanksSeparate
        ? separatedParts(form)
        : parseForm(form).map((part) => ({ part, tight: true }));
      const parts = written.map(({ part, tight }, index): Part => {
        if (typeof part === "string") {
          return { literal: scanner.spell(part), kind: part, tight, slot: -1, optional: false, many: false, until: -1 };
        }
        const next = written[index + 1]?.part;
        const until = typeof next === "string" ? scanner.spell(next)[0] : -1;
        const { kind, optional, many } = part;
        return { literal: null, kind, tight, slot: names.indexOf(part.name), optional, many, until };
      });
      const isText = (slot: number): boolean =>
        parts.some((part) => part.slot === slot && textKinds.includes(part.kind) && !this.ownKinds.has(part.kind));
      const known = names.map((_, slot) => isText(slot));
      const accepts =
        when &&
        ((holes: readonly Expression[]) => when(...holes.map((hole, slot) => (known[slot] ? hole.value() : null))));
      return { parts, slots: names.length, accepts };
    });
  }

  private firstBytes(parts: readonly Part[]): number[] {
    const bytes = new Set<number>();
    for (const part of parts) {
      for (const byte of part.literal ? [part.literal[0]] : this.startersOf(part.kind)) bytes.add(byte);
      if (!part.optional && !part.many) return [...bytes];
    }
    return allBytes;
  }

  private startersOf(holeKind: string): number[] {
    const kind = holeKind === "expression" ? "operand" : holeKind;
    let bytes = this.starters.get(kind);
    if (bytes) return bytes;
    // Anything may start a kind that is asked about while it is being worked out.
    this.starters.set(kind, allBytes);
    const test = Object.hasOwn(startersOfKind, kind) && !this.ownKinds.has(kind) ? startersOfKind[kind] : null;
    if (test) bytes = allBytes.filter((byte) => test.test(String.fromCharCode(byte)));
    else bytes = this.ofKind.get(kind)?.flatMap(({ parts }) => this.firstBytes(parts)) ?? allBytes;
    this.starters.set(kind, bytes);
    return bytes;
  }
}

function file<T>(table: ByFirstByte<T>, bytes: number[], candidate: T): void {
  for (const byte of bytes) table[byte] = [...(table[byte] ?? []), candidate];
}
