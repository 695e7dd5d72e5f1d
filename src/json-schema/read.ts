import type { Definition } from '../model/definition.js';
import { Model } from '../model/model.js';
import { ObjectDefinition } from '../model/object.js';
import { compile } from './compile.js';
import type { JsonSchema } from './node.js';
import { isOwnField, restore } from './restore.js';
import { definer } from './schema-definition.js';

/**
 * Creates a model from a JSON Schema in draft 2020-12, draft-07 or OpenAPI 3.0. Pass `document` if
 * the schema's `$ref`s point into a larger document, such as an OpenAPI file. Throws if a keyword
 * is invalid or unsupported.
 */
export function fromJsonSchema(
  schema: object | boolean,
  { document = schema }: { document?: object | boolean } = {},
): Model {
  const root = compile(schema as JsonSchema, document);
  const define = definer();
  const restored = isOwnField(root) && restore(root, undefined, define);
  if (restored instanceof Model) return restored as Model;

  const whole = define([root], false);
  const shape = whole.shapeFor(undefined);
  const fields: Record<string, Definition> =
    shape instanceof ObjectDefinition ? { ...shape.fields } : {};
  for (const [key, node] of root.properties ?? []) {
    if (isOwnField(node)) fields[key] = restore(node, root.required?.includes(key), define);
  }
  return new Model(fields, { ...whole.options, whole });
}
