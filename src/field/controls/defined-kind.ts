import { asText } from '../../state/field/entry-value.js';
import { fromJson, toJson, type ControlKind, type Controls } from './control-kinds.js';
import type { ControlDefinition } from './control-registry.js';

const isEmpty = (value: unknown): boolean => (value ?? '') === '';

const toText = (value: unknown): string =>
  Array.isArray(value) ? toJson(value) : asText(value === false ? '' : value);

/** The kind of an element that `defineControl()` describes. It learns the type from the values. */
export class DefinedKind implements ControlKind {
  /** The element's last value or, while it has had none, the first value from the data. */
  sample?: unknown;
  readonly #definition: ControlDefinition;
  #defaultValue?: string;
  #hasRendered = false;
  #wasWritten = false;

  constructor(definition: ControlDefinition) {
    this.#definition = definition;
  }

  get typed(): ControlKind['typed'] {
    if (Array.isArray(this.sample)) return (value) => JSON.parse(value || '[]') as unknown;
    return typeof this.sample === 'boolean' ? Boolean : undefined;
  }

  /** Takes the default again, since the element may have read its attributes only now. */
  rendered(controls: Controls): void {
    this.#hasRendered = true;
    if (!this.#wasWritten) this.#defaultValue = this.read(controls);
  }

  read([control]: Controls): string {
    const value = this.#attempt(() => this.#definition.get(control!));
    if (isEmpty(value)) this.sample ??= value;
    else this.sample = value;
    this.#defaultValue ??= toText(value);
    return toText(value);
  }

  readDefault(controls: Controls): string {
    return this.#defaultValue ?? this.read(controls);
  }

  write(controls: Controls, text: string): void {
    this.#attempt(() => {
      this.#definition.set(controls[0]!, this.typed?.(text, controls) ?? this.#singleValue(text));
      this.#wasWritten = true;
    });
  }

  serialize(typed: unknown): string {
    this.sample ??= typed;
    if (Array.isArray(this.sample)) return toJson(isEmpty(typed) ? [] : [typed].flat());
    return typeof this.sample === 'boolean' ? toText(!!typed) : asText(typed);
  }

  entries(controls: Controls): string[] {
    const value = this.read(controls);
    if (Array.isArray(this.sample)) return fromJson(value);
    return this.typed && !value ? [] : [value];
  }

  #singleValue(text: string): unknown {
    if (!text) return typeof this.sample === 'string' ? '' : null;
    return typeof this.sample === 'number' && Number.isFinite(+text) ? +text : text;
  }

  /** Until it has rendered, an element may lack the parts that its definition uses. */
  #attempt(call: () => unknown): unknown {
    try {
      return call();
    } catch (error) {
      if (this.#hasRendered) throw error;
      return undefined;
    }
  }
}
