import { ListDefinition } from '../../src/model/list.js';
import type { Definition } from '../../src/model/definition.js';
import { createNodeMemory, isLeaf } from './render-node.js';

/**
 * Whether the data is an object in every variant, or an array in every variant. Only then can the
 * form write to it in place.
 */
export function isAlwaysOneContainer(definition: Definition): boolean {
  const first = definition.shapeFor(undefined, createNodeMemory());
  const others = (first.options.schemaInfo?.selectors ?? []).flatMap(({ union, names }) =>
    names.map((_, at) =>
      definition.shapeFor(undefined, { chosenVariants: new Map([[union, at]]) }),
    ),
  );
  const isList = first instanceof ListDefinition;
  return [first, ...others].every(
    (shape) => !isLeaf(shape) && shape instanceof ListDefinition === isList,
  );
}
