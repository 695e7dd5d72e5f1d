// Finds the variants of a union that an object can belong to, by a key such as `kind` for which the
// variants have an `enum` or `const`.
import { append } from '../append.js';
import { isContainer } from '../model/path.js';
import { isEnumerable } from './check-collections.js';
import { allowsType, withAlwaysApplied, type SchemaNode } from './schema-node.js';

/** Returns the variant's possible tags: the properties that have an `enum` or `const`. */
export function tagsOf(variant: SchemaNode): [string, SchemaNode][] {
  const entries = withAlwaysApplied(variant).flatMap(({ properties }) => [...(properties ?? [])]);
  return entries.filter(([, node]) => isEnum(node));
}

export const isEnum = (node: SchemaNode): boolean =>
  withAlwaysApplied(node).some(({ values }) => values);

/** Returns the texts that a variant allows under `key`, or undefined if that is no tag of text. */
function tagTexts(tags: [string, SchemaNode][], key: string): string[] | undefined {
  const [, tag] = tags.find(([name]) => name === key) ?? [];
  const parts = tag ? withAlwaysApplied(tag) : [];
  if (!tag || parts.some(({ types }) => types && !allowsType(types, 'string'))) return undefined;
  const { values } = parts.find((part) => part.values)!;
  return [...values!.values()].filter((value) => typeof value === 'string');
}

/**
 * Returns a function that gives the indexes of the variants which allow a value's tag. Each other variant would
 * fail with `missesTag` or `isWrongKind`. The function returns undefined if the tag says nothing.
 */
export function indexByTag(
  variants: SchemaNode[],
): ((value: unknown) => number[] | undefined) | undefined {
  if (variants.length < 2 || variants.some(isEnum)) return undefined;
  const tags = variants.map(tagsOf);
  const [key] = tags[0]!.find(([name]) => tags.every((each) => tagTexts(each, name))) ?? [];
  if (key === undefined) return undefined;
  const byText = new Map<unknown, number[]>();
  for (const [index, each] of tags.entries()) {
    for (const text of tagTexts(each, key)!) append(byText, text, index);
  }
  return (value) =>
    isContainer(value) && !Array.isArray(value) && isEnumerable(value, key)
      ? byText.get(value[key])
      : undefined;
}
