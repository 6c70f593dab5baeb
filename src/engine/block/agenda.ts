// What a block has to do depends only on which words, codes and statements it has, and on the modes. A program repeats
// few such shapes, so each is planned once.

import type { Item } from "../syntax/block";
import type { ModeState } from "../syntax/modes";
import type { Task } from "../syntax/tasks";
import type { Trigger } from "../syntax/terms";
import type { Vocabulary } from "../syntax/vocabulary";
import { type Agenda, AgendaWriter, type Job, type Progress } from "./agenda-code";

export const nothingToDo: Agenda = () => true;

class Plans {
  private state: ModeState | null = null;
  private agenda: Agenda | undefined = undefined;
  private readonly all = new WeakMap<ModeState, Agenda>();

  under(state: ModeState): Agenda | undefined {
    if (state !== this.state) {
      this.state = state;
      this.agenda = this.all.get(state);
    }
    return this.agenda;
  }

  keep(state: ModeState, agenda: Agenda): Agenda {
    this.all.set(state, agenda);
    this.state = null;
    return agenda;
  }
}

/** A sequence of items. */
export class Shape {
  /** By the id of the next item's code, address or kind of statement. */
  readonly next: (Shape | undefined)[] = [];
  readonly reading = new Plans();
  readonly acting = new Plans();
}

const mostShapes = 2000;
const mostPlans = 50_000;

export class Agendas {
  private root = new Shape();
  private shapes = 0;
  private plans = 0;
  private readonly writer: AgendaWriter;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly progress: Progress,
  ) {
    this.writer = new AgendaWriter(progress);
  }

  /** The shape of a block with no items. */
  start(): Shape {
    if (this.shapes > mostShapes || this.plans > mostPlans) {
      this.root = new Shape();
      this.shapes = this.plans = 0;
    }
    return this.root;
  }

  extend(shape: Shape, id: number): Shape {
    const known = id < shape.next.length ? shape.next[id] : undefined;
    if (known !== undefined) return known;
    this.shapes++;
    shape.next[id] = new Shape();
    return shape.next[id];
  }

  /** For the stage read. */
  reading(shape: Shape | null, items: readonly Item[], count: number): Agenda {
    const { state } = this.vocabulary.modes;
    if (shape === null) return this.planReading(items, count);
    return shape.reading.under(state) ?? shape.reading.keep(state, this.planReading(items, count));
  }

  /** For all later stages. `shape` is null where steps or implied codes have made the block differ from its text. */
  acting(shape: Shape | null, items: readonly Item[], count: number): Agenda {
    const { state } = this.vocabulary.modes;
    if (shape === null) return this.planActing(items, count);
    return shape.acting.under(state) ?? shape.acting.keep(state, this.planActing(items, count));
  }

  private planReading(items: readonly Item[], count: number): Agenda {
    const { anyAxis, anyBlock } = this.vocabulary;
    const draft = this.draft(items, count);
    for (const word of this.progress.parsed.live()) {
      const { address, listed } = word;
      if (address.readTask) draft.add(address.readTask, word);
      for (const trigger of [address, listed, address.axis >= 0 ? anyAxis : null])
        draft.addRules(trigger?.readRules, word);
    }
    draft.addRules(anyBlock.readRules, null);
    return draft.finish(this.writer);
  }

  private planActing(items: readonly Item[], count: number): Agenda {
    const { anyAxis, anyBlock } = this.vocabulary;
    const { parsed } = this.progress;
    const statements = items.slice(0, count).filter((item) => !item.isWord && !item.kind.immediate);
    const words = [...parsed.implied, ...parsed.live()].filter(({ dropped, taken }) => !dropped && !taken);
    const draft = this.draft(items, count);
    for (const item of [...words, ...statements].sort((a, b) => a.index - b.index)) {
      const task = item.isWord ? (item.code ?? item.address).task : item.kind.task;
      if (task) draft.add(task, item);
      if (!item.isWord) continue;
      const written: (Trigger | null)[] = parsed.implied.includes(item)
        ? []
        : [item.address, item.address.axis >= 0 ? anyAxis : null];
      for (const trigger of [item.code, ...written]) draft.addRules(trigger?.rules, item);
    }
    draft.addRules(anyBlock.rules, null);
    return draft.finish(this.writer);
  }

  private draft(items: readonly Item[], count: number): Draft {
    this.plans++;
    return new Draft(items.slice(0, count));
  }
}

class Draft {
  private readonly jobs: Job[] = [];

  constructor(private readonly items: readonly Item[]) {}

  add(task: Task, item: Item | null): void {
    const added = item?.isWord && this.items[item.index] !== item;
    this.jobs.push({ task, index: item?.index ?? (this.items.length > 0 ? 0 : -1), word: added ? item : null });
  }

  /** A rule runs once, however many words start it. */
  addRules(rules: readonly Task[] | undefined, item: Item | null): void {
    for (const rule of rules ?? []) {
      if (rule.applies && !this.jobs.some(({ task }) => task === rule)) this.add(rule, item);
    }
  }

  finish(writer: AgendaWriter): Agenda {
    const jobs = this.jobs.sort((a, b) => a.task.order - b.task.order);
    return jobs.length === 0 ? nothingToDo : writer.write(jobs);
  }
}
