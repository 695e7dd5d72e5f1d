// Converts a field's options to the JSON Schema keywords of a string or a number.
import type { ValueDefinition } from '../model/value.js';
import type { CompiledPattern } from '../rules/pattern.js';
import type { Spec } from '../rules/spec.js';
import {
  compareDecimals,
  floorToStep,
  toDecimal,
  trimZeros,
} from '../types/number/decimal-math.js';
import { withoutUndefined, type JsonSchema } from './schema-node.js';

/** The standard keywords, and the options that only `x-field` can hold. */
export type SchemaAndExtension = [standard: JsonSchema, extension: JsonSchema];

/** Is called with each rule that the standard keywords cannot express. */
export type ReportLoss = (rule: string) => void;

/** For each field type, the standard keywords that come closest to it. */
const TYPE_KEYWORDS: Record<string, JsonSchema> = {
  email: { format: 'email' },
  url: { format: 'uri' },
  date: { format: 'date' },
  password: { format: 'password' },
  decimal: { pattern: '^-?\\d+(\\.\\d+)?$' },
  percent: { pattern: '^-?\\d+(\\.\\d+)?$' },
  month: { pattern: '^\\d{4}-\\d\\d$' },
  time: { pattern: '^\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?$' },
  datetime: { pattern: '^\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?$' },
};

/** Returns undefined if the regex needs a flag, because a schema's `pattern` cannot have flags. */
function portablePattern({ source, flags }: CompiledPattern): string | undefined {
  const usesSets = flags.includes('v') && /--|&&/.test(source);
  if (usesSets || /[is]/.test(flags)) return undefined;
  try {
    return new RegExp(`^(?:${source})$`, 'u').source;
  } catch {
    return undefined;
  }
}

/** Returns undefined if a float cannot hold the number exactly. */
const toExactNumber = (value?: string): number | undefined =>
  value && toDecimal(`${+value}`) === trimZeros(value) ? +value : undefined;

function numberKeywords({ min, max, step }: Spec): JsonSchema {
  const countsFromZero = !min || !step || compareDecimals(floorToStep(min, '0', step), min) === 0;
  return {
    minimum: toExactNumber(min),
    maximum: toExactNumber(max),
    multipleOf: countsFromZero ? toExactNumber(step) : undefined,
  };
}

function textKeywords({ options }: ValueDefinition, spec: Spec): JsonSchema {
  const { type = 'text', required } = options;
  const typeKeywords = TYPE_KEYWORDS[type as string] ?? {};
  const rejectsBlank = required && !typeKeywords.format;
  const pattern = spec.pattern && portablePattern(spec.pattern);
  return {
    ...(rejectsBlank && { pattern: '\\S' }),
    ...typeKeywords,
    minLength: spec.minLength,
    maxLength: spec.maxLength,
    ...(pattern && { pattern }),
  };
}

/** Returns the limits that the keywords in `standard` do not express. */
function nonStandardLimits(
  { options }: ValueDefinition,
  spec: Spec,
  standard: JsonSchema,
): JsonSchema {
  const unlessStandard = (keyword: string, value: unknown): unknown =>
    keyword in standard ? undefined : value;
  const limit = (name: 'min' | 'max'): string | undefined =>
    spec.todayLimits?.includes(name) ? 'today' : spec[name];
  return withoutUndefined({
    min: unlessStandard('minimum', limit('min')),
    max: unlessStandard('maximum', limit('max')),
    step: unlessStandard('multipleOf', spec.step),
    minLength: unlessStandard('minLength', spec.minLength),
    maxLength: unlessStandard('maxLength', spec.maxLength),
    scale: spec.scale,
    protocols: spec.protocols,
    equals: options.equals,
    mask: options.mask,
  });
}

export function describeValue(
  definition: ValueDefinition,
  reportLoss: ReportLoss,
): SchemaAndExtension {
  const { type = 'text', customMask, unmask, multiline, currency } = definition.options;
  const spec = definition.specFor('en');
  const isNumber = spec.type.typed === Number;
  const standard = withoutUndefined(
    isNumber
      ? { type, ...numberKeywords(spec) }
      : { type: 'string', ...textKeywords(definition, spec) },
  );
  const rest = nonStandardLimits(definition, spec, standard);
  for (const name of Object.keys(rest)) reportLoss(name);
  if (spec.pattern && (isNumber || !portablePattern(spec.pattern))) reportLoss('pattern');
  const isTypeExpressed = isNumber || standard.format || type === 'text' || type === 'decimal';
  if (!isTypeExpressed) reportLoss('type');
  const extension = withoutUndefined({
    type: typeof type === 'string' ? type : undefined,
    ...rest,
    minLength: spec.minLength,
    pattern: spec.pattern?.source,
    flags: spec.pattern?.flags,
    currency,
    noGrouping: spec.noGrouping,
    region: spec.region,
    behaviors: definition.options.behaviors,
    unmask,
    multiline,
    customMask: typeof customMask === 'string' ? customMask : undefined,
  });
  return [standard, extension];
}
