// Compares the variants of a union, and finds the variant that a value belongs to.
import { isContainer, isMissing } from '../../model/path.js';
import { definedKeys } from '../check-collections.js';
import { evaluate, passes } from '../evaluate.js';
import {
  reachableNodes,
  withAlwaysApplied,
  isFalseSchema,
  isNumeric,
  createSchemaNode,
  possiblyApplied,
  type SchemaNode,
} from '../schema-node.js';
import { closestVariantResult } from '../evaluation-result.js';
import { tagsOf } from '../union-tags.js';
import { listedValuesOf, propertiesOf, typesOf } from './keywords.js';

export const referredName = ({ source }: SchemaNode): string | undefined =>
  /[^/#]+$/.exec((source.$ref as string | undefined) ?? '')?.[0];

export const acceptsOnlyNull = (variant: SchemaNode): boolean => {
  const parts = withAlwaysApplied(variant);
  const isNullValue = parts.some(
    ({ values }) => values && [...values.values()].every((each) => each === null),
  );
  return parts.some(isFalseSchema) || isNullValue || typesOf(parts)?.join() === 'null';
};

/**
 * Whether all variants would render the same control. They do if they differ only in `required` or
 * `pattern`, for example.
 */
export function renderTheSame(variants: SchemaNode[]): boolean {
  const signatures = variants.map((variant) => {
    const parts = reachableNodes([variant], possiblyApplied);
    const hasChildren = parts.some(
      (node) => node.properties ?? node.items ?? node.prefixItems ?? node.additionalProperties,
    );
    return hasChildren ? variant.id : `${typesOf(withAlwaysApplied(variant))?.join()}`;
  });
  return new Set(signatures).size === 1;
}

/** Whether no key has a constant in one variant that the other variant forbids. */
export function tagsAgree(one: SchemaNode, other: SchemaNode): boolean {
  const others = new Map(tagsOf(other));
  return tagsOf(one).every(
    ([key, node]) =>
      !others.has(key) ||
      listedValuesOf(withAlwaysApplied(node)).some((value) => passes(others.get(key)!, value)),
  );
}

/** Returns each key that allows only one value, with that value. */
export const constantTagsOf = (variant: SchemaNode): [string, unknown][] =>
  tagsOf(variant).flatMap(([key, node]): [string, unknown][] => {
    const values = listedValuesOf(withAlwaysApplied(node));
    return values.length === 1 ? [[key, values[0]]] : [];
  });

/** Returns the text constant of a variant, under a key for which another variant forbids that text. */
export function ownTagOf(
  variant: SchemaNode,
  variants: SchemaNode[],
): [string, string] | undefined {
  for (const [key, value] of constantTagsOf(variant)) {
    if (typeof value !== 'string') continue;
    const forbids = (other: SchemaNode): boolean =>
      tagsOf(other).some(([name, tag]) => name === key && !passes(tag, value));
    if (variants.some(forbids)) return [key, value];
  }
  return undefined;
}

/** Returns the index of the closest variant. In a tie, the one that names most of the keys wins. */
export function bestVariantIndex(variants: SchemaNode[], value: unknown): number {
  if (isMissing(value)) return 0;
  const results = variants.map((variant) => evaluate(variant, value));
  const keys = isContainer(value) ? definedKeys(value) : [];
  const knownKeyCount = (index: number): number =>
    propertiesOf(reachableNodes([variants[index]!], possiblyApplied)).filter((key) =>
      keys.includes(key),
    ).length;
  const { isWrongKind, missesTag, errorCount } = closestVariantResult(results)!;
  const candidates = [...results.keys()].filter((index) => {
    const each = results[index]!;
    return (
      each.isWrongKind === isWrongKind &&
      each.missesTag === missesTag &&
      (each.errorCount === 0) === (errorCount === 0)
    );
  });
  return candidates.sort((a, b) => knownKeyCount(b) - knownKeyCount(a))[0]!;
}

/** Reads OpenAPI's `discriminator`: the key that names a variant, and each variant's name. */
export function discriminatorOf(
  { source }: SchemaNode,
  variants: SchemaNode[],
): { key: string; names: (string | undefined)[] } | undefined {
  const { propertyName, mapping } = (source.discriminator ?? {}) as {
    propertyName?: unknown;
    mapping?: object;
  };
  if (typeof propertyName !== 'string') return undefined;
  const names = variants.map((variant) => {
    const isTagged = tagsOf(variant).some(([key]) => key === propertyName);
    const name = referredName(variant);
    const mapped = Object.entries(mapping ?? {}).find(
      ([, target]) => target === variant.source.$ref || target === name,
    );
    return mapped?.[0] ?? (isTagged ? undefined : name);
  });
  return { key: propertyName, names };
}

const variantsByTypeCache = new WeakMap<SchemaNode, SchemaNode[]>();

/**
 * Turns a list of types into a union with one variant for each type. Returns undefined for one
 * type, for an `enum`, and for ASP.NET's number that may also be a string of digits.
 */
export function variantsByType(node: SchemaNode): SchemaNode[] | undefined {
  const types = typesOf([node])?.filter((type) => type !== 'null') ?? [];
  const isNumericString = node.pattern && types.some(isNumeric);
  if (types.length < 2 || node.values || isNumericString) return undefined;
  if (!variantsByTypeCache.has(node)) {
    variantsByTypeCache.set(
      node,
      types.map((type) => createSchemaNode({ types: [type] })),
    );
  }
  return variantsByTypeCache.get(node);
}
