// Restores the kit's own definitions from a schema that `toJsonSchema` wrote with `x-field`.
import { BooleanDefinition, ChoiceDefinition } from '../model/choice.js';
import type { Definition } from '../model/definition.js';
import { FileDefinition } from '../model/file.js';
import { ListDefinition } from '../model/list.js';
import { Model } from '../model/model.js';
import { isContainer } from '../model/path.js';
import { ValueDefinition, type ValueOptions } from '../model/value.js';
import { toDecimal } from '../types/number/decimal-math.js';
import { passes } from './evaluate.js';
import { fieldTypeForFormat } from './formats.js';
import { isNumeric, type SchemaNode } from './schema-node.js';
import { annotationsOf } from './shape/shape-resolver.js';
import type { DefinitionFactory } from './shape/objects.js';

/**
 * `toJsonSchema` does not write these keywords beside `x-field`, so someone has added them later.
 * Only the JSON Schema evaluator can enforce them.
 */
const FOREIGN_KEYWORDS =
  /^(exclusive|unique|additional|unevaluated|dependen|patternP|prefix|contains|propertyN|m..Properties|\$ref$|(all|any|one)Of$|not$|if$)/;

/** Whether the node has an `x-field` from which its definition can be restored. */
export const isRestorable = ({ source }: SchemaNode): boolean =>
  isContainer(source['x-field']) &&
  !Object.keys(source).some((keyword) => FOREIGN_KEYWORDS.test(keyword));

const decimalText = (number?: number): string | undefined =>
  number === undefined ? undefined : toDecimal(`${number}`);

function restoreValueDefinition(
  node: SchemaNode,
  { pattern, flags, ...options }: ValueOptions & { flags?: string },
): Definition {
  const { types, minLength, maxLength, source } = node;
  const isRegex = typeof pattern === 'string' && flags !== undefined;
  return new ValueDefinition({
    type: types?.find(isNumeric) ?? fieldTypeForFormat(source.format) ?? 'text',
    min: decimalText(node.minimum),
    max: decimalText(node.maximum),
    step: decimalText(node.multipleOf),
    minLength: minLength === 1 ? undefined : minLength,
    maxLength,
    pattern: isRegex ? new RegExp(pattern, flags) : pattern,
    ...options,
  });
}

export function restoreDefinition(
  node: SchemaNode,
  isRequired: boolean | undefined,
  define: DefinitionFactory,
): Definition {
  if (!isRestorable(node)) return define([node], !!isRequired);
  const { types = [], values, properties, minItems, maxItems } = node;
  const options = {
    ...annotationsOf([node]),
    required: isRequired && !passes(node, null),
    ...(node.source['x-field'] as ValueOptions),
  };
  if (options.type === 'file') return new FileDefinition(options);
  if (types.includes('boolean')) return new BooleanDefinition(options);
  if (values) {
    return new ChoiceDefinition(
      [...values.values()].filter((value) => value !== null),
      options,
    );
  }
  if (types.includes('array')) {
    return new ListDefinition(
      node.items ? restoreDefinition(node.items, true, define) : define([], true),
      {
        minItems,
        maxItems,
        ...options,
      },
    );
  }
  if (!types.includes('object')) return restoreValueDefinition(node, options);
  const fields = [...(properties ?? [])].map(
    ([key, each]) =>
      [key, restoreDefinition(each, node.required?.includes(key) ?? false, define)] as const,
  );
  return new Model(Object.fromEntries(fields), options);
}
