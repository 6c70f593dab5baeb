// Runs one block: reads its words, selects its modes, then does what it started, stage by stage.

import type { Block, Misreading, Statement } from "../syntax/block";
import { stepsEntry, type Task } from "../syntax/tasks";
import type { Vocabulary } from "../syntax/vocabulary";
import { Agendas, nothingToDo, type Shape } from "./agenda";
import type { Focus } from "./focus";
import type { ParsedBlock, Refusals } from "./parsed-block";

export class Interpreter {
  skipped = false;
  /** Text that a step gave to run as the next block. */
  readonly pendingText: string[] = [];
  /** Told once a block's words are scaled, where someone asks. */
  onParsed: (() => void) | null = null;
  /** How many of the block's items are statements. */
  statements = 0;
  /** How many of its items count, since a statement may drop the rest. */
  private counting = 0;
  private readonly agendas: Agendas;
  /** The number of the entry that answers for scaling. */
  private readonly scaling: number;
  /** By id, those of the entries that answer for a statement, or for an expression in an address's word. */
  private readonly entryNumbers: number[] = [];

  constructor(
    vocabulary: Vocabulary,
    private readonly parsed: ParsedBlock,
    private readonly focus: Focus,
    private readonly refusals: Refusals,
  ) {
    this.agendas = new Agendas(vocabulary, { parsed, focus, block: this });
    this.scaling = focus.numberOf({ path: "addresses", kind: "word" });
    for (const { id, entryKey } of vocabulary.addresses.values())
      this.entryNumbers[id] = focus.numberOf(stepsEntry(`addresses/${entryKey}`));
  }

  /** @apart */
  readonly run = (block: Block): void => {
    const { parsed, agendas, focus } = this;
    const { items } = block;
    if (focus.block !== block) focus.block = block;
    const shape = this.read(block);
    const count = this.counting;
    if (count === 0 && !block.empty) return;

    const reading = agendas.reading(parsed.irregular ? null : shape, items, block.count);
    if ((reading !== nothingToDo && !reading(items)) || count === 0) return;
    focus.entryNumber = this.scaling;
    parsed.interpret();
    if (this.onParsed !== null) this.onParsed();
    agendas.acting(parsed.irregular ? null : shape, items, count)(items);
  };

  /** Works out the block's expressions from left to right, and gives the shape of the items that count. */
  private readonly read = (block: Block): Shape => {
    const { parsed, focus, agendas } = this;
    const { items, count } = block;
    parsed.begin();
    this.skipped = false;
    this.statements = 0;
    focus.item = null;
    let shape = agendas.start();
    for (let index = 0; index < count; index++) {
      const item = items[index];
      if (item.isWord) {
        if (item.expression !== null) {
          focus.itemIndex = index;
          focus.entryNumber = this.entryNumbers[item.letter.id];
        }
        shape = agendas.extend(shape, parsed.add(item));
      } else if (this.readStatement(block, item)) shape = agendas.extend(shape, item.kind.id);
      else {
        this.counting = index;
        return shape;
      }
    }
    if (block.misreading !== null) this.refuseText(block.misreading);
    this.counting = this.skipped ? 0 : count;
    return shape;
  };

  /** False if it drops the rest of the block. */
  private readStatement(block: Block, statement: Statement): boolean {
    const { alone, immediate } = statement.kind;
    this.focus.itemIndex = statement.index;
    this.statements++;
    if (alone !== undefined) this.checkAlone(block, alone);
    this.evaluate(statement, immediate);
    const goesOn = !this.skipped;
    this.skipped = false;
    return goesOn;
  }

  private refuseText({ situation, at, cause, detail }: Misreading): void {
    this.focus.misreadAt = at;
    try {
      this.refusals.meet(situation, cause, detail);
    } finally {
      this.focus.misreadAt = -1;
    }
  }

  private checkAlone({ items, count }: Block, alarm: string): void {
    for (let index = 0; index < count; index++) {
      const item = items[index];
      if (!item.isWord || item.letter.compiled.mark !== undefined) continue;
      this.focus.item = item;
      this.refusals.alarm(alarm, `${item.letter.name} cannot share a block with this statement`);
    }
  }

  evaluate(statement: Statement, runNow: boolean): void {
    const { holes, values, kind } = statement;
    this.entryNumbers[kind.id] ??= this.focus.numberOf(kind.task);
    this.focus.entryNumber = this.entryNumbers[kind.id];
    values[0] = statement.index;
    for (let slot = 0; slot < holes.length; slot++) values[slot + 1] = holes[slot].value();
    if (!runNow) return;
    this.focus.noteUse?.(kind.task.path);
    kind.run(...values);
  }

  /** Runs the rules of the stage start or end. */
  runOnce(rules: readonly Task[]): void {
    const { focus } = this;
    this.parsed.begin();
    focus.item = null;
    for (const rule of rules) {
      if (!rule.applies) continue;
      focus.entry = rule;
      if (rule.when !== undefined && !rule.when()) continue;
      focus.noteUse?.(rule.path);
      rule.run(null);
    }
  }
}
