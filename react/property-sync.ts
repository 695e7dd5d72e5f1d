import { setAttribute } from '../src/dom/attributes.js';
import { isPlain } from '../src/model/path.js';
import type { Rule } from '../src/rules/rule.js';
import { ControlledValue, type EditHandlers } from './controlled-value.js';
import type { ElementDescriptor, Props } from './element-descriptor.js';
import { isFieldElement, isTextFieldElement } from './element-guards.js';
import { holdPlainSubmits } from './plain-submit.js';
import { StableRules } from './stable-rules.js';

/** These props are set last, because their meaning depends on the other props. */
const SET_LAST = ['data', 'defaultValue', 'value'];

/** These props are compared by identity. Other arrays and plain objects are compared shallowly. */
const COMPARED_BY_IDENTITY = ['data', 'model', 'services'];

const isLiteral = (value: unknown): value is Props => Array.isArray(value) || isPlain(value);

/** Compares arrays and plain objects shallowly, since each render creates inline ones anew. */
function isUnchanged(name: string, value: unknown, old: unknown): boolean {
  if (Object.is(value, old)) return true;
  if (COMPARED_BY_IDENTITY.includes(name) || !isLiteral(value) || !isLiteral(old)) return false;
  return Object.keys({ ...value, ...old }).every((key) => value[key] === old[key]);
}

/** Keeps an element's properties in step with its component's props. */
export class PropertySync {
  readonly #element: HTMLElement;
  readonly #description: ElementDescriptor;
  readonly #rules = new StableRules();
  readonly #controlledValue?: ControlledValue;
  #appliedProps: Props = {};

  constructor(element: HTMLElement, description: ElementDescriptor) {
    this.#element = element;
    this.#description = description;
    if (isTextFieldElement(element)) this.#controlledValue = new ControlledValue(element);
  }

  /** `handlers` has the app's listeners for edits. */
  apply(nextProps: Props, handlers: EditHandlers): void {
    const element = this.#element;
    if (this.#controlledValue) this.#controlledValue.handlers = handlers;
    if (nextProps.rules && isFieldElement(element)) holdPlainSubmits(element);
    const props = {
      ...nextProps,
      rules: nextProps.rules && this.#rules.stabilize(nextProps.rules as Rule[]),
    } as Props;
    const changed = Object.keys({ ...this.#appliedProps, ...props })
      .filter((name) => !isUnchanged(name, props[name], this.#appliedProps[name]))
      .sort((a, b) => SET_LAST.indexOf(a) - SET_LAST.indexOf(b));
    this.#appliedProps = props;
    if (changed.length === 0) return;

    const setAll = (): void => changed.forEach((name) => this.#set(name, props[name]));
    // Set all props in one update. Otherwise `min` could be checked before `type` is set.
    if (isFieldElement(element)) element.field.state.update(setAll);
    else setAll();
    this.#controlledValue?.applyProp(props.value);
  }

  #set(name: string, value: unknown): void {
    const element = this.#element;
    if (name === 'value' && this.#controlledValue) return;
    const attribute = this.#description.attributeFor(name);
    const isUnset = value === undefined || value === null;
    if (name === 'form') return setAttribute(element, name, value);
    if (isUnset && attribute && element.hasAttribute(attribute)) element.removeAttribute(attribute);
    else Reflect.set(element, name, value ?? (name === 'rules' ? [] : undefined));
  }
}
