import type { Definition } from '../../../model/definition.js';
import type { Key } from '../../../model/path.js';
import type { Rule } from '../../../rules/rule.js';
import type { StateOptions } from '../../field/options.js';
import type { FormScope } from '../form-scope.js';

/** What a model asks of its form. */
export interface ModelHost {
  readonly scope: FormScope;
  /** The shape that a `<model-form>` has given each part of a schema, by path. */
  readonly drawn: ReadonlyMap<string, Definition>;
}

/** What a form asks of its model, of whatever make. */
export interface FormModel {
  /** What to draw, where the model can tell. */
  readonly definition?: Definition;
  optionsAt(keys: readonly Key[]): StateOptions | undefined;
  /** The rules that no field runs. The same rule comes back as the same object. */
  rules(): Rule[];
}
