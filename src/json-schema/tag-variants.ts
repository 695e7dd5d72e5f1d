// Rewrites a union with a discriminator, so that each variant requires its own tags under the key.
// The evaluator, the form and the writer then treat it as any union with a `const` in each variant.
import { jsonKey } from '../model/json-key.js';
import {
  allowsType,
  copySchemaNode,
  createSchemaNode,
  withAlwaysApplied,
  withoutUndefined,
  type SchemaNode,
} from './schema-node.js';

export interface VariantNames {
  /** The keys of `mapping` that lead to the variant. They take the place of its name. */
  mapped: string[];
  /** The variant's own name, unless `mapping` has that name as a key. */
  implicit?: string;
}

const valuesOf = (tags: string[]): SchemaNode['values'] =>
  new Map(tags.map((tag) => [jsonKey(tag), tag]));

const nodesOfKey = (node: SchemaNode, key: string): SchemaNode[] =>
  withAlwaysApplied(
    ...withAlwaysApplied(node).flatMap(({ properties }) => properties?.get(key) ?? []),
  );

const canBeObject = (variant: SchemaNode): boolean =>
  withAlwaysApplied(variant).every(
    ({ types, values }) => !values && (!types || allowsType(types, 'object')),
  );

const canBeText = ({ types, values }: SchemaNode): boolean =>
  (!types || allowsType(types, 'string')) &&
  (!values || [...values.values()].some((value) => typeof value === 'string'));

/** Lets a variant extend the schema that lists it, by pointing the variant at a copy with no union. */
function breakCycles(owner: SchemaNode, variants: SchemaNode[]): void {
  const base = copySchemaNode(owner, { oneOf: undefined, anyOf: undefined, isShared: true });
  const replace = (node: SchemaNode): SchemaNode => (node === owner ? base : node);
  for (const node of withAlwaysApplied(...variants)) {
    node.ref &&= replace(node.ref);
    node.allOf &&= node.allOf.map(replace);
  }
}

function tagsFor(
  variant: SchemaNode,
  key: string,
  { mapped, implicit }: VariantNames,
  inherited: SchemaNode[],
): string[] {
  if (mapped.length > 0) return mapped;
  const enums = nodesOfKey(variant, key).filter(({ values }) => values);
  const isAllowed = (tag: unknown): tag is string =>
    typeof tag === 'string' && enums.every(({ values }) => values!.has(jsonKey(tag)));
  // An inner union with the same key gives out the tags itself.
  const hasInnerTags = withAlwaysApplied(variant).some(
    ({ source, oneOf, anyOf }) =>
      (oneOf ?? anyOf) &&
      (source.discriminator as { propertyName?: unknown })?.propertyName === key,
  );
  if (hasInnerTags) return [];
  if (isAllowed(implicit)) return [implicit];
  const own = enums.find((node) => !inherited.includes(node));
  return [...(own?.values!.values() ?? [])].filter(isAllowed);
}

/** Returns a node that adds `keywords` to a variant, and goes by the variant's name. */
const narrow = (variant: SchemaNode, keywords: Partial<SchemaNode>): SchemaNode =>
  createSchemaNode({
    place: variant.place,
    source: withoutUndefined({ $ref: variant.source.$ref }),
    ref: variant,
    ...keywords,
  });

/** With `dropsUntagged`, a variant that no tag names is left out of the union. */
export function tagVariants(
  owner: SchemaNode,
  key: string,
  namesOf: (variant: SchemaNode) => VariantNames,
  dropsUntagged: boolean,
): void {
  const keyword = owner.oneOf ? 'oneOf' : 'anyOf';
  const variants = owner[keyword]!;
  breakCycles(owner, variants);
  const inherited = nodesOfKey(owner, key);
  const tags = new Map<SchemaNode, string[]>();
  for (const variant of variants) {
    // Only text can name a schema.
    if (!canBeObject(variant) || !nodesOfKey(variant, key).every(canBeText)) continue;
    const found = tagsFor(variant, key, namesOf(variant), inherited);
    if (found.length > 0) tags.set(variant, found);
  }
  if (tags.size === 0) {
    if (dropsUntagged) owner[keyword] = undefined;
    return;
  }

  const known = [...tags.values()].flat();
  const withTag = (tag: Partial<SchemaNode>): Partial<SchemaNode> => ({
    properties: new Map([[key, createSchemaNode(tag)]]),
    required: [key],
  });
  const kept = dropsUntagged ? [...tags.keys()] : variants;
  owner[keyword] = kept.map((variant) => {
    const own = tags.get(variant);
    if (own) return narrow(variant, withTag({ values: valuesOf(own) }));
    if (!canBeObject(variant)) return variant;
    const hasKnownTag = { types: ['object' as const], ...withTag({ values: valuesOf(known) }) };
    return narrow(variant, { not: createSchemaNode(hasKnownTag) });
  });
  if (kept.every((variant) => tags.has(variant) || !canBeObject(variant))) {
    const [node = createSchemaNode({})] = nodesOfKey([...tags.keys()][0]!, key);
    owner.discriminator = { key, tags: new Set(known), node };
  }
}
