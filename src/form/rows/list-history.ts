// Brings a list's rows back when the user returns with Back or Forward. A browser restores only the
// controls that it finds in the page, and not every browser restores those that a script has made.
import { isHistoryVisit, whenLoaded } from '../../dom/loaded.js';
import { fieldOf } from '../../field/field-of.js';
import { secretOfControl, secretOfName, secretOfValue } from '../secrets.js';
import { contentOf, restoreContent, type ControlContent } from './control-content.js';
import { contentKey } from './list-checkpoint.js';
import { controlGroupsIn, withDescendants, type FieldControls } from './row-controls.js';

/** What the history needs of a list. */
export interface ListWithHistory {
  readonly host: HTMLElement;
  readonly path: string;
  /** A list that is bound to data gets its rows from the app. */
  readonly isBound: boolean;
  /** For each row, the index that it had in the server's HTML, or -1. */
  readonly rowOrigins: number[];
  restoreRows(origins: readonly number[]): void;
}

/** A list and the lists inside it, each with its path and its rows, and then all their fields. */
interface StoredList {
  lists: [path: string, origins: number[]][];
  fields: [name: string, content: ControlContent][];
}

/** A browser restores none of these either, or should not. */
function isPrivate(controls: FieldControls): boolean {
  const control = controls[0]!;
  const autocomplete = control.getAttribute('autocomplete') ?? control.form?.autocomplete;
  return (
    /\boff\b/i.test(autocomplete ?? '') ||
    !!secretOfControl(control, fieldOf(control)?.state) ||
    !!secretOfName(control.getAttribute('name')!) ||
    !!secretOfValue(contentKey(controls))
  );
}

/** Keeps the rows of one outermost list in `sessionStorage`, from leaving the page to coming back. */
export class ListHistory {
  #listening?: AbortController;
  #isEdited = false;
  readonly #list: ListWithHistory;
  readonly #listOf: (element: Element) => ListWithHistory | undefined;

  constructor(list: ListWithHistory, listOf: (element: Element) => ListWithHistory | undefined) {
    this.#list = list;
    this.#listOf = listOf;
    // The browser's own restoring comes just after the load, and knows nothing of removed rows.
    if (isHistoryVisit()) whenLoaded(() => setTimeout(() => this.#restore()));
  }

  /** Call when the list enters the page. A form that is untouched stores nothing. */
  start(): void {
    this.stop();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    (this.#list.host.closest('form') ?? this.#list.host).addEventListener('input', this.edited, {
      signal,
    });
    addEventListener('pagehide', this.#store, { signal });
    // A page from the back/forward cache still has its rows.
    addEventListener('pageshow', ({ persisted }) => persisted && this.#take(), { signal });
  }

  stop(): void {
    this.#listening?.abort();
  }

  readonly edited = (): void => {
    this.#isEdited = true;
  };

  get #key(): string {
    const { navigation } = window as { navigation?: { currentEntry?: { key: string } | null } };
    const { host, path } = this.#list;
    const namesakes = (host.getRootNode() as Document).querySelectorAll(
      `${host.localName}[name="${CSS.escape(path)}"]`,
    );
    const page = [location.pathname + location.search, navigation?.currentEntry?.key];
    return `validated-elements.rows ${JSON.stringify([page, path, [...namesakes].indexOf(host)])}`;
  }

  #listsIn({ host }: ListWithHistory): ListWithHistory[] {
    return withDescendants([host]).flatMap((each) => this.#listOf(each) ?? []);
  }

  /**
   * Chromium knows a form by the names of its first two native controls, and restores nothing in a
   * form that it does not recognize. If rows may hold those controls, the whole form is kept.
   */
  get #container(): Element {
    const { host } = this.#list;
    const form = host.closest('form');
    const controls = form?.querySelectorAll(
      ':is(input, select, textarea)[name]:not([type=hidden])',
    );
    const second = controls?.[1];
    const isKnown =
      second && host.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_PRECEDING;
    return !form || isKnown ? host : form;
  }

  /** The fields by name. A name that repeats gets a mark for each time before. */
  get #fields(): Map<string, FieldControls> {
    const fields = new Map<string, FieldControls>();
    for (const controls of controlGroupsIn([this.#container], '')) {
      let name = controls[0]!.getAttribute('name')!;
      while (fields.has(name)) name += '+';
      if (!isPrivate(controls)) fields.set(name, controls);
    }
    return fields;
  }

  readonly #store = (): void => {
    if (!this.#isEdited || this.#list.isBound) return;
    const stored: StoredList = {
      lists: this.#listsIn(this.#list).map(({ path, rowOrigins }) => [path, rowOrigins]),
      fields: Array.from(this.#fields, ([name, controls]) => [name, contentOf(controls)]),
    };
    try {
      sessionStorage.setItem(this.#key, JSON.stringify(stored));
    } catch {
      // With storage that is full or blocked, the rows do not come back.
    }
  };

  /** Returns what is stored, and removes it. */
  #take(): string | null {
    try {
      const stored = sessionStorage.getItem(this.#key);
      sessionStorage.removeItem(this.#key);
      return stored;
    } catch {
      return null;
    }
  }

  #restore(): void {
    const stored = this.#list.host.isConnected && this.#take();
    try {
      if (stored && !this.#list.isBound) this.#apply(JSON.parse(stored) as StoredList);
    } catch {
      // With storage that is corrupt, the list stays as the page has made it.
    }
  }

  #apply({ lists, fields }: StoredList): void {
    const originsByPath = new Map(lists);
    // A set's iteration takes in the lists that each restored list has brought.
    const pending = new Set([this.#list]);
    for (const list of pending) {
      const origins = originsByPath.get(list.path);
      if (origins) list.restoreRows(origins);
      for (const inner of this.#listsIn(list)) pending.add(inner);
    }
    const controlsByName = this.#fields;
    for (const [name, content] of fields) {
      const controls = controlsByName.get(name);
      const differs = controls && JSON.stringify(contentOf(controls)) !== JSON.stringify(content);
      if (differs) restoreContent(controls, content);
    }
    this.edited();
  }
}
