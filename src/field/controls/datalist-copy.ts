import type { Spec } from '../../rules/spec.js';
import { formatEntry } from '../../state/field/entry-value.js';
import type { Field } from '../field.js';

/** Returns the datalist that an element's `list` attribute names. */
export function datalistOf(host: Element): HTMLDataListElement | null {
  const root = host.getRootNode() as Partial<Document>;
  const named = host.isConnected && root.getElementById?.(host.getAttribute('list') ?? '');
  return named instanceof HTMLDataListElement ? named : null;
}

/** Copies the page's datalist into the shadow root, since `list` cannot refer to an id outside. */
export class DatalistCopy {
  readonly #field: Field;
  readonly #copy = document.createElement('datalist');
  readonly #observer = new MutationObserver(() => this.#fill());
  #source: HTMLDataListElement | null = null;
  #spec?: Spec;

  constructor(field: Field) {
    this.#field = field;
    this.#copy.id = 'list';
    field.input.setAttribute('list', 'list');
  }

  /** Looks up the datalist again, since it may have been added, removed or replaced. */
  update(): void {
    const { host, input, spec } = this.#field;
    const source = datalistOf(host);
    if (source === this.#source && spec === this.#spec) return;
    this.#source = source;
    this.#spec = spec;
    this.#observer.disconnect();
    if (!source) return this.#copy.remove();
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    this.#observer.observe(source, everything);
    this.#fill();
    input.after(this.#copy);
  }

  /** The page's options hold canonical values, so each copy is formatted as text for the input. */
  #fill(): void {
    const { spec, layer } = this.#field;
    this.#copy.replaceChildren();
    for (const option of this.#source!.options) {
      const copy = option.cloneNode(true) as HTMLOptionElement;
      copy.removeAttribute('id');
      copy.value = formatEntry(option.value, spec, layer).text;
      this.#copy.append(copy);
    }
  }
}
