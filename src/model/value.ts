// A model names its types, and cannot know which entries the app has loaded.
import type { CustomSlots } from '../mask/syntax.js';
import { configProblem } from '../rules/check-constraints.js';
import { isEmptyText, limitProblem } from '../rules/reading.js';
import { rulesForEmptyValue, type Rule } from '../rules/rule.js';
import { specOf, type Spec, type SpecOptions } from '../rules/spec.js';
import { Definition, type DefinitionOptions, type Exactness } from './definition.js';
import { maskRule } from './mask-rule.js';
import { isMissing } from './path.js';
import { readInput } from './read-input.js';
import type { ValidationRun } from './validation-run.js';
import { shortCut, type ShortCut } from './short-cut.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export interface ValueOptions<Value = any> extends DefinitionOptions<Value>, SpecOptions {
  /** The key of another field of the same object that this one must equal. */
  equals?: string;
  /** Text must fill this mask. For another type it only guides the typing. */
  mask?: string;
  customMask?: CustomSlots;
  maskPlaceholder?: string;
  unmask?: boolean;
  /** Makes `<model-form>` draw a textarea. */
  multiline?: boolean;
  placeholder?: string;
  mode?: 'normal' | 'forced' | 'dynamic';
  showErrors?: 'blur' | 'input' | 'always';
  updateOn?: 'input' | 'blur' | 'explicit';
  keepFocus?: boolean;
  dial?: boolean;
  /** The names of behaviors for its field, such as `'clear counter'`. */
  behaviors?: string | readonly string[];
}

/** The types whose value is the text as the mask spells it. */
const MASKED_VALUE_TYPES: unknown[] = ['text', 'password', 'tel', 'letters'];

/** A value of one of the field types, judged by the same spec as a tag with these options. */
export class ValueDefinition<Value = unknown> extends Definition<Value, ValueOptions> {
  /** The options' rules, and the one that stands for a mask. */
  readonly rules: readonly Rule[];
  #spec?: Spec;
  #locale?: string;
  #fastPath?: ShortCut;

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
    // With a mistake it is compiled again, since defineType() may have mended it.
    this.#locale = spec.mistakes.length === 0 ? locale : undefined;
    this.#fastPath = shortCut(spec);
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
    return isEmptyText(input, spec) && !limitProblem(input, spec);
  }

  #parseAndValidate(input: unknown, spec: Spec, run: ValidationRun): unknown {
    const { options, rules } = this;
    if (spec.mistakes.length > 0) return run.fail(configProblem(spec.mistakes[0]!), options);
    if (this.#isEmpty(input, spec)) {
      if (rules.length > 0 && !options.required)
        run.defer(rulesForEmptyValue(rules), null, options, false);
      return this.absent(run);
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
