// The initial values of a new record, row or variant.
import { BooleanDefinition } from '../../src/model/choice.js';
import { cloneData } from '../../src/model/data.js';
import type { Definition } from '../../src/model/definition.js';
import { ListDefinition } from '../../src/model/list.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { noteInitialDefaults } from './filled-defaults.js';
import { constantOf, createNodeMemory } from './render-node.js';

/** Limits the depth of initial values, since required groups may be recursive or deeply nested. */
const MAX_REQUIRED_DEPTH = 5;

function initialFields({ fields, options }: ObjectDefinition, depth: number): object {
  const entries = Object.entries(fields).map(
    ([key, field]) => [key, initialValueOfPart(field, depth + 1)] as const,
  );
  const tags = options.schemaInfo?.selectors?.flatMap(({ tag }) => (tag ? [tag] : [])) ?? [];
  const filled = entries.filter(([, value]) => value !== undefined);
  const object = Object.fromEntries([...filled, ...tags]);
  noteInitialDefaults(
    object,
    filled.filter(([key]) => fields[key]!.options.initial !== undefined),
  );
  return object;
}

function initialValueOfPart(definition: Definition, depth: number): unknown {
  const { initial, schemaInfo, required } = definition.options;
  const isLeftOut =
    schemaInfo && initial === undefined && (!required || depth > MAX_REQUIRED_DEPTH);
  if (isLeftOut) return undefined;
  if (schemaInfo?.nullable && initial === undefined) return null;
  return initialValueOf(definition.shapeFor(undefined, createNodeMemory()), depth);
}

export function initialValueOf(shape: Definition, depth = 0): unknown {
  const { initial, schemaInfo } = shape.options;
  if (initial !== undefined) return cloneData(initial);
  if (shape instanceof ObjectDefinition) return initialFields(shape, depth);
  if (shape instanceof ListDefinition) {
    const needed = schemaInfo?.tupleItems?.filter(({ options }) => options.required) ?? [];
    return needed.map((item) => initialValueOfPart(item, depth + 1) ?? null);
  }
  if (shape instanceof BooleanDefinition) return false;
  return schemaInfo ? cloneData(constantOf(shape)?.value) : null;
}

/** Returns a field's `default`. For a required group, returns the defaults of its fields, if any. */
export function defaultOf(field: Definition | undefined, depth = 0): unknown {
  const { initial, required } = field?.options ?? {};
  if (initial !== undefined) return cloneData(initial);
  const shape = required && depth < MAX_REQUIRED_DEPTH && field!.shapeFor(undefined);
  if (!(shape instanceof ObjectDefinition)) return undefined;
  const entries = Object.entries(shape.fields)
    .map(([key, each]) => [key, defaultOf(each, depth + 1)] as const)
    .filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function initialRecord(definition: Definition): object {
  const shape = definition.shapeFor(undefined, createNodeMemory());
  return (initialValueOf(shape) ?? initialValueOf(shape.with({ initial: undefined }))) as object;
}
