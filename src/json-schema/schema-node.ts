// The compiled form of a subschema, and helpers that walk it.
import { isContainer } from '../model/path.js';

export type JsonSchema = Record<string, unknown>;

/** Returns a copy without the keys whose value is undefined. */
export const withoutUndefined = (entries: object): JsonSchema =>
  Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined));

export const getOwn = (container: unknown, key: string): unknown =>
  isContainer(container) && Object.hasOwn(container, key) ? container[key] : undefined;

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

/** One compiled subschema. Its references are resolved, and its keywords follow draft 2020-12. */
export interface SchemaNode {
  readonly id: number;
  /** The subschema's JSON pointer, for errors about the schema itself. */
  readonly place: string;
  /** The subschema as it was written. Annotations such as `title` are read from here. */
  readonly source: JsonSchema;
  /** Whether several places refer to this node. Only then are its results cached. */
  isShared?: boolean;

  /** Empty for the schema `false`. */
  types?: readonly JsonType[];
  /** OpenAPI 3.0's `nullable`. It allows null whatever the other keywords say. */
  nullable?: boolean;
  /** The values that `enum` and `const` allow, keyed by `jsonKey`. */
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
  /** Set if each object in the union needs one of `tags` under `key`, which `node` describes. */
  discriminator?: { key: string; tags: ReadonlySet<unknown>; node: SchemaNode };
  not?: SchemaNode;
  if?: SchemaNode;
  /** The `then` keyword. It has another name so that the node does not look like a promise. */
  ifTrue?: SchemaNode;
  ifFalse?: SchemaNode;
}

/** The keywords that hold one subschema, and have the same name in a node. */
export const SINGLE_SUBSCHEMA_KEYWORDS = [
  'contains',
  'unevaluatedItems',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'not',
  'if',
] as const;

/** Creates the error for a keyword that is invalid or unsupported. */
export const keywordError = (keyword: string, place: string, reason = 'is not supported'): Error =>
  new Error(`JSON Schema: "${keyword}" at ${place} ${reason}.`);

/** Whether the node is the schema `false`, which no value passes. */
export const isFalseSchema = ({ types }: SchemaNode): boolean => types?.length === 0;

export const hasAnyKeyword = (node: SchemaNode, keywords: readonly (keyof SchemaNode)[]): boolean =>
  keywords.some((keyword) => node[keyword] !== undefined);

/** Returns the direct subschemas that always apply to the node's value: `$ref` and `allOf`. */
export const alwaysApplied = ({ ref, allOf = [] }: SchemaNode): SchemaNode[] =>
  ref ? [ref, ...allOf] : allOf;

/** Returns the direct subschemas that can apply to the node's value, in any branch. */
export function possiblyApplied(node: SchemaNode): SchemaNode[] {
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

/** Returns the nodes and every node that can be reached from them through `next`. */
export function reachableNodes(
  nodes: Iterable<SchemaNode>,
  next: (node: SchemaNode) => SchemaNode[],
): SchemaNode[] {
  const found = new Set(nodes);
  for (const node of found) next(node).forEach((each) => found.add(each));
  return [...found];
}

/** Returns the nodes and every node that they reach through `$ref` and `allOf`. */
export const withAlwaysApplied = (...nodes: SchemaNode[]): SchemaNode[] =>
  reachableNodes(nodes, alwaysApplied);

/** Returns the node's subschemas for the property with this key. */
export function nodesForKey(node: SchemaNode, key: string): SchemaNode[] {
  const own = node.properties?.get(key);
  const matching =
    node.patternProperties?.flatMap(([pattern, each]) => (pattern.test(key) ? each : [])) ?? [];
  const named = own ? [own, ...matching] : matching;
  return named.length === 0 && node.additionalProperties ? [node.additionalProperties] : named;
}

/** Returns the node's subschema for the item at this index. */
export const nodeForIndex = (node: SchemaNode, index: number): SchemaNode | undefined =>
  node.prefixItems?.[index] ?? node.items;

/** Returns a cache key that is equal for two lists of the same nodes in the same order. */
export const cacheKeyOf = (nodes: readonly SchemaNode[]): string =>
  nodes.map(({ id }) => id).join();

export const isNumeric = (type?: JsonType): type is 'integer' | 'number' =>
  type === 'integer' || type === 'number';

export function jsonTypeOf(value: unknown): JsonType | undefined {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (typeof value === 'number') {
    if (Number.isInteger(value)) return 'integer';
    return Number.isFinite(value) ? 'number' : undefined;
  }
  return JSON_TYPES.find((type) => type === typeof value);
}

export const allowsType = (types: readonly JsonType[], type?: JsonType): boolean =>
  !!type && (types.includes(type) || (type === 'integer' && types.includes('number')));

let lastId = 0;

/** Creates a node with a new id, either for the compiler to fill in or as a synthetic subschema. */
export const createSchemaNode = (keywords: Partial<SchemaNode>): SchemaNode => ({
  id: ++lastId,
  place: '',
  source: {},
  ...keywords,
});

export const copySchemaNode = (node: SchemaNode, changes: Partial<SchemaNode>): SchemaNode => ({
  ...node,
  ...changes,
  id: ++lastId,
});
