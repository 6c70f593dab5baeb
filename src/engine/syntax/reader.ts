// Divides one block of text into words, statements and comments.
import type { Definition } from "../../generated/machine";
import type { Limits } from "../basics/api";
import { describeCharacter } from "../basics/characters";
import { axisNames } from "../basics/code-names";
import { decodePart, ownText } from "../basics/decode";
import type { Situation } from "../basics/situation";
import type { Table, Value } from "../basics/values";
import { Block, type Item } from "./block";
import type { Compiled } from "./compiled";
import { type Joined, joinedLines, pastLineEnd } from "./continuation";
import type { Expression } from "./expression";
import { type Letters, lettersOf, plainLetter } from "./letters";
import { Parser } from "./parser";
import { type ByFirstByte, Patterns } from "./patterns";
import { PlainWords } from "./plain-words";
import { COMMENT, goesOnAsName, isLetter, isNameByte, LF, LINE_END, OTHER, Scanner } from "./scanner";
import type { Address } from "./terms";
import type { Vocabulary } from "./vocabulary";

export interface ReaderOptions {
  readonly limits: Limits;
  notANumber(): Value;
}

const badTapeRow = 0xff;
/** Of the shapes of letters, whatever they mean on a control. */
const looksLikeZero = /^o$/i;
const letterForZero = " (the letter O stands where a zero may be meant)";
const mostShown = 40;

export class Reader {
  /** The text comes from punched tape, where a byte can be a bad row. */
  tape = false;
  protected readonly scanner: Scanner;
  private readonly patterns: Patterns;
  protected readonly parser: Parser;
  private readonly letters: ByFirstByte<Letters>;
  private readonly plainWords: PlainWords;
  private readonly tapeMark: number;
  private readonly continuation: number;
  private readonly axisNames: string[];
  private start = 0;

  constructor(
    protected readonly definition: Definition,
    compiled: Compiled,
    vocabulary: Vocabulary,
    options: ReaderOptions,
    ParserKind = Parser,
  ) {
    const { syntax = {} } = definition;
    this.scanner = new Scanner(syntax);
    this.tapeMark = syntax.tapeMark?.charCodeAt(0) ?? -1;
    this.continuation = syntax.continuation?.charCodeAt(0) ?? -1;
    this.axisNames = axisNames(definition).sort((a, b) => b.length - a.length);
    this.patterns = new Patterns(definition, compiled, vocabulary, this.scanner);
    this.parser = new ParserKind(this.scanner, this.patterns, {
      axisLetters: this.axisNames.map((name) => this.scanner.spell(name)),
      deepestBrackets: syntax.deepestBrackets ?? Number.POSITIVE_INFINITY,
      bracketLimit: options.limits.brackets,
      isReserved: (name) => vocabulary.addresses.has(name) || vocabulary.code(name) !== undefined,
      decode: this.decode,
      notANumber: options.notANumber,
    });
    this.letters = lettersOf(definition, vocabulary, this.scanner);
    const plain = Array.from(this.scanner.folded, (byte) =>
      byte === this.tapeMark ? null : plainLetter(byte, this.letters[byte], this.patterns),
    );
    this.plainWords = new PlainWords(this.scanner, plain);
  }

  /** That of the text in hand. */
  encoding = ownText;
  protected readonly decode = (bytes: Uint8Array): string => decodePart(bytes, this.encoding);

  /** Reads the block at `bytes[start]`, whose position is already set. */
  read(bytes: Uint8Array, start: number, block: Block): void {
    const joined = this.continuation < 0 ? null : joinedLines(bytes, start, this.continuation, this.scanner.classes);
    if (joined === null) {
      this.readItems(bytes, start, block);
      this.finish(block);
    } else this.readJoined(joined, bytes, start, block);
  }

  private readJoined(joined: Joined, bytes: Uint8Array, start: number, block: Block): void {
    const { scanner } = this;
    this.readItems(joined.bytes, 0, block);
    scanner.bytes = bytes;
    scanner.at += start;
    this.start = start;
    this.finish(block);
    const lineStarts = joined.lineStarts.filter((offset) => offset <= block.length);
    const { next } = block;
    next.line += lineStarts.length;
    if (next.column > 1 && lineStarts.length > 0) next.column = block.length + 2 - lineStarts[lineStarts.length - 1];
  }

  private readItems(bytes: Uint8Array, start: number, block: Block): void {
    const { scanner } = this;
    if (scanner.bytes !== bytes) scanner.bytes = bytes;
    scanner.at = this.start = start;
    block.clear();
    if (!this.plainWords.read(bytes, start, block)) this.readOthers(bytes, start, block);
  }

