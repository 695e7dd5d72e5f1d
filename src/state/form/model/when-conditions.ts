// Turns a definition's `when` into a form condition that sees the values as a server would.
import { isEmpty, ObjectDefinition } from '../../../model/object.js';
import { isContainer } from '../../../model/path.js';
import { ValidationRun } from '../../../model/validation-run.js';
import { FormCondition } from '../conditions.js';
import type { FormScope } from '../form-scope.js';
import type { FormNode } from '../node.js';
import { lazyValuesOf, type ReadTracker } from '../values.js';
import { isOptional, type ModelNode, type ModelTree } from './model-tree.js';

/**
 * Returns lazy values in which a missing value is the model's empty value, and an empty optional
 * group is `null`.
 */
function valuesAsOnServer(
  node: FormNode,
  tree: ModelTree,
  scope: FormScope,
  tracker: ReadTracker,
): unknown {
  const view = lazyValuesOf(node, scope.record, tracker, (child) =>
    valuesAsOnServer(child, tree, scope, tracker),
  );
  const shape = tree.at(node)?.shape;
  if (!shape || shape.options.schemaInfo || node.condition?.result === false) return view;
  if (node.members.length > 0 && view !== undefined) return view;
  if (!isContainer(view)) return shape.read(view, new ValidationRun(scope.locale, node.keys));
  return isOptional(shape) && isEmpty(view) ? null : view;
}

/** Gives each field of a group its condition, if it has none yet. */
export function addConditions({ node, shape }: ModelNode, tree: ModelTree, scope: FormScope): void {
  if (!(shape instanceof ObjectDefinition)) return;
  const groupValues = (tracker: ReadTracker): unknown =>
    lazyValuesOf(node, scope.record, tracker, (child) =>
      valuesAsOnServer(child, tree, scope, tracker),
    );
  for (const [key, { options }] of Object.entries(shape.fields)) {
    const { when } = options;
    if (when) {
      node.child(key).condition ??= new FormCondition((tracker) =>
        when(groupValues(tracker) ?? {}),
      );
    }
  }
}
