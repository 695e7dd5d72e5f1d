// In OpenAPI, a `readOnly` key is required in a response only. A form's record is a request.
import {
  alwaysApplied,
  copySchemaNode,
  withAlwaysApplied,
  type SchemaNode,
} from './schema-node.js';

const isReadOnly = (node: SchemaNode): boolean =>
  withAlwaysApplied(node).some(({ source }) => source.readOnly === true);

/** Returns the keywords of `node` that change if `keys` are optional, or undefined if none does. */
function changesFor(
  node: SchemaNode,
  keys: Set<string>,
  copies: Map<SchemaNode, SchemaNode>,
): Partial<SchemaNode> | undefined {
  // A subschema gets a copy, because another schema may share it and have no such `readOnly`.
  function relaxed(part: SchemaNode): SchemaNode {
    if (!copies.has(part)) {
      const changes = changesFor(part, keys, copies);
      copies.set(part, changes ? copySchemaNode(part, changes) : part);
    }
    return copies.get(part)!;
  }
  const required = node.required?.filter((key) => !keys.has(key));
  const isSame =
    required?.length === node.required?.length &&
    alwaysApplied(node).every((part) => relaxed(part) === part);
  if (isSame) return undefined;
  return {
    required: required?.length ? required : undefined,
    ref: node.ref && relaxed(node.ref),
    allOf: node.allOf?.map(relaxed),
  };
}

/** Takes the `readOnly` keys out of `required`, in the node and in its `$ref` and `allOf`. */
export function makeReadOnlyKeysOptional(node: SchemaNode): void {
  if (!node.required && !node.properties && !node.allOf) return;
  const parts = withAlwaysApplied(node);
  const keys = parts
    .flatMap(({ required = [] }) => required)
    .filter((key) =>
      parts.some(({ properties }) => properties?.has(key) && isReadOnly(properties.get(key)!)),
    );
  if (keys.length > 0) Object.assign(node, changesFor(node, new Set(keys), new Map()));
}
