import type { Rule } from '../../../rules/rule.js';
import type { StateOptions } from '../../field/options.js';
import type { FormNode } from '../node.js';

/** What a form asks of its model, of whatever make. */
export interface ModelAdapter {
  optionsAt(node: FormNode): StateOptions | undefined;
  /** The rules that no field runs. The same rule comes back as the same object. */
  rules(): Rule[];
}
