// Decorators that make a property, and its attribute, stand for the field's option of that name.
// They are not Lit's reactive properties, because a verdict must not wait for a render.
import { setAttribute } from '../src/dom/attributes.js';
import type { LiveField } from '../src/field/live-field.js';
import { NONE } from '../src/state/field/status.js';

export interface OptionHost extends HTMLElement {
  readonly field: LiveField;
  setOption(name: string, value: unknown): void;
}

export interface AttributeOption {
  name: string;
  isFlag?: boolean;
}

/** A class's options, by attribute. */
export interface OptionTable {
  attributeOptions: Map<string, AttributeOption>;
}

const WITHOUT_DASH = ['minLength', 'maxLength', 'readOnly'];

/** `showErrors` → `show-errors`. HTML writes its own attributes without dashes. */
export function attributeOf(name: string): string {
  const kebabName = WITHOUT_DASH.includes(name) ? name : name.replace(/[A-Z]/g, '-$&');
  return kebabName.toLowerCase();
}

/** Sets an option. Its attribute follows, and goes where the value is no text. */
export function setOption(host: OptionHost, name: string, value: unknown): void {
  host.field.state.update(() => {
    setAttribute(host, attributeOf(name), typeof value === 'number' ? `${value}` : value);
    host.setOption(name, value);
  });
}

function getOption({ field: { state } }: OptionHost, name: string): unknown {
  return Reflect.get(state.ownOptions, name) ?? Reflect.get(state.options, name);
}

/** Adds to a copy of the table, so that the base class keeps its own. */
function registerAttribute(prototype: OptionHost, added: AttributeOption): void {
  const table = prototype.constructor as unknown as OptionTable;
  table.attributeOptions = new Map(table.attributeOptions).set(attributeOf(added.name), added);
}

/** An option whose attribute holds its value. */
export function option(prototype: OptionHost, name: string): void {
  const whenUnset = name === 'type' ? 'text' : '';
  registerAttribute(prototype, { name });
  Object.defineProperty(prototype, name, {
    get(this: OptionHost) {
      return getOption(this, name) ?? whenUnset;
    },
    set(this: OptionHost, value: unknown) {
      setOption(this, name, value);
    },
  });
}

/** An option that is on while its attribute is there. */
export function flag(prototype: OptionHost, name: string): void {
  registerAttribute(prototype, { name, isFlag: true });
  Object.defineProperty(prototype, name, {
    get(this: OptionHost) {
      return !!getOption(this, name);
    },
    set(this: OptionHost, value: unknown) {
      this.toggleAttribute(attributeOf(name), !!value);
    },
  });
}

/** An option that no attribute can spell. It reads as what was set here, without a model's. */
export function scriptOption(prototype: OptionHost, name: 'rules' | 'messages'): void {
  const whenUnset = name === 'rules' ? NONE : undefined;
  Object.defineProperty(prototype, name, {
    get(this: OptionHost) {
      return this.field.state.ownOptions[name] ?? whenUnset;
    },
    set(this: OptionHost, value: unknown) {
      this.setOption(name, value);
    },
  });
}
