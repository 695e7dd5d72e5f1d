import { controlsOf } from '../dom/tree.js';
import type { FieldState } from '../state/field/field-state.js';
import type { FieldScope } from '../state/field/scope.js';
import { PathWatchers } from '../state/field/watchers.js';
import { fieldOf } from './field-of.js';

type Values = Record<string | symbol, unknown>;

function contributesValue(control: HTMLInputElement): boolean {
  const isUnchecked = /^(radio|checkbox)$/.test(control.type) && !control.checked;
  return !!control.name && 'value' in control && !isUnchecked;
}

/** The scope of a plain `<form>`, or of a root's formless fields. `data` has one key per name. */
class PlainScope implements FieldScope<FieldState> {
  readonly collectsErrors = false;
  readonly watchers = new PathWatchers(() => this.listen());
  readonly #owner: HTMLFormElement | ParentNode;
  #root?: Node;

  constructor(owner: ParentNode) {
    this.#owner = owner;
  }

  add({ path }: FieldState): void {
    this.watchers.invalidate([path]);
  }

  remove(_field: FieldState, path: string): void {
    this.watchers.invalidate([path]);
  }

  valueChanged({ path }: FieldState): void {
    this.watchers.invalidate([path]);
  }

  normalizePath(path: string): string {
    return path;
  }

  /** Reads values lazily, so that a rule that needs one value does not walk the whole form. */
  data(): unknown {
    const values: Values = {};
    let isFullyLoaded = false;
    const load = (name?: string | symbol): Values => {
      if (!isFullyLoaded && typeof name !== 'symbol') this.#readInto(values, name);
      isFullyLoaded ||= name === undefined;
      return values;
    };
    return new Proxy(values, {
      get: (_, name) => load(name)[name],
      has: (_, name) => name in load(name),
      ownKeys: () => Reflect.ownKeys(load()),
      getOwnPropertyDescriptor: (_, name) => Object.getOwnPropertyDescriptor(load(name), name),
    });
  }

  findField(path: string): { value: string; label: string } | undefined {
    const control = this.#controls(path)[0];
    const state = fieldOf(control)?.state;
    if (state) return { value: state.reading.value, label: state.labelText };
    return (
      control && { value: control.value, label: control.labels?.[0]?.textContent.trim() ?? '' }
    );
  }

  /** Listens for native controls' input at the current root, only while a rule watches a name. */
  listen(): void {
    const root = this.watchers.hasWatchers
      ? Node.prototype.getRootNode.call(this.#owner)
      : undefined;
    if (root === this.#root) return;
    this.#root?.removeEventListener('input', this, true);
    this.#root = root;
    root?.addEventListener('input', this, true);
  }

  handleEvent({ target }: Event): void {
    const control = target as HTMLInputElement;
    const isInScope = (control.form ?? control.getRootNode()) === this.#owner;
    if (control.name && isInScope && !fieldOf(control)) this.watchers.invalidate([control.name]);
  }

  #readInto(values: Values, onlyName?: string): void {
    for (const control of this.#controls(onlyName)) {
      const { name } = control;
      // `namedItem` also matches by id, so check the name.
      if (name === '__proto__' || name !== (onlyName ?? name)) continue;
      const field = fieldOf(control);
      values[name] = field ? field.state.typedValue : control.value;
    }
  }

  /** Returns the controls with this name, or all controls if there is no name. */
  #controls(name?: string): HTMLInputElement[] {
    const found = this.#find(name) ?? [];
    const all = found instanceof Element ? [found] : [...found];
    return (all as HTMLInputElement[]).filter(contributesValue);
  }

  #find(name?: string): Iterable<Node> | Element | null {
    const owner = this.#owner;
    if (owner instanceof HTMLFormElement) {
      return name === undefined ? controlsOf(owner) : controlsOf(owner).namedItem(name);
    }
    return owner.querySelectorAll(name === undefined ? '[name]' : `[name="${CSS.escape(name)}"]`);
  }
}

const scopes = new WeakMap<Node, PlainScope>();

export function plainScope(owner: Node): FieldScope<FieldState> {
  const scope = scopes.get(owner) ?? new PlainScope(owner as ParentNode);
  scopes.set(owner, scope);
  scope.listen();
  return scope;
}
