// Chooses how to edit a value whose schema declares no type.
import { isContainer, isMissing } from '../../model/path.js';
import type { ShapeMemory, TypeName } from '../../model/schema-info.js';
import { allowsType, jsonTypeOf, type JsonType } from '../schema-node.js';
import type { ActiveSubschemas } from './active-subschemas.js';
import { annotation, hintedTypeOf, typesOf } from './keywords.js';

/** The types that the user picks from. A value of the type `any` is edited as JSON. */
export const PICKABLE_TYPES: readonly TypeName[] = ['string', 'number', 'boolean', 'null', 'any'];

export function pickableTypeOf(value: unknown): TypeName {
  if (isMissing(value)) return value === null ? 'null' : 'string';
  return PICKABLE_TYPES.find((type) => type === typeof value) ?? 'any';
}

function isUntyped(parts: ActiveSubschemas, value: unknown, { chosenType }: ShapeMemory): boolean {
  const { nodes, listed, selectors } = parts;
  if (typesOf(nodes) || listed.length > 0 || nodes.some(({ values }) => values)) return false;
  if (value instanceof Date || annotation(nodes, 'x-date')) return false;
  const hinted = hintedTypeOf(nodes);
  if (!hinted) return true;
  // A keyword such as `properties` suggests a type, but does not forbid a value of another type.
  if (selectors.length > 0) return false;
  const isOtherType = !isMissing(value) && !allowsType([hinted], jsonTypeOf(value));
  return !!chosenType || (isOtherType && !isContainer(value));
}

/**
 * Returns undefined if the schema has a type. An emptied field keeps its type, and a JSON box stays
 * one whatever the user types into it.
 */
export function chosenTypeFor(
  parts: ActiveSubschemas,
  value: unknown,
  memory: ShapeMemory,
): TypeName | undefined {
  if (!isUntyped(parts, value, memory)) return undefined;
  const { chosenType } = memory;
  const stays = chosenType === 'any' || (!!chosenType && isMissing(value));
  return stays ? chosenType : pickableTypeOf(value);
}

/** Returns the type of the control. Null has an empty text field, and JSON has no type. */
export function controlTypeFor(chosenType: TypeName): JsonType | undefined {
  if (chosenType === 'any') return undefined;
  return chosenType === 'null' ? 'string' : chosenType;
}
