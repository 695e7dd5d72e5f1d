import { rulesForEmptyValue } from '../rules/rule.js';
import { isBlank } from '../types/characters.js';
import { Definition, type DefinitionOptions, type Exactness } from './definition.js';
import { jsonKey } from './json.js';
import { isMissing } from './path.js';
import type { ValidationRun } from './validation-run.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface ChoiceOptions<Value = any> extends DefinitionOptions<Value> {
  /** The text shown for each value, by the value as a string. */
  labels?: Readonly<Record<string, string>>;
}

/** One of a fixed set of values. */
export class ChoiceDefinition<Value = unknown> extends Definition<Value, ChoiceOptions> {
  readonly values: readonly unknown[];
  readonly #valuesByJsonKey: Map<unknown, unknown>;
  readonly #needsJson: boolean;
  /** The values that need no further look. */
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

  /** The value that a control or a post gives as this text. */
  fromText(text: string): unknown {
    const found = this.values.find((value) => this.textOf(value) === text);
    return found ?? this.values.find((value) => String(value) === text);
  }

  /** What a control holds for a value: JSON, where plain text would not tell it from the others. */
  textOf(value: unknown): string {
    return this.#needsJson
      ? JSON.stringify(this.#valuesByJsonKey.get(jsonKey(value)) ?? value)
      : String(value);
  }

  read(input: unknown, run: ValidationRun): unknown {
    if (this.#alwaysValid.has(input)) return input;
    const { options } = this;
    const { rules, required } = options;
    const isUnchosen = typeof input === 'string' && isBlank(input);
    if (isMissing(input) || isUnchosen) {
      if (rules && !required) run.defer(rulesForEmptyValue(rules), null, options, false);
      return this.absent(run);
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

/**
 * What a control's text means. ASP.NET and Rails post a hidden "false" or "0" beside a checkbox.
 */
export const isYes = (text: unknown): boolean => !/^(false|0|off|no|)$/i.test(text as string);

/** True or false. As for a checkbox, `required` means true. */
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
