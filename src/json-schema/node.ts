export type JsonSchema = Record<string, unknown>;

/** The keywords that have a value. */
export const defined = (entries: object): JsonSchema =>
  Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined));

export const JSON_TYPES = [
  'string',
  'integer',
  'number',
  'boolean',
  'array',
  'object',
  'null',
] as const;

export type JsonType = (typeof JSON_TYPES)[number];

/** One subschema, checked, with its references resolved and in the terms of draft 2020-12. */
export interface SchemaNode {
  readonly id: number;
  /** Its JSON pointer, for messages about the schema. */
  readonly place: string;
  /** As it was written, for its annotations. */
  readonly source: JsonSchema;
  /** More than one way leads here, so its verdicts are worth keeping. */
  isShared?: boolean;

  /** Empty for the schema `false`. */
  types?: readonly JsonType[];
  /** OpenAPI 3.0's way to allow null, whatever else is said. */
  nullable?: boolean;
  /** Those of `enum` and `const`, by their `jsonKey`. */
  values?: ReadonlyMap<string | undefined, unknown>;

  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  pattern?: RegExp;

  prefixItems?: SchemaNode[];
  items?: SchemaNode;
  contains?: SchemaNode;
  unevaluatedItems?: SchemaNode;
  minItems?: number;
  maxItems?: number;
  minContains?: number;
  maxContains?: number;
  uniqueItems?: boolean;

  properties?: Map<string, SchemaNode>;
  patternProperties?: [RegExp, SchemaNode][];
  additionalProperties?: SchemaNode;
  unevaluatedProperties?: SchemaNode;
  propertyNames?: SchemaNode;
  minProperties?: number;
  maxProperties?: number;
  required?: readonly string[];
  dependentRequired?: [string, readonly string[]][];
  dependentSchemas?: Map<string, SchemaNode>;

  ref?: SchemaNode;
  allOf?: SchemaNode[];
  anyOf?: SchemaNode[];
  oneOf?: SchemaNode[];
  not?: SchemaNode;
  if?: SchemaNode;
  /** `then`, under a name that makes no promise of the node. */
  ifTrue?: SchemaNode;
  ifFalse?: SchemaNode;
}

/** The keywords that hold one subschema, and have the same name in a node. */
export const SINGLE = [
  'contains',
  'unevaluatedItems',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'not',
  'if',
] as const;

export const refusal = (keyword: string, place: string, reason = 'is not supported'): Error =>
  new Error(`JSON Schema: "${keyword}" at ${place} ${reason}.`);

export const isNever = ({ types }: SchemaNode): boolean => types?.length === 0;

/** The subschemas that always apply to the same value. */
export const alwaysApplied = ({ ref, allOf = [] }: SchemaNode): SchemaNode[] =>
  ref ? [ref, ...allOf] : allOf;

/** Those that may describe the same value. */
export function mayApply(node: SchemaNode): SchemaNode[] {
  const { anyOf = [], oneOf = [], ifTrue, ifFalse, dependentSchemas } = node;
  const all = [
    ...alwaysApplied(node),
    ...anyOf,
    ...oneOf,
    ifTrue,
    ifFalse,
    ...(dependentSchemas?.values() ?? []),
  ];
  return all.filter((each) => !!each);
}

/** The nodes, and all that `next` leads to from them. */
export function closure(
  nodes: Iterable<SchemaNode>,
  next: (node: SchemaNode) => SchemaNode[],
): SchemaNode[] {
  const found = new Set(nodes);
  for (const node of found) next(node).forEach((each) => found.add(each));
  return [...found];
}

/** The nodes, and all that always applies with them. */
export const fixedParts = (...nodes: SchemaNode[]): SchemaNode[] => closure(nodes, alwaysApplied);

/** What a node says of the value under a key. */
export function nodesForKey(node: SchemaNode, key: string): SchemaNode[] {
  const own = node.properties?.get(key);
  const matching =
    node.patternProperties?.flatMap(([pattern, each]) => (pattern.test(key) ? each : [])) ?? [];
  const named = own ? [own, ...matching] : matching;
  return named.length === 0 && node.additionalProperties ? [node.additionalProperties] : named;
}

/** What a node says of a list's item. */
export const nodeForIndex = (node: SchemaNode, index: number): SchemaNode | undefined =>
  node.prefixItems?.[index] ?? node.items;

/** The same for two lists of the same nodes. */
export const idOf = (nodes: readonly SchemaNode[]): string => nodes.map(({ id }) => id).join();

export const isNumeric = (type?: JsonType): type is 'integer' | 'number' =>
  type === 'integer' || type === 'number';

export function typeOf(value: unknown): JsonType | undefined {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (typeof value === 'number') {
    if (Number.isInteger(value)) return 'integer';
    return Number.isFinite(value) ? 'number' : undefined;
  }
  return JSON_TYPES.find((type) => type === typeof value);
}

export const allows = (types: readonly JsonType[], type?: JsonType): boolean =>
  !!type && (types.includes(type) || (type === 'integer' && types.includes('number')));

let lastId = 0;

/** A node that stands in no schema, or has yet to be filled. */
export const madeUp = (keywords: Partial<SchemaNode>): SchemaNode => ({
  id: ++lastId,
  place: '',
  source: {},
  ...keywords,
});
