// Decorators that connect a property, and its attribute, to the field option of the same name. The
// properties are not Lit reactive properties, because validity must not wait for a render.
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

/** An element class, with its options by attribute name. */
export interface OptionTable {
  attributeOptions: Map<string, AttributeOption>;
}

const WITHOUT_DASH = ['minLength', 'maxLength', 'readOnly'];

/** Returns an option's attribute name, such as `show-errors`. Native attributes have no dashes. */
export function attributeNameOf(name: string): string {
  const kebabName = WITHOUT_DASH.includes(name) ? name : name.replace(/[A-Z]/g, '-$&');
  return kebabName.toLowerCase();
}

/** Sets an option and reflects it. A value that has no attribute form removes the attribute. */
export function setOption(host: OptionHost, name: string, value: unknown): void {
  host.field.state.update(() => {
    setAttribute(host, attributeNameOf(name), typeof value === 'number' ? `${value}` : value);
    host.setOption(name, value);
  });
}

function getOption({ field: { state } }: OptionHost, name: string): unknown {
  return Reflect.get(state.ownOptions, name) ?? Reflect.get(state.options, name);
}

/** Adds the option to a copy of the class's map, so that the base class's map stays unchanged. */
function registerAttribute(prototype: OptionHost, added: AttributeOption): void {
  const table = prototype.constructor as unknown as OptionTable;
  table.attributeOptions = new Map(table.attributeOptions).set(attributeNameOf(added.name), added);
}

/** Declares an option whose attribute holds its value. */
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

/** Declares a boolean option, which is true while its attribute is present. */
export function booleanOption(prototype: OptionHost, name: string): void {
  registerAttribute(prototype, { name, isFlag: true });
  Object.defineProperty(prototype, name, {
    get(this: OptionHost) {
      return !!getOption(this, name);
    },
    set(this: OptionHost, value: unknown) {
      this.toggleAttribute(attributeNameOf(name), !!value);
    },
  });
}

/** Declares an option with no attribute. The getter leaves out anything that a model supplies. */
export function propertyOnlyOption(prototype: OptionHost, name: 'rules' | 'messages'): void {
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
