import { liveFieldOf } from '../field/live-field.js';
import type { ModelPlugin } from '../state/form/model/model-plugin.js';
import type { ModelTree } from '../state/form/model/model-tree.js';
import type { FormNode, Member } from '../state/form/node.js';
import type { LiveForm } from './live-form.js';
import type { PagePlugin } from './page-plugin.js';
import { secretOfControl, secretOfName, type SecretKind } from './secrets.js';

/** Returns the tree of the form's model, without importing the code for models. */
export const modelTreeOf = ({ state }: LiveForm): ModelTree | undefined =>
  (state.scope.plugins.find(({ feature }) => feature === 'models') as ModelPlugin | undefined)
    ?.tree;

function secretOfField({ field }: Member): SecretKind | undefined {
  const { host, input } = liveFieldOf(field);
  return secretOfControl(input, field) ?? secretOfControl(host, field);
}

/**
 * Knows the places in a record that hold a secret. It remembers them, since a password stays in the
 * record when its field leaves the page, and a page may turn it into a text input to show it.
 */
export class SecretNodes implements PagePlugin {
  readonly #form: LiveForm;
  readonly #known = new WeakMap<FormNode, SecretKind>();

  constructor(form: LiveForm) {
    this.#form = form;
    for (const member of form.state.scope.members.all) this.fieldAdded(member);
  }

  fieldAdded(member: Member): void {
    const { node } = member;
    const kind = secretOfField(member);
    if (node && kind && this.#known.get(node) !== 'code') this.#known.set(node, kind);
  }

  valueChanged(member: Member): void {
    this.fieldAdded(member);
  }

  kindAt(node: FormNode): SecretKind | undefined {
    for (const member of node.members) this.fieldAdded(member);
    const isFile = !!modelTreeOf(this.#form)?.at(node)?.shape.options.schemaInfo?.encoding;
    const known = isFile ? 'private' : this.#known.get(node);
    return known === 'code' ? known : (secretOfName(`${node.key}`) ?? known);
  }

  has(node: FormNode): boolean {
    return !!this.kindAt(node);
  }
}