  /** Reads on from the first thing that may be no plain word. */
  private readOthers(bytes: Uint8Array, start: number, block: Block): void {
    const { scanner } = this;
    block.tapeMark = block.count === 0 && scanner.peek() === this.tapeMark && block.column === 1;
    if (block.tapeMark) this.skipLine();
    for (;;) {
      const byte = scanner.peek();
      const kind = scanner.classes[byte];
      if (kind === OTHER) this.item(byte, block);
      else if (kind !== COMMENT) return;
      else if (block.misreading || !this.statement(byte, block)) this.comment(byte, block);
      if (block.misreading === null) this.plainWords.read(bytes, start, block);
    }
  }

  /** Passes over a line without reading it. */
  skip(bytes: Uint8Array, start: number, block: Block): void {
    this.scanner.bytes = bytes;
    this.scanner.at = this.start = start;
    this.skipLine();
    this.finish(block);
  }

  /** The whole of `text` as a phrase of this kind, or null. */
  phrase(text: string, kind: string): Expression | null {
    this.encoding = ownText;
    const { scanner, parser } = this;
    scanner.bytes = new TextEncoder().encode(`${text}\n`);
    scanner.at = 0;
    parser.begin(new Block(), 0, false);
    const found = parser.read(kind);
    return scanner.peek() === LF ? found : null;
  }

  /** For a block that reads as a program's heading: a hint if a mistyped number has made it one. */
  hintAtHeading({ items, count }: Block): string {
    const isMark = (item: Item): boolean => !item.isWord || item.letter.compiled.mark !== undefined;
    const mistyped = items.some(
      (item, index) =>
        index > 0 && index < count && item.isWord && looksLikeZero.test(item.letter.name) && !isMark(items[index - 1]),
    );
    return mistyped ? letterForZero : "";
  }

  significant(text: Uint8Array): number {
    const { scanner } = this;
    scanner.bytes = Uint8Array.of(...text, LF);
    let count = 0;
    for (scanner.at = 0; scanner.peekPastComments() !== LF; scanner.at++) count++;
    return count;
  }

  private skipLine(): void {
    const { scanner } = this;
    while (scanner.classes[scanner.bytes[scanner.at]] !== LINE_END) scanner.at++;
  }

  private finish(block: Block): void {
    const { bytes, at, classes } = this.scanner;
    const { next } = block;
    const endsLine = classes[bytes[at]] === LINE_END;
    const end = endsLine ? pastLineEnd(bytes, at) : at + 1;
    block.length = at - this.start;
    next.offset = block.offset + end - this.start;
    next.line = endsLine ? block.line + 1 : block.line;
    next.column = endsLine ? 1 : block.column + end - this.start;
  }

  private comment(opener: number, block: Block): void {
    const { scanner, start } = this;
    const from = scanner.at + 1;
    const end = scanner.skipComment();
    block.comments ??= [];
    block.comments.push(from - start, end - start);
    const bad = this.tape ? scanner.bytes.subarray(from, end).indexOf(badTapeRow) : -1;
    if (bad >= 0) this.misread(block, "parity", from + bad, "a row of the tape has the wrong parity or no meaning");
    if (end === scanner.at && scanner.needsClosing(opener) && this.definition.handlers?.unclosedComment) {
      this.misread(block, "unclosedComment", from - 1, "the comment is not closed on its line");
    }
  }

  private item(byte: number, block: Block): void {
    const { scanner, parser } = this;
    if (block.misreading) {
      scanner.at++;
      return;
    }
    const at = scanner.at;
    if (this.patterns.statements[byte] !== undefined) {
      if (this.statement(byte, block)) return;
      if (parser.committed) {
        this.badStatement(block, at);
        return;
      }
    }
    const candidates = this.letters[byte];
    for (let index = 0; candidates !== undefined && index < candidates.length; index++) {
      const letters = candidates[index];
      if (!this.opens(letters, block)) continue;
      if (letters.address.isKeyword) this.keyword(letters.address, at, block);
      else this.word(letters, at, block);
      return;
    }
    this.stranger(byte, block);
  }

  /** Moves past an address or a keyword, if that is what stands here. */
  private opens({ spelling, address, needsPhrase, reads = "" }: Letters, block: Block): boolean {
    const { scanner, parser } = this;
    const { at } = scanner;
    if (!scanner.matchWhole(spelling, address.isKeyword ? isNameByte : goesOnAsName)) return false;
    if (!needsPhrase) return true;
    const end = scanner.at;
    parser.begin(block, this.start, true);
    const follows = !isNameByte(scanner.bytes[end]) && parser.read(reads) !== null;
    scanner.at = follows ? end : at;
    return follows;
  }

  private keyword(address: Address, at: number, block: Block): void {
    const word = block.addWord(address, at - this.start);
    word.literal = word.digits = word.decimals = 0;
    word.point = false;
    word.expression = null;
  }

