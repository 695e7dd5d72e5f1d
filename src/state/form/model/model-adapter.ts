import type { Rule } from '../../../rules/rule.js';
import type { StateOptions } from '../../field/options.js';
import type { FormNode } from '../node.js';

/** What a form needs from its model, whichever library the model comes from. */
export interface ModelAdapter {
  /** The last call of `rules` has met a part of the model that comes from a JSON Schema. */
  readonly hasSchemaPart?: boolean;
  optionsAt(node: FormNode): StateOptions | undefined;
  /** Returns the rules that no field runs. A rule keeps its identity between calls. */
  rules(): Rule[];
}
