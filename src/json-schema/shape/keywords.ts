// Reads a keyword across several subschemas that apply to the same value.
import {
  allowsType,
  hasAnyKeyword,
  JSON_TYPES,
  type JsonType,
  type SchemaNode,
} from '../schema-node.js';

/** Returns the keyword's value from the first node that has it. The outermost node comes first. */
export const annotation = (nodes: readonly SchemaNode[], keyword: string): unknown =>
  nodes.find(({ source }) => source[keyword] !== undefined)?.source[keyword];

/** Returns the types that every node allows, or undefined if no node declares a type. */
export function typesOf(nodes: readonly SchemaNode[]): JsonType[] | undefined {
  const declaredTypes = nodes.flatMap(({ types }) => (types ? [types] : []));
  const isAllowedByAll = (type: JsonType): boolean =>
    declaredTypes.every((types) => allowsType(types, type));
  const common = JSON_TYPES.filter(
    (type) => isAllowedByAll(type) && !(type === 'integer' && isAllowedByAll('number')),
  );
  return declaredTypes.length > 0 ? common : undefined;
}

export const propertiesOf = (nodes: readonly SchemaNode[]): string[] => [
  ...new Set(nodes.flatMap(({ properties }) => [...(properties?.keys() ?? [])])),
];

const TYPE_HINTS: [JsonType, (keyof SchemaNode)[]][] = [
  ['object', ['properties', 'patternProperties', 'additionalProperties', 'required']],
  ['array', ['items', 'prefixItems']],
  ['string', ['minLength', 'maxLength', 'pattern']],
  ['number', ['minimum', 'maximum', 'multipleOf']],
];

/** Returns the type that the keywords suggest, for a schema that declares none. */
export const hintedTypeOf = (nodes: readonly SchemaNode[]): JsonType | undefined =>
  TYPE_HINTS.find(([, keywords]) => nodes.some((node) => hasAnyKeyword(node, keywords)))?.[0];

/** Returns the values of the first `enum` or `const`, or none if there is no such keyword. */
export const listedValuesOf = (nodes: readonly SchemaNode[]): unknown[] => [
  ...(nodes.find(({ values }) => values)?.values!.values() ?? []),
];
