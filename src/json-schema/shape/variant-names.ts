// Names the variants of a union, so that each name differs from the others.
import { append } from '../../append.js';
import type { VariantName } from '../../model/schema-info.js';
import { withAlwaysApplied, type SchemaNode } from '../schema-node.js';
import { annotation, hintedTypeOf, listedValuesOf, propertiesOf, typesOf } from './keywords.js';
import { acceptsOnlyNull, constantTagsOf, referredName } from './variants.js';

const MAX_LISTED = 3;
const MAX_DETAIL_LENGTH = 40;
/** A name describes a list's items and a union's variants only so deep, as they may be recursive. */
const MAX_DEPTH = 2;

const idOf = (name: VariantName): string => JSON.stringify(name);

const shortened = (text: string): string =>
  text.length > MAX_DETAIL_LENGTH ? `${text.slice(0, MAX_DETAIL_LENGTH)}…` : text;

export const constantName = (value: unknown): VariantName => [
  typeof value === 'string' && value.trim() ? value : shortened(JSON.stringify(value)),
];

function joined(names: VariantName[], separator = ', '): VariantName {
  const distinct = [...new Map(names.map((name) => [idOf(name), name])).values()];
  const shown = distinct.length > MAX_LISTED ? [...distinct.slice(0, MAX_LISTED), ['…']] : distinct;
  return shown.flatMap((name, at) => (at > 0 ? [separator, ...name] : name));
}

const withDetail = (name: VariantName, detail: VariantName): VariantName =>
  detail.length > 0 ? [...name, ' (', ...detail, ')'] : name;

const asNames = (texts: readonly unknown[]): VariantName[] =>
  texts.flatMap((text) => (typeof text === 'string' && text.trim() ? [[text]] : []));

const requiredOf = (parts: SchemaNode[]): string[] => parts.flatMap((node) => node.required ?? []);

function typeNamesOf(parts: SchemaNode[]): VariantName[] {
  const types = typesOf(parts)?.filter((type) => type !== 'null') ?? [hintedTypeOf(parts)];
  return types.flatMap((type) => (type ? [[{ type }]] : []));
}

function nameOf(variant: SchemaNode, depth = 0): VariantName {
  const parts = withAlwaysApplied(variant);
  const values = listedValuesOf(parts);
  const [tag] = constantTagsOf(variant);
  const [given] = [
    ...asNames([annotation(parts, 'title')]),
    ...(values.length === 1 ? [constantName(values[0])] : []),
    ...(tag ? [constantName(tag[1])] : []),
    ...asNames([referredName(variant)]),
  ];
  if (given) return given;
  if (values.length > 0) return joined(values.slice(0, MAX_LISTED + 1).map(constantName));
  const types = typeNamesOf(parts);
  if (types.length > 0) return joined(types, ' / ');
  const inner = depth < MAX_DEPTH ? parts.flatMap((node) => node.oneOf ?? node.anyOf ?? []) : [];
  const names = inner
    .filter((each) => !acceptsOnlyNull(each))
    .map((each) => nameOf(each, depth + 1));
  return names.length > 0 ? joined(names, ' / ') : [{ type: 'any' }];
}

const keysOf = (parts: SchemaNode[]): VariantName[] =>
  asNames([...requiredOf(parts), ...propertiesOf(parts)]);

/** Returns the subschemas for a list's items or a map's values. */
const contentsOf = (parts: SchemaNode[]): SchemaNode[] =>
  parts
    .flatMap((node) => [...(node.prefixItems ?? []), node.items, node.additionalProperties])
    .filter((node): node is SchemaNode => !!node && !acceptsOnlyNull(node));

const LIMIT_SIGNS = [
  ['minimum', '≥'],
  ['exclusiveMinimum', '>'],
  ['maximum', '≤'],
  ['exclusiveMaximum', '<'],
  ['minItems', '≥'],
  ['maxItems', '≤'],
  ['minLength', '≥'],
  ['maxLength', '≤'],
] as const;

/** What may tell two variants of one name apart, the most telling first. `parts[0]` is the variant. */
const DETAILS: ((parts: SchemaNode[]) => VariantName[])[] = [
  ([variant]) =>
    constantTagsOf(variant!).map(([key, value]) => [`${key}: `, ...constantName(value)]),
  ([variant]) => asNames([referredName(variant!)]),
  typeNamesOf,
  (parts) => asNames([annotation(parts, 'format')]),
  (parts) => asNames(requiredOf(parts)),
  (parts) => asNames(propertiesOf(parts)),
  (parts) => contentsOf(parts).map((node) => nameOf(node, 1)),
  (parts) => keysOf(withAlwaysApplied(...contentsOf(parts))),
  (parts) => listedValuesOf(parts).map(constantName),
  (parts) =>
    asNames([annotation(parts, 'description')]).map(([text]) => [
      shortened((text as string).trim().split('\n')[0]!),
    ]),
  (parts) => parts.flatMap(({ pattern }) => (pattern ? [[shortened(pattern.source)]] : [])),
  (parts) =>
    LIMIT_SIGNS.flatMap(([keyword, sign]) =>
      parts.flatMap((node) => (node[keyword] === undefined ? [] : [[`${sign} ${node[keyword]}`]])),
    ),
];

interface NamedVariant {
  parts: SchemaNode[];
  name: VariantName;
  details: VariantName[];
}

const fullNameOf = ({ name, details }: NamedVariant): VariantName =>
  withDetail(name, joined(details, '; '));

function groupsOfOneName(variants: NamedVariant[]): NamedVariant[][] {
  const byName = new Map<string, NamedVariant[]>();
  for (const each of variants) append(byName, idOf(fullNameOf(each)), each);
  return [...byName.values()].filter((group) => group.length > 1);
}

/** Gives each variant those of its details that not all of the group share. */
function addDetails(group: NamedVariant[], detailsOf: (typeof DETAILS)[number]): void {
  const all = group.map(({ parts }) => detailsOf(parts));
  const ids = all.map((details) => new Set(details.map(idOf)));
  for (const [at, variant] of group.entries()) {
    const own = all[at]!.filter((detail) => !ids.every((each) => each.has(idOf(detail))));
    if (own.length > 0) variant.details.push(joined(own));
  }
}

export function variantNames(variants: readonly SchemaNode[]): VariantName[] {
  const named = variants.map((each): NamedVariant => ({
    parts: withAlwaysApplied(each),
    name: nameOf(each),
    details: [],
  }));
  for (const detailsOf of DETAILS) {
    for (const group of groupsOfOneName(named)) addDetails(group, detailsOf);
  }
  // "Group" alone says little, so such a variant also shows its first keys.
  for (const { parts, name, details } of named) {
    const isBareGroup = details.length === 0 && idOf(name) === idOf([{ type: 'object' }]);
    if (isBareGroup && keysOf(parts).length > 0) details.push(joined(keysOf(parts)));
  }
  for (const group of groupsOfOneName(named)) {
    for (const [at, variant] of group.entries()) variant.name = [...variant.name, ` ${at + 1}`];
  }
  return named.map(fullNameOf);
}
