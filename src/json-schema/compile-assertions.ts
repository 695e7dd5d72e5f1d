// Reads the keywords that hold no subschema, such as `type` and `minimum`, into a node.
import { jsonKey } from '../model/json-key.js';
import {
  JSON_TYPES,
  keywordError,
  type JsonSchema,
  type JsonType,
  type SchemaNode,
} from './schema-node.js';
import { compileSchemaPattern } from './schema-pattern.js';

export const NUMBER_KEYWORDS = [
  'minimum',
  'maximum',
  'multipleOf',
  'minLength',
  'maxLength',
  'minItems',
  'maxItems',
  'minContains',
  'maxContains',
  'minProperties',
  'maxProperties',
] as const;

export function readPropertyNames(value: unknown, keyword: string, place: string): string[] {
  if (Array.isArray(value) && value.every((each) => typeof each === 'string')) return value;
  throw keywordError(keyword, place, 'must be a list of names');
}

function readTypes({ type }: JsonSchema, place: string): JsonType[] | undefined {
  if (type === undefined) return undefined;
  const named = [type].flat() as JsonType[];
  if (named.every((each) => JSON_TYPES.includes(each))) return named;
  throw keywordError('type', place, `cannot be ${JSON.stringify(type)}`);
}

function readValues(schema: JsonSchema, place: string): SchemaNode['values'] {
  const hasConst = 'const' in schema;
  if (schema.enum === undefined && !hasConst) return undefined;
  const listed = schema.enum ?? [schema.const];
  if (!Array.isArray(listed)) throw keywordError('enum', place, 'must be a list');
  const entries = listed.map((value: unknown) => [jsonKey(value), value] as const);
  return new Map(entries.filter(([key]) => !hasConst || key === jsonKey(schema.const)));
}

/** In draft 4 and OpenAPI 3.0, the keyword is a boolean that makes the ordinary bound exclusive. */
function readExclusive(
  node: SchemaNode,
  keyword: 'exclusiveMinimum' | 'exclusiveMaximum',
  bound?: number,
): void {
  const given = node.source[keyword];
  if (given === true) node[keyword] = bound;
  else if (Number.isFinite(given)) node[keyword] = given as number;
  else if (given !== undefined && given !== false) {
    throw keywordError(keyword, node.place, 'must be a number');
  }
}

export function readAssertions(node: SchemaNode): void {
  const { source, place } = node;
  const { pattern, required } = source;
  node.types = readTypes(source, place);
  node.values = readValues(source, place);
  node.uniqueItems = source.uniqueItems === true;
  for (const keyword of NUMBER_KEYWORDS) {
    const value = source[keyword];
    if (value !== undefined && !Number.isFinite(value)) {
      throw keywordError(keyword, place, 'must be a number');
    }
    node[keyword] = value as number | undefined;
  }
  if (node.multipleOf! <= 0) throw keywordError('multipleOf', place, 'must be above 0');
  readExclusive(node, 'exclusiveMinimum', node.minimum);
  readExclusive(node, 'exclusiveMaximum', node.maximum);
  if (pattern !== undefined) node.pattern = compileSchemaPattern(pattern, 'pattern', place);
  // A boolean `required` is from draft 3, and is ignored.
  if (required !== undefined && typeof required !== 'boolean') {
    node.required = readPropertyNames(required, 'required', place);
  }
}
