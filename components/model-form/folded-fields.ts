// Opens what a form has not drawn, when the user asks for it or an error names it.
import type { LiveForm } from '../../src/form/live-form.js';
import type { FieldError } from '../../src/messages/problem.js';
import { ObjectDefinition } from '../../src/model/object.js';
import { parsePath, type Key } from '../../src/model/path.js';
import { looseName } from '../../src/server/field-matcher.js';
import { valueIn } from '../../src/state/form/node.js';
import { openUnlistedEntry } from './map-keys.js';
import { valueAt, type RenderNode } from './render-node.js';
import type { RenderTree } from './render-tree.js';

/** Returns the key as the group spells it, since a server may write `TabWidth` for `tab_width`. */
function ownKeyOf(group: RenderNode, key: Key): string {
  const fields = group.shape instanceof ObjectDefinition ? group.shape.fields : {};
  const isExact = Object.hasOwn(fields, key) || valueIn(valueAt(group), key) !== undefined;
  const isAlike = (each: string): boolean => looseName([each]) === looseName([key]);
  return (isExact ? undefined : Object.keys(fields).find(isAlike)) ?? `${key}`;
}

/** Returns the deepest drawn node along the keys, and the first key that is not drawn. */
function nearestDrawn(tree: RenderTree, keys: readonly Key[]): [RenderNode, string?] {
  let drawn = tree.nodes[0]!;
  for (const given of keys) {
    const key = ownKeyOf(drawn, given);
    const node = drawn.node.find([key]);
    const child = node && tree.renderNodeAt(node);
    if (!child) return [drawn, key];
    drawn = child;
  }
  return [drawn];
}

/** Marks the first key that is not drawn as opened. Returns false if there is nothing to open. */
function openNextKey(tree: RenderTree, keys: readonly Key[]): boolean {
  const [group, key] = nearestDrawn(tree, keys);
  const { shape, memory, isRendered } = group;
  if (key === undefined || !isRendered || !(shape instanceof ObjectDefinition)) return false;
  if (!Object.hasOwn(shape.fields, key)) {
    return valueIn(valueAt(group), key) !== undefined && openUnlistedEntry(memory!, key);
  }
  return !memory!.openedKeys.has(key) && !!memory!.openedKeys.add(key);
}

export class FoldedFields {
  readonly #form: LiveForm;
  readonly #tree: () => RenderTree | undefined;
  #handledErrors?: readonly FieldError[];

  constructor(form: LiveForm, tree: () => RenderTree | undefined) {
    this.#form = form;
    this.#tree = tree;
  }

  /** Draws the field at these keys. Returns its node, or the nearest one that can be drawn. */
  open(keys: readonly Key[]): RenderNode {
    this.#openAll([keys]);
    return nearestDrawn(this.#tree()!, keys)[0];
  }

  /** Draws the place of each shown error that has no field, and shows the error there. */
  openErrors(): void {
    const { validity, scope, serverErrors } = this.#form.state;
    const errors = validity.shownFormErrors;
    if (errors === this.#handledErrors) return;
    this.#handledErrors = errors;
    if (errors.length === 0) return;
    const before = new Set(scope.members.all);
    if (!this.#openAll(errors.map(({ path }) => parsePath(path)))) return;
    const added = [...scope.members.all].filter((member) => !before.has(member));
    scope.scheduler.batch(() => {
      serverErrors.moveTo(added);
      for (const { field } of added) field.reveal();
    });
  }

  /** Opens one level at a time, since a folded group's keys are unknown until it is resolved. */
  #openAll(paths: readonly (readonly Key[])[]): boolean {
    const tree = this.#tree();
    if (!tree?.nodes.length) return false;
    let hasOpened = false;
    while (paths.filter((keys) => openNextKey(tree, keys)).length > 0) {
      hasOpened = true;
      tree.resolve();
    }
    if (hasOpened) this.#form.state.binding.updatePage();
    return hasOpened;
  }
}
