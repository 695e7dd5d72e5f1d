import { rulesForEmptyValue } from '../rules/rule.js';
import { isBlank } from '../types/characters.js';
import { Definition, type DefinitionOptions, type Exactness } from './definition.js';
import { jsonKey } from './json-key.js';
import { isMissing } from './path.js';
import type { ValidationRun } from './validation-run.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface ChoiceOptions<Value = any> extends DefinitionOptions<Value> {
  /** The label of each value, keyed by the value as a string. */
  labels?: Readonly<Record<string, string>>;
}

/** One of a fixed set of values. */
export class ChoiceDefinition<Value = unknown> extends Definition<Value, ChoiceOptions> {
  readonly values: readonly unknown[];
  readonly #valuesByJsonKey: Map<unknown, unknown>;
  readonly #needsJson: boolean;
  /** The values that are valid without any further check. */
  readonly #alwaysValid: Set<unknown>;

  constructor(values: readonly unknown[], options: ChoiceOptions & Exactness) {
    super(options);
    this.values = values;
    this.#valuesByJsonKey = new Map(values.map((value) => [jsonKey(value), value]));
    const texts = new Set(
      values.map((value) => (typeof value === 'object' ? '' : value)).map(String),
    );
    this.#needsJson = !!options.schemaInfo && (texts.has('') || texts.size < values.length);
    const isFilled = (value: unknown): boolean => typeof value !== 'string' || !isBlank(value);
    this.#alwaysValid = new Set(options.rules ? [] : values.filter(isFilled));
  }

  with(options: Partial<ChoiceOptions & Exactness>): ChoiceDefinition<Value> {
    return new ChoiceDefinition(this.values, { ...this.options, ...options });
  }

  /** Returns the value that this text from a control or a form post stands for. */
  fromText(text: string): unknown {
    const found = this.values.find((value) => this.textOf(value) === text);
    return found ?? this.values.find((value) => String(value) === text);
  }

  /** Returns a control's text for a value. Uses JSON if plain text could be ambiguous. */
  textOf(value: unknown): string {
    return this.#needsJson
      ? JSON.stringify(this.#valuesByJsonKey.get(jsonKey(value)) ?? value)
      : String(value);
  }

  /** Returns the text that a form shows for a value. */
  labelOf(value: unknown): string {
    const { labels = {} } = this.options;
    const text = this.textOf(value);
    return Object.hasOwn(labels, text) ? labels[text]! : `${(value ?? '') as string}`;
  }

  read(input: unknown, run: ValidationRun): unknown {
    if (this.#alwaysValid.has(input)) return input;
    const { options } = this;
    const { rules, required } = options;
    const isUnchosen = typeof input === 'string' && isBlank(input);
    if (isMissing(input) || isUnchosen) {
      if (rules && !required) run.defer(rulesForEmptyValue(rules), null, options, false);
      return this.validateMissing(run);
    }
    if (!this.#has(input)) return run.fail({ code: 'type', key: 'type.choice' }, options);
    if (rules) run.defer(rules, input, options, false);
    return input;
  }

  #has(input: unknown): boolean {
    if (this.values.includes(input)) return true;
    const key = jsonKey(input);
    return key !== undefined && this.#valuesByJsonKey.has(key);
  }
}

/** A boolean. As for a checkbox, `required` means that the value must be true. */
export class BooleanDefinition extends Definition<boolean> {
  with(options: Partial<DefinitionOptions & Exactness>): BooleanDefinition {
    return new BooleanDefinition({ ...this.options, ...options });
  }

  read(input: unknown, run: ValidationRun): unknown {
    const { options } = this;
    const { rules, required } = options;
    const missing = isMissing(input);
    if (!missing && typeof input !== 'boolean') return run.fail({ code: 'type' }, options);
    if (!input && required) run.fail({ code: 'required', key: 'required.tick' }, options);
    else if (rules) run.defer(input ? rules : rulesForEmptyValue(rules), !!input, options, false);
    return !!input;
  }
}
