// Converts a control's ASP.NET markup to field options.
import { isVisible } from '../dom/visibility.js';
import type { NativeField } from '../field/controls/native-field-of.js';
import type { FieldOptions } from '../field/field.js';
import { formAt } from '../form/form-at.js';
import { isMissing } from '../model/path.js';
import { toRuleObject, type RuleObject, type RuleResult } from '../rules/rule.js';
import { postedValueOf, resolveSiblingName } from './adapter.js';
import { adapters } from './built-in-adapters.js';
import { connectAspNetDisplay } from './display.js';
import { JQueryCompatibility, unobservedInputs } from './jquery-compatibility.js';
import {
  dataValElementOf,
  declaredRulesOf,
  nativeFlagsOf,
  type DeclaredRule,
} from './declared-rules.js';

/** A rich text editor hides its textarea, and may fill it only as the form is submitted. */
function isBehindEditor(control: Element): boolean {
  return (
    control.localName === 'textarea' &&
    !isVisible(control) &&
    isVisible(control.parentElement ?? control)
  );
}

function ruleFor({ name, message, params }: DeclaredRule, field: NativeField): RuleObject[] {
  const isFilled = (value: unknown): RuleResult =>
    !isMissing(value) || { code: 'required', message };
  const rule =
    name === 'required'
      ? { whenEmpty: true, check: isFilled }
      : adapters.get(name)!({ message, params, field });
  return rule ? [toRuleObject(rule)] : [];
}

function unlessBehindEditor(rule: RuleObject, control: Element): RuleObject {
  return { ...rule, check: (...args) => isBehindEditor(control) || rule.check(...args) };
}

function trackUnobservedInputs(field: NativeField, declared: readonly DeclaredRule[]): void {
  const others = declared.flatMap(({ params }) =>
    `${params.other ?? ''},${params.additionalfields ?? ''}`.split(','),
  );
  const names = others
    .map((name) => resolveSiblingName(name, field))
    .filter((name) => name && name !== field.input.name);
  const read = (): string =>
    JSON.stringify([isBehindEditor(field.input), names.map((name) => postedValueOf(name, field))]);
  unobservedInputs.set(field.state, { read, last: read() });
}

export function aspNetOptionsFor(field: NativeField): FieldOptions | undefined {
  const controls = field.control.elements as readonly HTMLInputElement[];
  const control = controls[0]!;
  const form = formAt(control.form ?? control);
  // In a form without `<validated-form>`, jQuery also validates controls that have no `data-val`.
  const isInBareForm = form?.host === control.form && !!control.name;
  const dataValElement = dataValElementOf(controls);
  if (!isInBareForm && !dataValElement) return undefined;

  const declared = declaredRulesOf(controls, dataValElement, adapters.keys());
  form?.use(JQueryCompatibility);
  field.control.nativeFlags = nativeFlagsOf(control, declared);
  connectAspNetDisplay(field);
  trackUnobservedInputs(field, declared);

  if (control.localName === 'textarea') {
    const rules = declared.flatMap((each) => ruleFor(each, field));
    return { readOnly: false, rules: rules.map((rule) => unlessBehindEditor(rule, control)) };
  }
  const required = declared.find(({ name }) => name === 'required');
  const rules = declared
    .filter((each) => each !== required)
    .flatMap((each) => ruleFor(each, field));
  // A date picker's input is read-only only to block typing, so it must still be validated.
  return {
    readOnly: false,
    rules,
    ...(required && { required: true, messageRequired: required.message }),
  };
}
