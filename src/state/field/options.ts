import type { Wording } from '../../messages/problem.js';
import type { Rule } from '../../rules/rule.js';
import type { SpecOptions } from '../../rules/spec.js';

/** Converts between a schema's data and a field, so that unedited data keeps its exact form. */
export interface ValueMapping {
  /** The value to store for an emptied field. With `undefined`, the key is left out. */
  empty: unknown;
  /** `now` is the record's current value for the field, and `original` is its baseline value. */
  toField(
    value: unknown,
    field: { options: SpecOptions },
    now: unknown,
    original: unknown,
  ): unknown;
  toRecord(typed: unknown, now: unknown, original: unknown): unknown;
  /** Whether the field and the record hold the value in different formats. */
  isRecoded(now: unknown, original: unknown): boolean;
  /** A missing key does not mean false, so a box that the user unchecks must store false. */
  storesFalse?: boolean;
}

export interface StateOptions extends SpecOptions, Wording {
  /** The name under which the form submits the value. In a `<validated-form>` it is a path. */
  name?: string;
  /** A disabled field is neither validated nor submitted. */
  disabled?: boolean;
  /** A read-only field is submitted, but cannot be edited and is not validated. */
  readOnly?: boolean;
  /** The name of another field that this one must equal. */
  equals?: string;
  /** When errors start to show: on leaving the field (the default), on input, or always. */
  showErrors?: 'blur' | 'input' | 'always';
  /** When the field writes its value to the form's bound `data`. */
  updateOn?: 'input' | 'blur' | 'explicit';
  /** Your own validation rules. */
  rules?: readonly Rule[];
  /** @internal Set by a schema: converts between the field's values and the data's. */
  mapping?: ValueMapping;
  /** @internal Only shows the required marker; the schema does the validating. */
  showsRequired?: boolean;
  /** @internal Set by a model: converts each item of a list to its typed value. */
  parseItem?: (text: string) => unknown;
  /** @internal Set by a model: the options for a `<select>` that has none of its own. */
  choices?: readonly (readonly [value: string, label: string])[];
}

/** Sets options in place; `undefined` or `null` removes one. */
export function assignOptions(target: StateOptions, changes: object): void {
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined || value === null) Reflect.deleteProperty(target, name);
    else Reflect.set(target, name, value);
  }
}

/** Merges options. `own` overrides `base`, except that the `rules` of both are kept. */
export function mergeOptions(base: StateOptions | undefined, own: StateOptions): StateOptions {
  if (!base) return own;
  return { ...base, ...own, rules: [...(base.rules ?? []), ...(own.rules ?? [])] };
}
