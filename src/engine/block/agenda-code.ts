// Writes an agenda out as one function. In a walk over a list, every task is called from the same place, and the
// JavaScript engine can then neither foresee the call nor fold the task into its caller.

import { ballast } from "../basics/ballast";
import type { Item } from "../syntax/block";
import type { Task } from "../syntax/tasks";
import type { Word } from "../syntax/terms";
import type { Focus } from "./focus";
import type { ParsedBlock } from "./parsed-block";

export interface Job {
  readonly task: Task;
  /** The place in the block of what started it, or -1 if the block is empty. */
  readonly index: number;
  /** In place of that, a word that the text does not have. */
  readonly word: Word | null;
}

/** Does a block's tasks in order. False if a step dropped the rest of the block. */
export type Agenda = (items: readonly Item[]) => boolean;

/** What an agenda reads and sets as it goes. */
export interface Progress {
  readonly parsed: ParsedBlock;
  readonly focus: Focus;
  readonly block: { readonly skipped: boolean };
}

type Factory = (jobs: readonly Job[], progress: Progress, lost: typeof lostItsCause) => Agenda;

const mostFactories = 5000;
/** They serve every run, since compiling one takes longer than running a short program. */
const factories = new Map<string, Factory>();

function lostItsCause({ serial }: ParsedBlock, task: Task, item: Item | null): boolean {
  if (task.on !== null) return !task.on.some(({ seen }) => seen === serial);
  return item?.isWord === true && item.dropped && (task === item.address.task || task === item.code?.task);
}

function jobCode({ task, index, word }: Job, at: number, notesUse: boolean): string {
  const item = word ? `jobs[${at}].word` : index < 0 ? "null" : `items[${index}]`;
  return `
    if (parsed.edited === false || !lost(parsed, task${at}, ${item})) {
      ${word || index < 0 ? `focus.item = ${item}` : `focus.itemIndex = ${index}`};
      focus.entryNumber = number${at};
      if (${task.when ? `when${at}()` : "true"}) {
        ${notesUse ? `focus.noteUse(task${at}.path);` : ""}
        run${at}(${item});
        if (block.skipped === true) return false;
      }
    }`;
}

function factoryOf(jobs: readonly Job[], notesUse: boolean): Factory {
  const constants = jobs.map(
    (_, at) => `
      const task${at} = jobs[${at}].task, { when: when${at}, run: run${at} } = task${at};
      const number${at} = focus.numberOf(task${at});`,
  );
  // The number keeps like sources apart: shared code would share what the engine has learnt of its calls.
  const source = `
    ${constants.join("")}
    return function agenda${factories.size}(items) {
      ${ballast}
      ${jobs.map((job, at) => jobCode(job, at, notesUse)).join("")}
      return true;
    };`;
  return new Function("jobs, { parsed, focus, block }, lost", source) as Factory;
}

function agendaOf(jobs: readonly Job[], progress: Progress): Agenda {
  const notesUse = progress.focus.noteUse !== null;
  let key = String(notesUse);
  for (const { task, index, word } of jobs)
    key += `\n${word ? "added" : index} ${task.when ? "if" : "do"} ${task.path}`;
  let factory = factories.get(key);
  if (factory === undefined) {
    if (factories.size >= mostFactories) factories.clear();
    factory = factoryOf(jobs, notesUse);
    factories.set(key, factory);
  }
  return factory(jobs, progress, lostItsCause);
}

/** Gives one function for the same jobs. Were a second made from the same code, neither could count on its tasks. */
export class AgendaWriter {
  private readonly written = new Map<string, Agenda>();

  constructor(private readonly progress: Progress) {}

  write(jobs: readonly Job[]): Agenda {
    if (jobs.some(({ word }) => word !== null)) return agendaOf(jobs, this.progress);
    const { written, progress } = this;
    const key = jobs.map(({ task, index }) => `${progress.focus.numberOf(task)} ${index}`).join();
    const agenda = written.get(key) ?? agendaOf(jobs, progress);
    if (written.size >= mostFactories) written.clear();
    written.set(key, agenda);
    return agenda;
  }
}
