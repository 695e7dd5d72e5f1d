// Creates the definition of a single field from the subschemas that apply to its value.
import { BooleanDefinition, ChoiceDefinition } from '../../model/choice.js';
import { cloneData } from '../../model/data.js';
import type { Definition, DefinitionOptions, Exactness } from '../../model/definition.js';
import { jsonKey } from '../../model/json-key.js';
import { isContainer, isMissing } from '../../model/path.js';
import { ValueDefinition, type ValueOptions } from '../../model/value.js';
import { toDecimal } from '../../types/number/decimal-math.js';
import { passes } from '../evaluate.js';
import { fieldTypeForFormat } from '../formats.js';
import { withAlwaysApplied, isNumeric, type JsonType, type SchemaNode } from '../schema-node.js';
import { encodingOf } from '../check-scalars.js';
import {
  DATE_CODEC,
  JSON_CODEC,
  choiceCodec,
  LINE_BREAK_CODEC,
  JSON_TEXT,
  TIME_OFFSET_CODEC,
  utcOffsetOf,
} from './codecs.js';
import { annotation } from './keywords.js';
import type { ActiveSubschemas } from './active-subschemas.js';

export type ShapeOptions = DefinitionOptions & Required<Exactness>;

/**
 * The control for a value. `raw` is a plain input for a time that the time field cannot show. A
 * field does not go back to `line` from another style, so that the control is not replaced while
 * the user types.
 */
export type ControlStyle = 'line' | 'lines' | 'raw' | 'json' | 'date';

const withSchemaInfo = (
  options: ShapeOptions,
  more: Partial<ShapeOptions['schemaInfo']>,
): ShapeOptions => ({
  ...options,
  schemaInfo: { ...options.schemaInfo, ...more },
});

function labelFor(value: unknown): string {
  if (!isContainer(value)) return value === '' ? '""' : String(value);
  const name = [value.title, value.label, value.name].find((each) => typeof each === 'string');
  return (
    name ??
    Object.values(value)
      .map((each) => (isContainer(each) ? JSON.stringify(each) : String(each)))
      .join(', ')
  );
}

/** Returns the values of an `enum` or `const` with their labels, or undefined if there is none. */
export function enumLabels({ nodes, listed }: ActiveSubschemas): Map<unknown, string> | undefined {
  const enumNodes = nodes.filter(({ values }) => values);
  const [variants] = listed;
  if (!variants && enumNodes.length === 0) return undefined;
  const labels = new Map<unknown, string>();
  for (const parts of variants?.map((variant) => withAlwaysApplied(variant)) ?? [enumNodes]) {
    const { values, source } = parts.find((node) => node.values)!;
    const names = (source.enumNames ?? source['x-enumNames'] ?? source['x-enum-varnames']) as
      unknown[] | undefined;
    const title = variants && values!.size === 1 ? annotation(parts, 'title') : undefined;
    for (const [index, [key, value]] of [...values!].entries()) {
      const isAllowed = value !== null && enumNodes.every((node) => node.values!.has(key));
      if (isAllowed) labels.set(value, labelFor(title ?? names?.[index] ?? value));
    }
  }
  return labels;
}

/** Whether the value is filled in, but is not among the choices that the schema lists. */
export function isUnlisted({ nodes, listed }: ActiveSubschemas, value: unknown): boolean {
  const enumNodes = nodes.filter(({ values }) => values);
  const [variants] = listed;
  if (isMissing(value) || value === '' || (!variants && enumNodes.length === 0)) return false;
  const key = jsonKey(value);
  const lists = (variant: SchemaNode): boolean =>
    withAlwaysApplied(variant).some(({ values }) => values?.has(key));
  return (
    !enumNodes.every(({ values }) => values!.has(key)) || (!!variants && !variants.some(lists))
  );
}

/** Adds a value that the schema does not list, so that the select can show it with its error. */
export function addUnlisted(labels: Map<unknown, string>, value: unknown): void {
  const label = labelFor(value);
  const isTaken = [...labels.values()].includes(label);
  labels.set(cloneData(value), isTaken ? JSON.stringify(value) : label);
}

export function createChoiceDefinition(
  values: Map<unknown, string>,
  options: ShapeOptions,
  isRendered: boolean,
): ChoiceDefinition {
  const unlabeled = new ChoiceDefinition([...values.keys()], options);
  const labels = Object.fromEntries(
    [...values].map(([value, label]) => [unlabeled.textOf(value), label]),
  );
  return unlabeled.with({
    ...withSchemaInfo(options, { codec: isRendered ? choiceCodec(unlabeled) : undefined }),
    labels,
  });
}

