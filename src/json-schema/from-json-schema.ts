import type { Definition } from '../model/definition.js';
import { Model } from '../model/model.js';
import { ObjectDefinition } from '../model/object.js';
import { compileSchema } from './compile.js';
import type { JsonSchema } from './schema-node.js';
import { isRestorable, restoreDefinition } from './restore-definition.js';
import { createDefinitionFactory } from './schema-definition.js';

/**
 * Creates a model from a JSON Schema in draft 2020-12, draft-07 or OpenAPI 3.0. Pass `document` if
 * the schema's `$ref`s point into a larger document, such as an OpenAPI file. Pass the other files
 * that they point to in `documents`, by URI; nothing is fetched. Throws if a keyword is invalid or
 * unsupported, or if a file is missing.
 */
export function fromJsonSchema(
  schema: object | boolean,
  {
    document = schema,
    documents = {},
  }: { document?: object | boolean; documents?: Record<string, object | boolean> } = {},
): Model {
  const root = compileSchema(schema as JsonSchema, document, documents);
  const define = createDefinitionFactory();
  const restored = isRestorable(root) && restoreDefinition(root, undefined, define);
  if (restored instanceof Model) return restored as Model;

  const wholeSchema = define([root], false);
  const shape = wholeSchema.shapeFor(undefined);
  const fields: Record<string, Definition> =
    shape instanceof ObjectDefinition ? { ...shape.fields } : {};
  for (const [key, node] of root.properties ?? []) {
    if (isRestorable(node)) {
      fields[key] = restoreDefinition(node, root.required?.includes(key), define);
    }
  }
  return new Model(fields, { ...wholeSchema.options, wholeSchema });
}
