import { focusedElement } from '../../dom/tree.js';
import { scrollIntoViewIfObscured } from '../../dom/visibility.js';
import { readMark, writeMark, type StepMark } from './history-marks.js';

/**
 * How the history follows a move. `push` adds an entry, and `replace` changes the current one.
 * `return` goes back to the step's earlier entry, or replaces if there is none. `keep` does nothing.
 */
export type HistoryUpdate = 'push' | 'replace' | 'return' | 'keep';

/** What the history needs of a `<form-steps>`. */
export interface StepsWithHistory {
  current(): number;
  /**
   * The user has come to the entry of this step with Back or Forward. After a reset, Back may lead
   * to a later step. That must not show errors.
   */
  follow(index: number, isBack: boolean): void;
  /** The page has opened at the entry of this step, as after a reload. */
  restore(index: number): void;
}

/** `history.back()` fires no event if it moves an iframe, or if the browser has dropped the entry. */
const TRAVERSAL_TIMEOUT = 1000;

interface NavigationApi extends EventTarget {
  currentEntry: { key: string } | null;
}

interface EntryChangeEvent extends Event {
  navigationType?: string | null;
  from?: { key: string };
}

/** Returns the Navigation API, in a browser that has it. */
const navigationApi = (): NavigationApi | undefined =>
  (window as { navigation?: NavigationApi }).navigation;

/** Returns what identifies the current entry, even after it has been replaced. */
const entryKey = (): string | undefined => navigationApi()?.currentEntry?.key;

const namesInUse = new Set<string>();

/** Keeps the browser's history and the step that shows in agreement. */
export class StepHistory {
  readonly #steps: StepsWithHistory;
  #name = '';
  #listening?: AbortController;
  /** The mark of the current entry when it was last seen, for when a router drops it. */
  #lastSeen?: { mark: StepMark; pathname: string; key?: string };
  /** Set while this object's own `history.back()` is under way. */
  #returning?: { step: number; timer: ReturnType<typeof setTimeout> };
  /** The link that the user has just clicked, and the page's URL at that moment. */
  #clicked?: { href: string; from: string };
  #isWriting = false;

  constructor(steps: StepsWithHistory) {
    this.#steps = steps;
  }

  /** Elements without an id are told apart by the order in which they start. */
  start(id: string): void {
    if (this.#listening) return;
    this.#name = `#${id}`;
    while (namesInUse.has(this.#name)) this.#name += '+';
    namesInUse.add(this.#name);
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    addEventListener('popstate', () => this.#onPopState(), { signal });
    addEventListener('click', (event) => this.#onClick(event), { signal, capture: true });
    navigationApi()?.addEventListener('currententrychange', (event) => this.#onEntryChange(event), {
      signal,
    });

    const mark = this.#read();
    if (mark) this.#steps.restore(mark.step);
    else this.#write('replaceState', { step: this.#steps.current() });
  }

  stop(): void {
    if (!this.#listening) return;
    this.#listening.abort();
    this.#listening = undefined;
    namesInUse.delete(this.#name);
    this.#endReturn();
  }

  /** Call after a move away from the step `previous`. */
  update(previous: number, how: HistoryUpdate): void {
    // A return that is under way looks at the current step when it ends.
    if (!this.#listening || this.#returning || how === 'keep') return;
    const step = this.#steps.current();
    const mark = this.#read();
    if (mark?.step === step) return;
    // After a reload, the entry may be of a later step than the user has reached again.
    const isEntryAhead = !!mark && mark.step > previous && mark.step > step;
    if (how === 'replace') {
      if (!isEntryAhead) this.#write('replaceState', { ...mark, step });
    } else if (how === 'return' || isEntryAhead) this.#returnTo(step);
    else this.#push(mark?.step ?? previous, step);
  }

  #read(): StepMark | undefined {
    const mark = readMark(this.#name);
    this.#lastSeen = mark && { mark, pathname: location.pathname, key: entryKey() };
    return mark;
  }

  #write(method: 'pushState' | 'replaceState', mark: StepMark): boolean {
    this.#isWriting = true;
    const isWritten = writeMark(method, this.#name, mark);
    this.#isWriting = false;
    this.#read();
    return isWritten;
  }

  #push(from: number, step: number): void {
    const isMarked = !!this.#read() || this.#write('replaceState', { step: from });
    if (isMarked) this.#write('pushState', { step, from });
  }

  /** Goes back one entry at a time, and only to an entry that is known to be of these steps. */
  #returnTo(step: number): void {
    const mark = this.#read();
    if (mark && mark.step > step && (mark.from ?? -1) >= step) {
      const timer = setTimeout(() => this.#finishReturn(step), TRAVERSAL_TIMEOUT);
      this.#returning = { step, timer };
      history.back();
    } else {
      this.#finishReturn(step);
    }
  }

  #finishReturn(step: number): void {
    this.#endReturn();
    const mark = this.#read();
    if (mark?.step !== step) this.#write('replaceState', { ...mark, step });
    // The user may have moved on meanwhile.
    this.update(step, this.#steps.current() < step ? 'return' : 'push');
  }

  #endReturn(): void {
    clearTimeout(this.#returning?.timer);
    this.#returning = undefined;
  }

  #onPopState(): void {
    const before = this.#lastSeen?.mark;
    const clicked = this.#clicked;
    const mark = this.#read();
    this.#clicked = undefined;
    if (this.#returning) {
      const { step } = this.#returning;
      this.#endReturn();
      this.#returnTo(step);
      // The browser restores the entry's scroll position, which may hide the focused error or step.
      requestAnimationFrame(() => {
        const focused = focusedElement();
        if (focused && focused !== document.body) scrollIntoViewIfObscured(focused);
      });
    } else if (mark) {
      this.#steps.follow(mark.step, before?.from === mark.step);
    } else if (before && clicked?.href === location.href) {
      // A link to a place in the page has made an entry, or has replaced one with the same URL.
      const from = clicked.from === clicked.href ? before.from : before.step;
      this.#write('replaceState', { step: before.step, from });
    }
  }

  #onClick(event: Event): void {
    const link = event.composedPath().find((each) => each instanceof HTMLAnchorElement);
    this.#clicked = link && { href: link.href, from: location.href };
  }

  /** Puts the mark back after a router's `replaceState()`. Only the Navigation API tells of that. */
  #onEntryChange({ navigationType, from }: EntryChangeEvent): void {
    const seen = this.#lastSeen;
    if (this.#isWriting || navigationType !== 'replace' || !seen || from?.key !== seen.key) return;
    queueMicrotask(() => {
      const isSamePage = seen.pathname === location.pathname && seen.key === entryKey();
      if (this.#listening && isSamePage && !this.#read()) this.#write('replaceState', seen.mark);
    });
  }
}
