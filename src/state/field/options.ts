import type { Wording } from '../../messages/problem.js';
import type { Rule } from '../../rules/rule.js';
import type { SpecOptions } from '../../rules/spec.js';

/** A schema's data comes back as it went in, but for what the person has changed. */
export interface ValueMapping {
  /** What an emptied field is. With `undefined`, its key is left out. */
  empty: unknown;
  /** `now` and `original` are what the record holds there, and what it held at the baseline. */
  toField(
    value: unknown,
    field: { options: SpecOptions },
    now: unknown,
    original: unknown,
  ): unknown;
  toRecord(typed: unknown, now: unknown, original: unknown): unknown;
  /** Whether the field shows the value in another form than the record has it in. */
  isRecoded(now: unknown, original: unknown): boolean;
  /** A missing key means true, so an unticked box must say false. */
  isOnByDefault?: boolean;
}

export interface StateOptions extends SpecOptions, Wording {
  /** The name under which the form submits the value. In a `<validated-form>` it is a path. */
  name?: string;
  /** Neither checked nor submitted. */
  disabled?: boolean;
  /** Submitted, but neither edited nor checked. */
  readOnly?: boolean;
  /** The name of another field that this one must equal. */
  equals?: string;
  /** When errors start to show. */
  showErrors?: 'blur' | 'input' | 'always';
  /** When bound data is written. */
  updateOn?: 'input' | 'blur' | 'explicit';
  /** Rules of your own. */
  rules?: readonly Rule[];
  /** @internal From a schema: how its values stand in the data. */
  mapping?: ValueMapping;
  /** @internal From a schema, which has the say: it is marked as required, and no more. */
  showsRequired?: boolean;
  /** @internal From a model: the typed value of each item of a list. */
  item?: (text: string) => unknown;
}

/** Sets options in place; `undefined` or `null` removes one. */
export function assignOptions(target: StateOptions, changes: object): void {
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined || value === null) Reflect.deleteProperty(target, name);
    else Reflect.set(target, name, value);
  }
}

/** A field's own options win over those under them, but its rules come on top of theirs. */
export function mergeOptions(base: StateOptions | undefined, own: StateOptions): StateOptions {
  if (!base) return own;
  return { ...base, ...own, rules: [...(base.rules ?? []), ...(own.rules ?? [])] };
}
