import type { Field } from '../field/field.js';
import type { RuleObject } from '../rules/rule.js';

export interface AdapterContext {
  /** The text of `data-val-<name>`. */
  message: string;
  /** Each `data-val-<name>-<parameter>`. */
  params: Record<string, string>;
  field: Field;
}

/**
 * Makes the rule for one `data-val-<name>` attribute. The rule gets the text that the form will
 * post, or a list for a multiple choice.
 */
export type Adapter = (context: AdapterContext) => RuleObject | RuleObject['check'] | undefined;

export const asPosted = (value: unknown): string =>
  value instanceof File ? value.name : `${(value ?? '') as string}`;

/** `*.Other` is a sibling of this field. */
export function sibling(name: string, { input: { name: ownName } }: Field): string {
  const parent = ownName.slice(0, ownName.lastIndexOf('.') + 1);
  return name.trim().replace(/^\*\./, () => parent);
}

/** What the form would post under a name. A hidden input, which is no field, counts too. */
export function postedAs(name: string, { form, input }: Field): string {
  const root = form ?? (input.getRootNode() as ParentNode);
  const named = [...root.querySelectorAll<HTMLInputElement>(`[name="${CSS.escape(name)}"]`)];
  const submitted = named.find((each) => each.checked || !/^(checkbox|radio)$/.test(each.type));
  return submitted?.value ?? '';
}
