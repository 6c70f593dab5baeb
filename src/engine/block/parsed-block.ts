// The words of the block in hand: which are codes, which belong to a code, and what their numbers mean.
import type { Meet, Situation } from "../basics/situation";
import { asNumber, describe, isTable, ScriptError, type Value } from "../basics/values";
import type { Expression } from "../syntax/expression";
import type { Address, Code, Group, Taking } from "../syntax/terms";
import { Word } from "../syntax/terms";
import type { Vocabulary } from "../syntax/vocabulary";
import type { Focus } from "./focus";

/** How a block is refused. */
export interface Refusals {
  meet: Meet;
  alarm(code: string, cause: string): never;
}

/** Works out the number of a word. False if its expression has no value. */
function compute(word: Word, expression: Expression): boolean {
  const given = expression.value();
  if (given === null) return false;
  const isTagged = isTable(given) && "tag" in given;
  const value = isTagged ? given.number : given;
  word.tag = isTagged ? given.tag : null;
  word.number = word.value = asNumber(typeof value === "boolean" ? Number(value) : value);
  return true;
}

export class ParsedBlock {
  /** Counts the blocks run. Whatever a block has is stamped with it, so nothing needs clearing afterwards. */
  serial = 0;
  /** Only the first `count` belong to this block. */
  readonly words: Word[] = [];
  count = 0;
  /** A bit for each axis that has had a word in this block. */
  axes = 0;
  /** A step removed a word, so a rule that it started may have lost its cause. */
  edited = false;
  private scaled = false;
  /** The words that may be codes lie from the first of these places to before the second. */
  private codesFrom = 0;
  private codesTo = 0;
  private repeats = false;
  private wordByWord: Group | null = null;
  /** The groups whose code holds for this block only. */
  private readonly oneShots: Group[] = [];
  /** Codes that others brought with them. */
  implied: Word[] = [];
  /** The block's text no longer tells what it has to do. */
  irregular = false;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly focus: Focus,
    private readonly refusals: Refusals,
  ) {}

  begin(): void {
    if (this.codesTo > 0) this.close();
    this.serial++;
    this.count = this.axes = this.codesTo = 0;
    this.irregular = this.edited = this.scaled = this.repeats = false;
  }

  /** Ends the codes that hold for one block. */
  private close(): void {
    while (this.oneShots.length > 0) this.oneShots.pop()?.select(null, this.serial);
    this.wordByWord = null;
    if (this.implied.length > 0) this.implied = [];
  }

  /** Puts back the modes that an abandoned block selected. */
  abandon(): void {
    const { serial } = this;
    for (const group of this.vocabulary.groups.values())
      if (group.seen === serial) group.select(group.codeBefore(serial), serial);
  }

  /** Puts a group into a mode, and runs no steps. */
  selectMode(name: Value, key: Value, serial = this.serial): void {
    const { vocabulary } = this;
    const group = vocabulary.groups.get(String(name));
    const code = key === null ? null : vocabulary.code(String(key));
    if (!group || code === undefined || (code !== null && code.group !== group)) {
      throw new ScriptError(`${describe(key)} is no code of the group ${describe(name)}`);
    }
    group.select(code, serial);
  }

  /** Gives the id of what the word is, or 0 if it is dropped for want of a value. */
  add(word: Word): number {
    const address = word.letter.alias;
    word.address = address;
    if (word.expression === null) {
      word.number = word.value = word.literal;
      word.tag = null;
    } else if (!compute(word, word.expression)) return 0;
    return this.include(word, address);
  }

  private include(word: Word, address: Address): number {
    const { serial, words, count } = this;
    word.listed = word.code = word.taking = word.takenBy = null;
    word.dropped = word.incremental = false;
    if (address.seen === serial) {
      address.count++;
      this.repeats = true;
    } else address.count = 1;
    address.seen = serial;
    address.word = word;
    // Blocks use the same objects again and again, and to compare is cheaper than to store.
    if (count >= words.length) words.push(word);
    else if (words[count] !== word) words[count] = word;
    this.count = count + 1;
    if (address.axis >= 0) {
      this.vocabulary.anyAxis.seen = serial;
      this.axes |= 1 << address.axis;
    } else if (address.codes !== null) {
      if (this.codesTo === 0) this.codesFrom = count;
      this.codesTo = count + 1;
      const listed = address.codeOf(word.number);
      word.listed = listed;
      if (listed !== null) return listed.id;
    }
    return address.id;
  }

  /** Changes, adds or removes a word. Before scaling that is its number as written. */
  set(address: Address, value: Value): void {
    const present = address.seen === this.serial ? address.word : null;
    if (value === null) {
      if (present) this.remove(address);
      return;
    }
    const word = present ?? new Word(address, this.count === 0 ? 0 : this.words[this.count - 1].index + 1);
    word.value = asNumber(value);
    if (!present || !this.scaled) word.number = word.value;
    if (!this.scaled && address.codes !== null) word.listed = this.listedAnew(word);
    if (present) return;
    this.irregular = true;
    word.point = true;
    this.include(word, address);
    word.incremental = address.compiled.incremental?.(word) ?? false;
  }

  private listedAnew({ address, value }: Word): Code | null {
    this.irregular = true;
    return address.codeOf(value);
  }

  private remove(address: Address): void {
    const { anyAxis } = this.vocabulary;
    this.irregular = this.edited = true;
    address.seen = anyAxis.seen = -1;
    for (let index = 0; index < this.count; index++) {
      const word = this.words[index];
      if (word.address === address) word.dropped = true;
      else if (!word.dropped && word.address.axis >= 0 && word.takenBy === null) anyAxis.seen = this.serial;
    }
  }

  /** The last word of an axis whose bit is set in `axes`. */
  axisWord(axis: number): Word {
    return this.vocabulary.axes[axis].word as Word;
  }

  live(): Word[] {
    return this.words.slice(0, this.count).filter((word) => !word.dropped || word.code !== null);
  }

  /** Selects the block's modes and scales its words. */
  readonly interpret = (): void => {
    if (this.repeats) this.dropSurplus();
    if (this.codesTo > 0) this.selectCodes();
    if (this.wordByWord === null) {
      for (let index = 0; index < this.count; index++) this.scale(this.words[index]);
    } else this.scaleWordByWord(this.wordByWord);
    this.scaled = true;
  };

  /** Each word is scaled under the code of this group that stands last before it. */
  private scaleWordByWord(group: Group): void {
    const { serial } = this;
    const last = group.code;
    group.select(group.codeBefore(serial), serial);
    for (let index = 0; index < this.count; index++) {
      const word = this.words[index];
      if (word.code?.group === group) group.select(word.code, serial);
      else this.scale(word);
    }
    group.select(last, serial);
  }

  private focusOn(word: Word): void {
    if (this.irregular) this.focus.item = word;
    else this.focus.itemIndex = word.index;
  }

  private dropSurplus(): void {
    for (let index = 0; index < this.count; index++) {
      const word = this.words[index];
      const { address } = word;
      if (word.dropped || address.count <= Math.max(1, address.compiled.keeps?.() ?? address.count)) continue;
      this.irregular = word.dropped = true;
      address.count--;
    }
  }

  private scale(word: Word): void {
    if (word.code !== null || word.dropped) return;
    this.focusOn(word);
    const { address, taking } = word;
    const { incremental, value } = address.compiled;
    if (incremental !== undefined) word.incremental = incremental(word);
    if (taking !== null && taking.value !== undefined) {
      word.value = taking.value(word);
      return;
    }
    if (value === undefined) {
      if (address.entry === null && taking === null) this.refuseAxis(address);
    } else if (address.axis >= 0) {
      // All axes have one formula, which V8 can fold in only where nothing else is called.
      word.value = value(word);
    } else word.value = value(word);
    const { range } = address;
    if (range !== undefined && !(word.value >= range[0] && word.value <= range[1])) {
      this.refuse(address, "outOfRange", `${address.name} is ${word.value}, outside ${range[0]} to ${range[1]}`);
    }
    if (address.count > 1) this.checkCount(address);
  }

  private refuseAxis({ name }: Address): void {
    const cause = `the axis ${name} is not fitted (the setup's key axes fits it)`;
    this.refusals.meet("unknownAddress", cause, { character: name, axis: true });
  }

  private checkCount(address: Address): void {
    const most = address.entry?.most;
    if (most === undefined || address.count <= most) return;
    this.focus.item = address.word;
    this.refuse(address, "tooMany", `${address.name} stands ${address.count} times in the block`);
  }

  private refuse({ entry, name }: Address, situation: Situation, cause: string): void {
    if (entry?.alarm) this.refusals.alarm(entry.alarm, cause);
    this.refusals.meet(situation, cause, { address: name });
  }

  private selectCodes(): void {
    const { words } = this;
    let takers = false;
    for (let index = this.codesFrom; index < this.codesTo; index++) {
      const word = words[index];
      const { codes, compiled } = word.address;
      if (codes === null || word.dropped) continue;
      this.focusOn(word);
      if (compiled.value !== undefined) word.value = compiled.value(word);
      word.code = word.value === word.number ? word.listed : this.listedAnew(word);
      takers ||= word.code !== null && word.code.takes !== null;
    }
    if (takers) this.takeWords(true);
    for (let index = this.codesFrom; index < this.codesTo; index++) {
      const word = words[index];
      if (word.code === null) continue;
      this.focusOn(word);
      if (word.address.count > 1) this.checkCount(word.address);
      this.select(word.code, word);
    }
    if (takers) this.takeWords(false);
  }

  private select(code: Code, word: Word): void {
    const { implies } = code;
    for (let index = 0; index < implies.length; index++) if (!implies[index].holds) this.imply(implies[index], word);
    this.choose(code, word, true);
  }

  private imply(implied: Code, { at, index }: Word): void {
    const standIn = new Word(implied.address, index);
    standIn.number = standIn.value = implied.number;
    standIn.code = implied;
    standIn.at = at;
    this.choose(implied, standIn, false);
    this.implied.push(standIn);
    this.irregular = true;
  }

  private choose(code: Code, word: Word, written: boolean): void {
    const { group } = code;
    const { serial } = this;
    code.seen = serial;
    if (group === null) return;
    const earlier = group.seen === serial ? group.word : null;
    if (earlier?.code) {
      if (group.twice && written && !this.implied.includes(earlier)) {
        this.refusals.alarm(group.twice, `${earlier.code.name} and ${code.name} cannot share a block`);
      }
      earlier.dropped = true;
      earlier.code.seen = -1;
    }
    code.seen = group.seen = serial;
    group.word = word;
    group.select(code, serial);
    if (!group.modal) this.oneShots.push(group);
    if (group.wordByWord) this.wordByWord = group;
  }

  /** Codes that take all other words go first, since what they take is no code. */
  private takeWords(greedy: boolean): void {
    for (let index = 0; index < this.count; index++) {
      const { code, dropped } = this.words[index];
      if (code?.takes && !dropped && code.takes.has("others") === greedy)
        this.take(code, code.takes, this.words[index]);
    }
  }

  private take(code: Code, takes: Map<string, Taking>, taker: Word): void {
    for (let index = 0; index < this.count; index++) {
      const word = this.words[index];
      const { address } = word;
      const others = address === code.address ? undefined : takes.get("others");
      const taking =
        takes.get(address.name) ??
        takes.get(word.letter.name) ??
        (address.axis >= 0 ? takes.get("axes") : undefined) ??
        others;
      if (!taking || word === taker || (word.code !== null && !takes.has("others"))) continue;
      word.taking = taking;
      word.takenBy = code;
      word.code = null;
    }
    for (const { key, required } of takes.values()) {
      if (!required || this.vocabulary.trigger(key)?.seen === this.serial) continue;
      this.focus.item = taker;
      this.refusals.alarm(required, `${code.name} needs ${key === "axes" ? "an axis word" : key}`);
    }
  }
}