  private statement(byte: number, block: Block): boolean {
    const { parser } = this;
    if (this.patterns.statements[byte] === undefined) return false;
    parser.begin(block, this.start, false);
    const statement = parser.statement();
    if (!statement || this.tooDeep(block)) return statement !== null;
    block.addStatement(statement);
    block.marked ||= statement.kind.mark !== undefined;
    return true;
  }

  private word({ address, reads, bare, marks }: Letters, at: number, block: Block): void {
    const { scanner } = this;
    const first = scanner.peek();
    const afterLetters = scanner.at;
    const plain = scanner.readNumber();
    const word = block.addWord(address, at - this.start);
    word.literal = scanner.number;
    word.point = scanner.point;
    word.digits = scanner.digits;
    word.decimals = scanner.decimals;
    word.expression = null;
    if (reads !== undefined && (!plain || this.mayGoOn(reads, first))) {
      const end = scanner.at;
      scanner.at = afterLetters;
      this.parser.begin(block, this.start, true);
      const expression = this.parser.read(reads);
      if (expression && (!plain || scanner.at > end)) {
        word.expression = expression;
        word.point = false;
        if (this.tooDeep(block)) block.count--;
        return;
      }
      scanner.at = end;
      const next = scanner.peek();
      if (!plain && scanner.classes[next] === OTHER && !isLetter(next) && this.parser.failedAt > scanner.at) {
        block.count--;
        this.badStatement(block, at);
        return;
      }
    }
    if (marks) block.marked = true;
    if (plain || bare) return;
    block.count--;
    this.missingNumber(block, address, at);
  }

  /** Whether the plain number just read could be the start of something longer. */
  private mayGoOn(kind: string, first: number): boolean {
    const { scanner } = this;
    if (kind !== "expression" && this.patterns.phrases.get(kind)?.byFirst[first] === undefined) return false;
    const at = scanner.at;
    const next = scanner.peek();
    const ends = scanner.atBlockEnd();
    scanner.at = at;
    if (ends) return false;
    if (kind !== "expression" && !isLetter(next)) return true;
    return this.patterns.operators[next] !== undefined && this.parser.operatorFollows();
  }

  private misread(block: Block, situation: Situation, at: number, cause: string, detail: Table = {}): void {
    block.misreading ??= { situation, at: at - this.start, cause, detail };
  }

  private tooDeep(block: Block): boolean {
    const { tooDeepAt } = this.parser;
    const deepest = this.definition.syntax?.deepestBrackets;
    if (tooDeepAt >= 0) this.misread(block, "tooDeep", tooDeepAt, `brackets are nested more than ${deepest} deep`);
    return tooDeepAt >= 0;
  }

  private restOfBlock(from: number): Uint8Array {
    const { scanner } = this;
    const at = scanner.at;
    for (scanner.at = from; !scanner.atBlockEnd(); ) scanner.at++;
    const rest = scanner.bytes.subarray(from, scanner.at);
    scanner.at = at;
    return rest;
  }

  private badStatement(block: Block, at: number): void {
    const { failedAt } = this.parser;
    const expected = this.parser.expected.slice(0, 4).join(" or ");
    const text = this.decode(this.restOfBlock(at)).trim();
    const sofar = this.decode(this.scanner.bytes.subarray(at, Math.max(failedAt, at + 1))).trim();
    const cause = `${expected || "something else"} must follow "${sofar.slice(-mostShown)}"`;
    this.misread(block, "badStatement", Math.max(failedAt, at), cause, { text, expected });
  }

  private missingNumber(block: Block, { name }: Address, at: number): void {
    const { scanner } = this;
    const next = scanner.peek();
    const startsNothing = scanner.classes[next] === OTHER && !this.letters[next] && !this.patterns.statements[next];
    if (startsNothing && !isLetter(next)) this.stranger(next, block);
    const hint = looksLikeZero.test(String.fromCharCode(next)) || looksLikeZero.test(name) ? letterForZero : "";
    this.misread(block, "missingNumber", at, `${name} has no number${hint}`, { address: name });
  }

  private stranger(byte: number, block: Block): void {
    const { at } = this.scanner;
    const character = String.fromCharCode(byte);
    if (this.tape && byte === badTapeRow) {
      this.misread(block, "parity", at, "a row of the tape has the wrong parity or no meaning");
    } else if (isLetter(byte)) {
      const name = this.scanner.blanksSeparate ? this.scanner.readWhile(isNameByte) : character;
      const cause = name === character ? `${character} is no address` : `${name.slice(0, mostShown)} is no word`;
      this.scanner.at = at;
      this.misread(block, "unknownAddress", at, `${cause} of this control`, {
        character,
        axis: false,
      });
    } else {
      const line = this.scanner.bytes.subarray(this.start, at + this.restOfBlock(at).length);
      const named = describeCharacter(line, at - this.start, this.encoding);
      this.misread(block, "badCharacter", at, `${named} cannot stand here`, { character });
    }
  }
}
