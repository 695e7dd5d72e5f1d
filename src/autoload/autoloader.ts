import { EntryFetcher } from './entry-fetcher.js';
import { usedEntries, type MarkupScan } from './used-entries.js';

/** The built files. Each entry point lists its own file first, and then all that it imports. */
export interface BuiltFiles {
  files: readonly string[];
  entries: Readonly<Record<string, readonly number[]>>;
}

interface ElementModule {
  default: CustomElementConstructor;
}

/** `<model-form>` renders these, in a shadow root that it fills at once. */
const TAGS_OF_MODEL_FORM = [
  'validated-input',
  'masked-input',
  'validated-field',
  'validation-summary',
];

const isTag = (entry: string): boolean => /^\w+-\w+$/.test(entry);

/** A missing type makes its field invalid, but nothing else would notice that one of these failed. */
const affectsValues = (entry: string): boolean => isTag(entry) || entry === 'behaviors/lookup';

/** Defines the kit's tags as they appear in a page, and fetches what they need. */
export class Autoloader {
  readonly #built: BuiltFiles;
  readonly #folder: URL;
  readonly #prefix: string;
  readonly #fetcher = new EntryFetcher((entry) => this.#fetch(entry));
  readonly #observer = new MutationObserver((records) => this.#onMutations(records));
  readonly #scan: MarkupScan = {
    kitTagOf: (localName) => {
      const tag = localName.startsWith(this.#prefix) ? localName.slice(this.#prefix.length) : '';
      return isTag(tag) && Object.hasOwn(this.#built.entries, tag) ? tag : undefined;
    },
    onShadowRoot: (root) => this.#observe(root),
  };
  readonly #heldSubmits = new WeakMap<HTMLFormElement, Event>();

  /** `prefix` includes its dash. */
  constructor(built: BuiltFiles, folder: URL, prefix: string) {
    this.#built = built;
    this.#folder = folder;
    this.#prefix = prefix;
  }

  /** Fetches what the markup in `root` uses, now and later. Resolves once that has come. */
  discover(root: Document | ShadowRoot): Promise<void> {
    this.#observe(root);
    this.#request(root);
    return this.#fetcher.whenIdle();
  }

  #observe(root: Document | ShadowRoot): void {
    this.#observer.observe(root, { subtree: true, childList: true });
    // A `submit` event does not leave a shadow root.
    const target = root instanceof Document ? window : root;
    target.addEventListener('submit', this.#onSubmit, true);
  }

  #request(root: ParentNode): void {
    for (const entry of usedEntries(root, this.#scan)) this.#fetcher.request(entry);
  }

  #onMutations(records: MutationRecord[]): void {
    for (const node of records.flatMap(({ addedNodes }) => [...addedNodes])) {
      if (node instanceof Element) this.#request(node);
    }
  }

  #fetch(entry: string): Promise<unknown> | undefined {
    const { files, entries } = this.#built;
    const isDefined = isTag(entry) && customElements.get(this.#prefix + entry);
    if (!Object.hasOwn(entries, entry) || isDefined) return undefined;
    // Importing every file at once saves a round trip for each level of imports.
    const urls = entries[entry]!.map((at) => new URL(files[at]!, this.#folder).href);
    const modules = Promise.all(
      urls.map((url) => import(/* @vite-ignore */ url) as Promise<ElementModule>),
    );
    if (entry === 'model-form') TAGS_OF_MODEL_FORM.forEach((tag) => this.#fetcher.request(tag));
    return isTag(entry) ? modules.then(([own]) => this.#define(entry, own!.default)) : modules;
  }

  #define(tag: string, Element: CustomElementConstructor): void {
    const prefix = this.#prefix;
    if (customElements.get(prefix + tag)) return;
    class Prefixed extends Element {
      readonly tagPrefix = prefix;
    }
    customElements.define(prefix + tag, prefix ? Prefixed : Element);
  }

  /** Holds a submit back until all has come, and stops it if something that checks has failed. */
  readonly #onSubmit = (event: Event): void => {
    const form = event.target as HTMLFormElement;
    const { submitter } = event as SubmitEvent;
    const outer = form.closest(`${this.#prefix}validated-form`) ?? form;
    const used = [...new Set(usedEntries(outer, this.#scan))];
    const isLoading = used.filter((entry) => this.#fetcher.request(entry)).length > 0;
    const failed = used.find((entry) => affectsValues(entry) && this.#fetcher.failed.has(entry));
    if (!isLoading && !failed) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (failed) return console.error(`This form cannot be submitted without ${failed}.`, form);
    this.#heldSubmits.set(form, event);
    void this.#fetcher.whenIdle().then(() => {
      if (this.#heldSubmits.get(form) !== event) return;
      form.requestSubmit((submitter as HTMLButtonElement | null)?.form === form ? submitter : null);
    });
  };
}
