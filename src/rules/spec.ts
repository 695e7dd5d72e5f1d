import { entryLoader } from '../entry-loader.js';
import { memo } from '../memo.js';
import type { ErrorCode } from '../messages/error-codes.js';
import type { ConfigError } from '../messages/problem.js';
import { compareDecimals, toDecimal } from '../types/number/decimal-math.js';
import type { FieldType } from '../types/field-type.js';
import { typeRegistry, getFieldType } from '../types/registry.js';
import { text } from '../types/text.js';
import { constraintsOf, type Constraint, type Limits } from './constraints.js';
import { compilePattern } from './pattern.js';

/** The options that decide how text is parsed and which values pass. */
export interface SpecOptions {
  /** The name of a built-in type or of one from `defineType()`. */
  type?: string | FieldType;
  /** The field must have a value. White space alone counts as missing. */
  required?: boolean;
  /** The minimum length, in code points. */
  minLength?: number | string;
  /** The maximum length, in code points. Longer text gets an error, and is never cut. */
  maxLength?: number | string;
  /** The lowest value, in canonical form. A date, datetime or month also takes `today`. */
  min?: number | string;
  /** The highest value, in canonical form. A date, datetime or month also takes `today`. */
  max?: number | string;
  /**
   * The step between allowed values, counted from `min` or else from zero. It is in days for a date
   * and in seconds for a time.
   */
  step?: number | string;
  /** The maximum number of fraction digits. */
  scale?: number | string;
  /** The currency of an amount, as an ISO 4217 code. */
  currency?: string;
  /** Shows a number without group separators, as for a year or a port. */
  noGrouping?: boolean;
  /** A regular expression that must match the whole value. */
  pattern?: string | RegExp;
  /** The schemes that a `url` may have, in place of `http https`. */
  protocols?: string | readonly string[];
  /** The country of a `phone` number in national form, such as `GB`; by default the locale's. */
  region?: string;
  /** As on an input. With `cc-exp`, a `month` takes a year of two digits. */
  autocomplete?: string;
  /** @internal The control is a textarea. */
  multiline?: boolean;
}

/**
 * A field's type and constraints, compiled from its options. Fields with equal options share one.
 */
export interface Spec extends Limits {
  readonly required: boolean;
  readonly multiline: boolean;
  readonly constraints: readonly Constraint[];
  /** The options that cannot be used, such as `min="soon"`. */
  readonly mistakes: readonly ConfigError[];
}

const SPEC_OPTIONS = [
  'type',
  'required',
  'minLength',
  'maxLength',
  'min',
  'max',
  'step',
  'scale',
  'currency',
  'noGrouping',
  'pattern',
  'protocols',
  'region',
  'autocomplete',
] as const;

/** Parses the text of an option. Returns false, null or undefined if the text is invalid. */
type OptionParser<Value> = (given: string) => Value | false | null | undefined;

const parseCount: OptionParser<number> = (given) => /^\d+$/.test(given) && +given;
const parseCurrencyCode: OptionParser<string> = (given) => /^[a-z]{3}$/i.test(given) && given;
const parseSchemes: OptionParser<string[]> = (given) =>
  given.toLowerCase().match(/[a-z][a-z\d+.-]*/g);

function parseStep(given: string): string | undefined {
  const size = toDecimal(given);
  return size && compareDecimals(size, '0') > 0 ? size : undefined;
}

const LOADING_TYPE: FieldType = { parse: () => undefined, isLoading: true };

const findType: OptionParser<FieldType> = (name) =>
  getFieldType(name) ?? (entryLoader.isLoading?.(`types/${name.toLowerCase()}`) && LOADING_TYPE);

function configErrorFor(name: keyof SpecOptions, value: unknown): ConfigError {
  const attribute = name.toLowerCase();
  const hasOwnCode = !['currency', 'protocols', 'region'].includes(name);
  return { attribute, value, code: hasOwnCode ? (attribute as ErrorCode) : 'type' };
}

/** Adds each option that cannot be used to `configErrors`. */
function parseLimits(options: SpecOptions, locale: string, configErrors: ConfigError[]): Limits {
  function parseOption<Value>(
    name: keyof SpecOptions,
    parse: OptionParser<Value>,
  ): Value | undefined {
    const given = options[name] ?? '';
    if (given === '') return undefined;
    const value = parse(`${given as string}`.trim());
    if (value || value === 0) return value;
    configErrors.push(configErrorFor(name, given));
    return undefined;
  }
  const type =
    typeof options.type === 'object' ? options.type : (parseOption('type', findType) ?? text);
  const { line } = type;
  const todayLimits: ('min' | 'max')[] = [];
  const parseBound = (name: 'min' | 'max'): string | undefined =>
    parseOption(name, (given) => {
      if (given === 'today' && type.today?.(name, options.step)) todayLimits.push(name);
      else if (type.canonical) return line && type.canonical(given);
      return line && given;
    });
  const parseRegion: OptionParser<string> = (given) =>
    (type.knowsRegion?.(given.toUpperCase()) ?? /^[a-z]{2}$/i.test(given)) && given;
  return {
    type,
    locale,
    minLength: parseOption('minLength', parseCount),
    maxLength: parseOption('maxLength', parseCount),
    min: parseBound('min'),
    max: parseBound('max'),
    todayLimits,
    step:
      options.step === 'any' ? undefined : parseOption('step', (given) => line && parseStep(given)),
    scale: parseOption('scale', (given) => line && !line.temporal && parseCount(given)),
    currency: parseOption('currency', parseCurrencyCode),
    noGrouping: options.noGrouping,
    pattern: parseOption('pattern', () => compilePattern(options.pattern!)),
    protocols: parseOption('protocols', parseSchemes),
    region: parseOption('region', parseRegion),
    autocomplete: options.autocomplete,
  };
}

function compileSpec(options: SpecOptions, locale: string): Spec {
  const configErrors: ConfigError[] = [];
  const limits = parseLimits(options, locale, configErrors);
  // A spec is cached, so it looks up the day each time that it is asked.
  for (const name of limits.todayLimits!) {
    Object.defineProperty(limits, name, { get: () => limits.type.today!(name) });
  }
  return Object.assign(limits, {
    required: !!options.required,
    multiline: !!options.multiline,
    constraints: constraintsOf(limits),
    // Only the real type can tell whether an option such as `min` can be used.
    mistakes: limits.type.isLoading ? [] : configErrors,
  });
}

/**
 * Part of the cache key, because `defineType()` can replace a fallback type under the same name.
 */
let registryVersion = 0;
typeRegistry.listeners.add(() => registryVersion++);

function cacheKey(options: SpecOptions, locale: string): string {
  let key = `${registryVersion} ${locale} ${typeof options.pattern} ${!!options.multiline}`;
  for (const name of SPEC_OPTIONS) {
    if (options[name] !== undefined) key += `\0${name}=${(options[name] ?? '') as string}`;
  }
  return key;
}

const cachedSpec = memo((_key, options: SpecOptions, locale: string) =>
  compileSpec(options, locale),
);

/** Returns the spec for the options. Specs are cached, unless `type` is an object or unknown. */
export function specOf(options: SpecOptions, locale: string): Spec {
  const { type } = options;
  // An unknown type stays out of the cache, since defineType() may still add it.
  const isNamed = !type || (typeof type === 'string' && getFieldType(type));
  return isNamed
    ? cachedSpec(cacheKey(options, locale), options, locale)
    : compileSpec(options, locale);
}
