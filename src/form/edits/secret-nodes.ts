import { liveFieldOf } from '../../field/live-field.js';
import type { ModelPlugin } from '../../state/form/model/model-plugin.js';
import type { ModelTree } from '../../state/form/model/model-tree.js';
import type { FormNode, Member } from '../../state/form/node.js';
import type { LiveForm } from '../live-form.js';
import type { PagePlugin } from '../page-plugin.js';
import { isSecretControl, isSecretName } from '../secrets.js';

/** Returns the tree of the form's model, without importing the code for models. */
export const modelTreeOf = ({ state }: LiveForm): ModelTree | undefined =>
  (state.scope.plugins.find(({ feature }) => feature === 'models') as ModelPlugin | undefined)
    ?.tree;

function isSecretField({ field }: Member): boolean {
  const { host, input } = liveFieldOf(field);
  return [host, input].some((each) => isSecretControl(each, field));
}

/**
 * Knows the places in a record that hold a secret. It remembers them, since a password stays in the
 * record when its field leaves the page, and a page may turn it into a text input to show it.
 */
export class SecretNodes implements PagePlugin {
  readonly #form: LiveForm;
  readonly #known = new WeakSet<FormNode>();

  constructor(form: LiveForm) {
    this.#form = form;
    for (const member of form.state.scope.members.all) this.fieldAdded(member);
  }

  fieldAdded(member: Member): void {
    if (member.node && isSecretField(member)) this.#known.add(member.node);
  }

  valueChanged(member: Member): void {
    this.fieldAdded(member);
  }

  has(node: FormNode): boolean {
    const isFile = !!modelTreeOf(this.#form)?.at(node)?.shape.options.schemaInfo?.encoding;
    return (
      isFile ||
      this.#known.has(node) ||
      isSecretName(`${node.key}`) ||
      node.members.some(isSecretField)
    );
  }
}
