import type { CustomSlots } from '../mask/syntax.js';
import type { ConfigError, Problem } from '../messages/problem.js';
import { configProblem } from '../rules/check-constraints.js';
import { isEmptyText, textLimitProblem } from '../rules/reading.js';
import { rulesForEmptyValue, toRuleFailure, type Rule } from '../rules/rule.js';
import { specOf, type Spec, type SpecOptions } from '../rules/spec.js';
import { addOns, logMissingImport, missingAddOnProblem } from './add-ons.js';
import { Definition, type DefinitionOptions, type Exactness } from './definition.js';
import { isMissing } from './path.js';
import { readInput } from './read-input.js';
import type { ValidationRun } from './validation-run.js';
import { fastPathFor, type FastPath } from './fast-path.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface ValueOptions<Value = any> extends DefinitionOptions<Value>, SpecOptions {
  /** The key of another field in the same object. This field must have the same value. */
  equals?: string;
  /**
   * A `text`, `password`, `tel` or `letters` value must fill this mask. For other types the mask
   * only guides the typing.
   */
  mask?: string;
  /** Defines more slot characters for `mask`, each with a regex, such as `5:[1-5],c:[a-c]`. */
  customMask?: CustomSlots;
  /** The character shown in an empty slot of `mask`; `_` by default. */
  maskPlaceholder?: string;
  /** Makes the value hold only the characters entered, without the mask's fixed characters. */
  unmask?: boolean;
  /** Makes `<model-form>` render a textarea. */
  multiline?: boolean;
  placeholder?: string;
  /**
   * For invalid text: `normal` flags it, `forced` clears it on blur, `dynamic` refuses the edit.
   */
  mode?: 'normal' | 'forced' | 'dynamic';
  /** When the field starts to show its errors. */
  showErrors?: 'blur' | 'input' | 'always';
  /** When the field writes its value to the bound data. */
  updateOn?: 'input' | 'blur' | 'explicit';
  /** Turns on the `keepFocus()` behavior, which returns the focus to a field left invalid. */
  keepFocus?: boolean;
  /** Turns on the `dial()` behavior, which steps the value by arrow keys and the wheel. */
  dial?: boolean;
  /** The names of behaviors for its field, such as `'clear counter'`. */
  behaviors?: string | readonly string[];
}

/** The types whose value is the masked text itself. */
const MASKED_VALUE_TYPES: unknown[] = ['text', 'password', 'tel', 'letters'];

function maskRule(mask: string, customMask?: CustomSlots, unmask?: boolean): Rule<string> {
  let check = addOns.maskRule?.(mask, customMask, unmask);
  return (text, context) => {
    check ??= addOns.maskRule?.(mask, customMask, unmask);
    return check ? check(text, context) : toRuleFailure(missingAddOnProblem('mask', 'A mask'));
  };
}

function reportConfigError(error: ConfigError): Problem {
  if (error.attribute === 'type') {
    const name = `${error.value as string}`.toLowerCase();
    logMissingImport(`Unless defineType() defines it, the type "${name}"`, `types/${name}.js`);
  }
  return configProblem(error);
}

/** A value of one of the field types. An element with the same options uses the same spec. */
export class ValueDefinition<Value = unknown> extends Definition<Value, ValueOptions> {
  /** The rules from the options, preceded by the mask's rule if there is one. */
  readonly rules: readonly Rule[];
  #spec?: Spec;
  #locale?: string;
  #fastPath?: FastPath;

  constructor(options: ValueOptions & Exactness) {
    super(options);
    const { mask, customMask, unmask, type = 'text', rules = [] } = options;
    const isMasked = mask && MASKED_VALUE_TYPES.includes(type);
    this.rules = isMasked ? [maskRule(mask, customMask, unmask), ...rules] : [...rules];
  }

  with(options: Partial<ValueOptions & Exactness>): ValueDefinition<Value> {
    return new ValueDefinition({ ...this.options, ...options });
  }

  specFor(locale: string): Spec {
    if (this.#locale === locale) return this.#spec!;
    const spec = specOf(this.options, locale);
    this.#spec = spec;
    // A spec with a `ConfigError` is not cached, since a later `defineType()` may fix the error.
    this.#locale = spec.mistakes.length === 0 ? locale : undefined;
    this.#fastPath = fastPathFor(spec);
    return spec;
  }

  read(input: unknown, run: ValidationRun): unknown {
    const spec = this.specFor(run.locale);
    const problems = this.#fastPath?.(input);
    const value = problems ? input : this.#parseAndValidate(input, spec, run);
    if (problems?.length) {
      for (const problem of problems) run.fail(problem, this.options);
    }
    if (this.rules.length > 0 && !isMissing(value)) {
      run.defer(this.rules, value, this.options, false);
    }
    return value;
  }

  #isEmpty(input: unknown, spec: Spec): boolean {
    if (typeof input !== 'string') return isMissing(input);
    return isEmptyText(input, spec) && !textLimitProblem(input, spec);
  }

  #parseAndValidate(input: unknown, spec: Spec, run: ValidationRun): unknown {
    const { options, rules } = this;
    if (spec.mistakes.length > 0) return run.fail(reportConfigError(spec.mistakes[0]!), options);
    if (this.#isEmpty(input, spec)) {
      if (rules.length > 0 && !options.required) {
        run.defer(rulesForEmptyValue(rules), null, options, false);
      }
      return this.validateMissing(run);
    }
    const { value, problem } = readInput(input, spec);
    if (problem) run.fail(problem, options);
    if (problem && !value) return null;
    for (const constraint of spec.constraints) {
      const failed = constraint.check(value, value);
      if (failed) run.fail(failed, options);
    }
    return spec.type.typed ? spec.type.typed(value) : value;
  }
}
