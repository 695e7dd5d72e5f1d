// Brings a list's rows back when the user returns with Back or Forward. A browser restores only the
// controls that it finds in the page, and not every browser restores those that a script has made.
import { isHistoryVisit, whenLoaded } from '../../dom/loaded.js';
import { fieldOf } from '../../field/field-of.js';
import { contentOf, restoreContent, type ControlContent } from './control-content.js';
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

const PRIVATE_AUTOCOMPLETE = /\b(off|password|cc-\S+|one-time-code)\b/i;

/** A browser restores none of these either, or should not. */
function isPrivate([control]: FieldControls): boolean {
  const field = fieldOf(control);
  const autocomplete = (control!.getAttribute('autocomplete') ?? control!.form?.autocomplete) || '';
  const { key } = field?.state.spec.type ?? {};
  const isPassword = field?.state.options.type === 'password' || !!field?.control.isPassword;
  return (
    isPassword ||
    key === 'type.card' ||
    /^(password|file)$/.test(control!.type) ||
    PRIVATE_AUTOCOMPLETE.test(autocomplete)
  );
}

/** Keeps the rows of one outermost list in `sessionStorage`, from leaving the page to coming back. */
export class ListHistory {
  readonly #list: ListWithHistory;
  readonly #listOf: (element: Element) => ListWithHistory | undefined;

  constructor(list: ListWithHistory, listOf: (element: Element) => ListWithHistory | undefined) {
    this.#list = list;
    this.#listOf = listOf;
    // The browser's own restoring comes just after the load, and knows nothing of removed rows.
    if (isHistoryVisit()) whenLoaded(() => setTimeout(() => this.#restore()));
  }

  /** Call when the user changes the list. A list that is untouched stores nothing. */
  edited(): void {
    addEventListener('pagehide', this.#store);
  }

  stop(): void {
    removeEventListener('pagehide', this.#store);
  }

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

  get #fields(): Map<string, FieldControls> {
    const groups = controlGroupsIn([this.#list.host], this.#list.path);
    const named = groups.filter((each) => !isPrivate(each));
    return new Map(named.map((each) => [each[0]!.getAttribute('name')!, each]));
  }

  readonly #store = (): void => {
    if (this.#list.isBound) return;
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

  #restore(): void {
    if (this.#list.isBound || !this.#list.host.isConnected) return;
    try {
      const stored = JSON.parse(sessionStorage.getItem(this.#key)!) as StoredList | null;
      sessionStorage.removeItem(this.#key);
      if (stored) this.#apply(stored);
    } catch {
      // With storage that is blocked or corrupt, the list stays as the page has made it.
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
      if (controls) restoreContent(controls, content);
    }
    this.edited();
  }
}
