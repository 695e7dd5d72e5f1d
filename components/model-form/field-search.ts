// Finds a group's folded fields by name, also those inside its nested groups.
import type { Definition } from '../../src/model/definition.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { createNodeMemory, partAt, type RenderNode } from './render-node.js';

/** These limit the search through nested groups, of which a schema may have millions. */
const MAX_NESTED_FIELDS = 3000;
const MAX_NESTED_MATCHES = 50;

/** A field that a group's schema lists. `keys` and `definitions` lead from the group to it. */
export interface ListedField {
  keys: string[];
  definitions: Definition[];
}

function fieldsOf(shape: Definition, outer?: ListedField): ListedField[] {
  const fields = shape instanceof ObjectDefinition ? Object.entries(shape.fields) : [];
  return fields
    .filter(([, { options }]) => !options.readOnly)
    .map(([key, field]) => ({
      keys: [...(outer?.keys ?? []), key],
      definitions: [...(outer?.definitions ?? []), field],
    }));
}

const fieldsByShape = new WeakMap<Definition, ListedField[]>();

/** Lists the fields at every depth, the outermost first. Unions and lists are not entered. */
function allFieldsOf(shape: Definition): ListedField[] {
  if (fieldsByShape.has(shape)) return fieldsByShape.get(shape)!;
  const fields = fieldsOf(shape);
  const limit = fields.length + MAX_NESTED_FIELDS;
  for (const field of fields) {
    if (fields.length > limit) break;
    const { definitions } = field;
    const inner = definitions.at(-1)!.shapeFor(undefined, createNodeMemory());
    const isRecursive = new Set(definitions).size < definitions.length;
    if (isRecursive || inner.options.schemaInfo?.selectors?.length) continue;
    for (const each of fieldsOf(inner, field)) fields.push(each);
  }
  fieldsByShape.set(shape, fields);
  return fields;
}

/** Removes case, accents and punctuation, so that "tab width" finds `tabWidth` and `tab_width`. */
export const searchText = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{Diacritic}\p{P}\s]/gu, '');

const isDrawn = (group: RenderNode, { keys }: ListedField): boolean =>
  !!keys.reduce<RenderNode | undefined>((node, key) => node && partAt(node, key), group);

/** The number of fields that a search of this group looks through. */
export const searchableCount = ({ shape }: RenderNode): number => allFieldsOf(shape).length;

/**
 * Returns the folded fields whose key or title holds the query, with exact matches first. Without
 * a query, returns the group's own folded fields.
 */
export function findFields(group: RenderNode, query: string): ListedField[] {
  const wanted = searchText(query);
  if (!wanted) return fieldsOf(group.shape).filter((field) => !isDrawn(group, field));
  const namesOf = ({ keys, definitions }: ListedField): string[] => [
    searchText(keys.at(-1)!),
    searchText(definitions.at(-1)!.options.label ?? ''),
  ];
  const isExact = (field: ListedField): boolean => namesOf(field).includes(wanted);
  const hasPath = ({ keys }: ListedField): boolean => searchText(keys.join('')).endsWith(wanted);
  let nested = 0;
  return allFieldsOf(group.shape)
    .filter((field) => namesOf(field).some((name) => name.includes(wanted)) || hasPath(field))
    .filter((field) => !isDrawn(group, field))
    .sort((a, b) => +isExact(b) - +isExact(a))
    .filter(({ keys }) => keys.length === 1 || ++nested <= MAX_NESTED_MATCHES);
}