export function controlStyleFor(
  type: JsonType | undefined,
  nodes: SchemaNode[],
  value: unknown,
): ControlStyle {
  if (value instanceof Date || annotation(nodes, 'x-date')) return 'date';
  const matchesType = typeof value === (type === 'integer' ? 'number' : type);
  const isUnsafeNumber =
    typeof value === 'number' ? Math.abs(value) > Number.MAX_SAFE_INTEGER : false;
  if (!type || isUnsafeNumber || (!isMissing(value) && !matchesType)) return 'json';
  const format = annotation(nodes, 'format');
  if (
    (typeof value === 'string' && /[\n\r]/.test(value)) ||
    /^(textarea|multi-?line|markdown|html)$/.test(String(format))
  ) {
    return 'lines';
  }
  const hasTime = format === 'date-time' || format === 'time';
  return hasTime && !isMissing(value) && !TIME_OFFSET_CODEC.toField(value) ? 'raw' : 'line';
}

export const createJsonDefinition = (options: ShapeOptions): Definition =>
  new ValueDefinition({
    ...withSchemaInfo(options, { codec: JSON_CODEC, isJson: true }),
    type: JSON_TEXT,
    multiline: true,
  });

/**
 * `isRendered` is true if `<model-form>` renders the control. Otherwise the page supplies the
 * element, which posts its own value. That value must keep the schema's format, so it gets no
 * codec.
 */
function textDefinition(
  nodes: SchemaNode[],
  options: ShapeOptions,
  controlStyle: ControlStyle,
  isRendered: boolean,
): Definition {
  const format = annotation(nodes, 'format');
  const encoding = nodes.map(encodingOf).find(Boolean);
  if (encoding && isRendered) {
    const accept = annotation(nodes, 'contentMediaType') as string | undefined;
    return new ValueDefinition(withSchemaInfo(options, { encoding, accept }));
  }
  if (isRendered && controlStyle === 'line' && (format === 'date-time' || format === 'time')) {
    const type = format === 'time' ? 'time' : 'datetime';
    return new ValueDefinition({
      ...withSchemaInfo(options, { codec: TIME_OFFSET_CODEC, suffixFor }),
      type,
    });
  }
  const type = format === 'date' || format === 'password' ? format : fieldTypeForFormat(format);
  if (controlStyle === 'lines' && isRendered) {
    return new ValueDefinition({
      ...withSchemaInfo(options, { codec: LINE_BREAK_CODEC }),
      multiline: true,
    });
  }
  return new ValueDefinition({ ...options, type });
}

/** Returns the limits that a field uses while the user types, as for a counter or a stepper. */
export function limitsOf(nodes: SchemaNode[], type?: JsonType): ValueOptions {
  function strictest(
    keyword: 'minimum' | 'maximum' | 'maxLength',
    pick: typeof Math.min,
  ): number | undefined {
    const limits = nodes.flatMap((node) => node[keyword] ?? []);
    return limits.length > 0 ? pick(...limits) : undefined;
  }
  function toLimit(number: number | undefined, round: typeof Math.ceil): string | undefined {
    if (number === undefined || Math.abs(number) > Number.MAX_SAFE_INTEGER) return undefined;
    return toDecimal(`${type === 'integer' ? round(number) : number}`);
  }
  if (type === 'string') return { maxLength: strictest('maxLength', Math.min) };
  if (!isNumeric(type)) return {};
  return {
    min: toLimit(strictest('minimum', Math.max), Math.ceil),
    max: toLimit(strictest('maximum', Math.min), Math.floor),
  };
}

function suffixFor(value: unknown): string | undefined {
  return utcOffsetOf(value)?.replace(/^z?/i, 'UTC');
}

export function createOptionalBoolean(nodes: SchemaNode[], options: ShapeOptions): Definition {
  const optionalBoolean = { storesFalse: nodes.every((node) => passes(node, false)) };
  // The definition changes when the value is set or unset, so that the Clear button comes and goes.
  return new BooleanDefinition(withSchemaInfo(options, { optionalBoolean, isDynamic: true }));
}

export function createLeafDefinition(
  type: JsonType | undefined,
  nodes: SchemaNode[],
  options: ShapeOptions,
  controlStyle: ControlStyle,
  isRendered: boolean,
): Definition {
  if (controlStyle === 'date') {
    return new ValueDefinition({ ...withSchemaInfo(options, { codec: DATE_CODEC }), type: 'date' });
  }
  if (controlStyle === 'json' && isRendered) return createJsonDefinition(options);
  if (type === 'boolean') return new BooleanDefinition(options);
  if (isNumeric(type)) return new ValueDefinition({ ...options, type });
  return textDefinition(nodes, options, controlStyle, isRendered);
}
