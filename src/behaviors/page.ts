// What fields need from the page around them when no <validated-form> gathers them.
import { messageListeners } from '../messages/catalogs.js';
import type { FieldState } from '../state/field-state.js';
import { Scope, type Watcher } from '../state/scope.js';
import { typeListeners } from '../types/registry.js';
import { controlsOf, FIELD, isSubmitButton, parentOf, perRoot } from './tree.js';

export interface PageField extends FieldState {
  readonly form: HTMLFormElement | null;
  /** Reads the locale, the form and the scope again. */
  locate(): void;
}

type Control = HTMLInputElement & { [FIELD]?: PageField };

export const fieldOf = (element: unknown): PageField | undefined => (element as Control | null)?.[FIELD];

/** A plain `<form>`, or a root's fields that have no form. Its `data` is flat: one key for each name. */
class PlainScope extends Scope {
  readonly #owner: HTMLFormElement | ParentNode;
  #root?: Node;

  constructor(owner: ParentNode) {
    super();
    this.#owner = owner;
  }

  /** Each value is found when it is read, so that a rule which needs one does not walk the form. */
  data(): unknown {
    const valueOf = (control: Control): unknown => (fieldOf(control) ? fieldOf(control)!.typed : control.value);
    const named = (name: string | symbol): Control | undefined => (typeof name === 'string' ? this.#controls(name).findLast((control) => control.name === name) : undefined);
    return new Proxy({}, {
      get: (target, name): unknown => (named(name) ? valueOf(named(name)!) : Reflect.get(target, name)),
      has: (target, name) => !!named(name) || name in target,
      ownKeys: () => [...new Set(this.#controls().map(({ name }) => name))],
      getOwnPropertyDescriptor: (_, name) => named(name) && { value: valueOf(named(name)!), enumerable: true, configurable: true, writable: true },
    });
  }

  lookUp(path: string): { value: string; label: string } | undefined {
    const control = this.#controls(path)[0];
    const field = fieldOf(control);
    return control && { value: field?.reading.value ?? control.value, label: field?.caption ?? control.labels?.[0]?.textContent.trim() ?? '' };
  }

  /** Native controls are listened to only while a rule depends on a name. */
  override watch(path: string, watcher: Watcher): void {
    super.watch(path, watcher);
    if (!this.#root) (this.#root = Node.prototype.getRootNode.call(this.#owner)).addEventListener('input', this, true);
  }

  override unwatch(path: string, watcher: Watcher): void {
    super.unwatch(path, watcher);
    if (this.watched) return;
    this.#root?.removeEventListener('input', this, true);
    this.#root = undefined;
  }

  handleEvent({ target }: Event): void {
    const control = target as Control;
    if (control.name && !fieldOf(control) && (control.form ?? control.getRootNode()) === this.#owner) this.outdate([control.name]);
  }

  #controls(name?: string): Control[] {
    const owner = this.#owner;
    const found = owner instanceof HTMLFormElement
      ? (name === undefined ? controlsOf(owner) : (controlsOf(owner).namedItem(name) ?? []))
      : owner.querySelectorAll(name === undefined ? '[name]' : `[name="${CSS.escape(name)}"]`);
    return ((found instanceof Element ? [found] : [...found]) as Control[])
      .filter((control) => control.name && 'value' in control && (!/^(radio|checkbox)$/.test(control.type) || control.checked));
  }
}

const scopes = new WeakMap<Node, Scope>();

export function plainScope(owner: Node): Scope {
  if (!scopes.has(owner)) scopes.set(owner, new PlainScope(owner as ParentNode));
  return scopes.get(owner)!;
}

function revealAll(form: HTMLFormElement | null, submitter: unknown): void {
  if (!form || (submitter as HTMLButtonElement | null)?.formNoValidate) return;
  // A gathering form does this itself, once the submit event has come.
  for (const field of [...controlsOf(form)].map(fieldOf)) if (field?.scope instanceof PlainScope) field.reveal();
}

// `invalid` also fires for checkValidity(), which must stay silent. Only a real attempt goes on to move the focus.
let refused: PageField[] = [];

export const watchRoot = perRoot({
  click(event) {
    const button = event.composedPath().find(isSubmitButton);
    if (button) revealAll(button.form, button);
  },
  submit: (event) => revealAll(event.target as HTMLFormElement, (event as SubmitEvent).submitter),
  invalid({ target }) {
    const field = fieldOf(target);
    if (field && refused.push(field) === 1) queueMicrotask(() => (refused = []));
  },
  focusin() {
    for (const field of refused.splice(0)) field.reveal();
  },
});

/** Held weakly, since an input may leave the page without its `detach()` being called. */
export const liveFields = new Set<WeakRef<{ locate(): void }>>();

export function relocateAll(): void {
  for (const ref of [...liveFields]) {
    const field = ref.deref();
    if (field) field.locate();
    else liveFields.delete(ref);
  }
}

typeListeners.add(relocateAll);
messageListeners.add(relocateAll);

const observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

export function followLang(root: Node | undefined): void {
  for (; root && !observed.has(root); root = parentOf(root)?.getRootNode()) {
    observed.add(root);
    (observer ??= new MutationObserver(relocateAll)).observe(root, { subtree: true, attributeFilter: ['lang'] });
  }
}
