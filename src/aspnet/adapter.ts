import type { Field } from '../field/field.js';
import type { RuleObject } from '../rules/rule.js';

export interface AdapterContext {
  /** The error message, which is the value of the `data-val-<name>` attribute. */
  message: string;
  /** The value of each `data-val-<name>-<parameter>` attribute, keyed by the parameter. */
  params: Record<string, string>;
  /** The field that the rule is for. */
  field: Field;
}

/**
 * Creates the rule for one `data-val-<name>` attribute, or returns undefined for no rule. The rule
 * receives the text that the form will post, or a list for a multiple choice.
 */
export type Adapter = (context: AdapterContext) => RuleObject | RuleObject['check'] | undefined;

export const toPostedText = (value: unknown): string =>
  value instanceof File ? value.name : `${(value ?? '') as string}`;

/** Resolves a name such as `*.Other`, in which `*.` stands for this field's parent. */
export function resolveSiblingName(name: string, { input: { name: ownName } }: Field): string {
  const parent = ownName.slice(0, ownName.lastIndexOf('.') + 1);
  return name.trim().replace(/^\*\./, () => parent);
}

/** Returns the value that the form would post under a name, even from a hidden input. */
export function postedValueOf(name: string, { form, input }: Field): string {
  const root = form ?? (input.getRootNode() as ParentNode);
  const named = [...root.querySelectorAll<HTMLInputElement>(`[name="${CSS.escape(name)}"]`)];
  const submitted = named.find((each) => each.checked || !/^(checkbox|radio)$/.test(each.type));
  return submitted?.value ?? '';
}
