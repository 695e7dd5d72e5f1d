import { ListDefinition } from '../../src/model/list.js';
import type { Definition } from '../../src/model/definition.js';
import { freshMemory, isLeaf } from './render-node.js';

/**
 * Whether the data can be written in place: it is an object in every variant, or a list in every
 * one.
 */
export function isAlwaysOneContainer(definition: Definition): boolean {
  const first = definition.shapeFor(undefined, freshMemory());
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
