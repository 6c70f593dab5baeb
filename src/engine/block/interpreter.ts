// Runs one block: reads its words, selects its modes, then does what it started, stage by stage.

import type { Block, Misreading, Statement } from "../syntax/block";
import { type Entry, stepsEntry, type Task } from "../syntax/tasks";
import type { Vocabulary } from "../syntax/vocabulary";
import { Agendas, nothingToDo, Shape } from "./agenda";
import type { Focus } from "./focus";
import type { ParsedBlock, Refusals } from "./parsed-block";

const scaling: Entry = { path: "addresses", kind: "word" };

export class Interpreter {
  skipped = false;
  /** Text that a step gave to run as the next block. */
  readonly pendingText: string[] = [];
  /** Told once a block's words are scaled, where someone asks. */
  onParsed: (() => void) | null = null;
  /** How many of the block's items are statements. */
  statements = 0;
  private shape = new Shape();
  private readonly agendas: Agendas;
  /** By the id of each address, the entry that answers for an expression in its word. */
  private readonly addressEntries: Entry[] = [];

  constructor(
    vocabulary: Vocabulary,
    private readonly parsed: ParsedBlock,
    private readonly focus: Focus,
    private readonly refusals: Refusals,
  ) {
    this.agendas = new Agendas(vocabulary, { parsed, focus, block: this });
    for (const { id, entryKey } of vocabulary.addresses.values())
      this.addressEntries[id] = stepsEntry(`addresses/${entryKey}`);
  }

  run(block: Block): void {
    const { parsed, agendas, focus } = this;
    const { items } = block;
    if (focus.block !== block) focus.block = block;
    const count = this.read(block);
    if (count === 0 && !block.empty) return;

    const reading = agendas.reading(parsed.irregular ? null : this.shape, items, block.count);
    if ((reading !== nothingToDo && !reading(items)) || count === 0) return;
    focus.entry = scaling;
    parsed.interpret();
    if (this.onParsed !== null) this.onParsed();
    agendas.acting(parsed.irregular ? null : this.shape, items, count)(items);
  }

  /** Works out the block's expressions from left to right, and gives how many of its items count. */
  private read(block: Block): number {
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
          focus.item = item;
          focus.entry = this.addressEntries[item.letter.id];
        }
        shape = agendas.extend(shape, parsed.add(item));
        continue;
      }
      focus.item = item;
      this.statements++;
      if (item.kind.alone !== undefined) this.checkAlone(block, item.kind.alone);
      this.evaluate(item, item.kind.immediate);
      if (this.skipped) {
        this.skipped = false;
        this.shape = shape;
        return index;
      }
      shape = agendas.extend(shape, item.kind.id);
    }
    this.shape = shape;
    if (block.misreading !== null) this.refuseText(block.misreading);
    return this.skipped ? 0 : count;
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
    const { task } = statement.kind;
    this.focus.entry = task;
    if (!runNow) statement.prepare();
    else {
      this.focus.noteUse?.(task.path);
      statement.run();
    }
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
