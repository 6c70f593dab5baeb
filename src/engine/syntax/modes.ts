/** What this needs to know of a group of codes. */
interface Watched {
  readonly key: string | null;
  watched: boolean;
}

/** One combination of the modes that rules depend on. A program visits few, again and again. */
export class ModeState {
  /** By id, where selecting a code leads, or ending a group's one-block code. */
  after: (ModeState | undefined)[] = [];
}

const mostStates = 2000;

export class Modes {
  state = new ModeState();
  /** Any mode has changed since a detailed run last reported them. */
  changed = true;
  private readonly watched: Watched[] = [];
  private readonly states = new Map<string, ModeState>();

  watch(group: Watched): void {
    if (!group.watched) this.watched.push(group);
    group.watched = true;
  }

  /** Follows a change that a watched group has just made: to the code with this id, or with its own id to none. */
  follow(id: number): void {
    const { after } = this.state;
    const known = id < after.length ? after[id] : undefined;
    this.state = known === undefined ? this.discover(id) : known;
  }

  private discover(changed: number): ModeState {
    const key = this.watched.map((group) => group.key).join();
    const state = this.states.get(key) ?? new ModeState();
    this.state.after[changed] = state;
    if (this.states.size >= mostStates) {
      for (const known of this.states.values()) known.after = [];
      this.states.clear();
    }
    this.states.set(key, state);
    return state;
  }
}
