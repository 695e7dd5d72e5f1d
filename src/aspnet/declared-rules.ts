// Reads the rules that a control's markup declares, in the same way as jQuery Validation.

export interface DeclaredRule {
  /** The name of an adapter, or `required`. */
  name: string;
  message: string;
  params: Record<string, string>;
}

/** jQuery also reads these rules from a class or a `data-rule-*` attribute. */
const CLASS_RULES = ['required', 'email', 'url', 'number', 'digits', 'date'];

function paramsOf(control: Element, prefix: string): Record<string, string> {
  const names = control.getAttributeNames().filter((name) => name.startsWith(prefix));
  return Object.fromEntries(
    names.map((name) => [name.slice(prefix.length), control.getAttribute(name)!]),
  );
}

/**
 * Returns the element that has a field's `data-val` attributes. ASP.NET writes them once for each
 * name, so a hidden input that comes before a radio group gets the group's rules.
 */
export function dataValElementOf(controls: readonly HTMLInputElement[]): Element | undefined {
  const control = controls[0]!;
  const { form, name, type } = control;
  const isTwin = (each: HTMLInputElement): boolean => each.name === name && each.form === form;
  const root = control.getRootNode() as ParentNode;
  const hidden = /^(radio|checkbox)$/.test(type)
    ? root.querySelectorAll<HTMLInputElement>('input[type=hidden][data-val]')
    : [];
  return [...controls, ...[...hidden].filter(isTwin)].find(({ dataset }) => dataset.val === 'true');
}

function dataValRules(
  element: Element,
  isCheckbox: boolean,
  names: Iterable<string>,
): DeclaredRule[] {
  return [...names].flatMap((name) => {
    const message = element.getAttribute(`data-val-${name}`);
    // ASP.NET marks every non-nullable bool as required, but an unchecked box validly posts false.
    const isBool = name === 'required' && isCheckbox;
    return message === null || isBool
      ? []
      : { name, message, params: paramsOf(element, `data-val-${name}-`) };
  });
}

/**
 * Reads rules from classes, HTML attributes and `data-rule-*`. The `min`, `max` and `step` of a
 * date or number input are left to the browser.
 */
function attributeAndClassRules(control: HTMLInputElement): DeclaredRule[] {
  const readAttribute = (name: string): string | null =>
    control.getAttribute(name) ?? control.getAttribute(`data-rule-${name}`);
  const declareRule = (name: string, attribute = name, params = {}): DeclaredRule => {
    return {
      name,
      params,
      message: control.getAttribute(`data-msg-${attribute}`) ?? control.dataset.msg ?? '',
    };
  };
  const isEnabled = (name: string): boolean =>
    control.classList.contains(name) || (readAttribute(name) ?? 'false') !== 'false';
  const rules = CLASS_RULES.filter(isEnabled).map((name) => declareRule(name));
  const limits = [
    ['minlength', 'minlength', 'min'],
    ['maxlength', 'maxlength', 'max'],
  ];
  if (control.type === 'text') {
    limits.push(['min', 'range', 'min'], ['max', 'range', 'max'], ['step', 'step', 'size']);
  }
  for (const [attribute, name, param] of limits as [string, string, string][]) {
    const value = readAttribute(attribute);
    if (value) rules.push(declareRule(name, attribute, { [param]: value }));
  }
  return rules;
}

/** Returns the declared rules. A `data-val` rule replaces the same rule from other markup. */
export function declaredRulesOf(
  controls: readonly HTMLInputElement[],
  dataValElement: Element | undefined,
  adapters: Iterable<string>,
): DeclaredRule[] {
  const control = controls.find((each) => each === dataValElement) ?? controls[0]!;
  const fromDataVal = dataValElement
    ? dataValRules(dataValElement, control.type === 'checkbox', ['required', ...adapters])
    : [];
  const covers = (a: DeclaredRule, b: DeclaredRule): boolean => {
    const isSameRule = a.name === b.name || (a.name === 'length' && b.name.endsWith('length'));
    return isSameRule && Object.keys(b.params).every((param) => param in a.params);
  };
  return [
    ...fromDataVal,
    ...attributeAndClassRules(control).filter(
      (each) => !fromDataVal.some((other) => covers(other, each)),
    ),
  ];
}

/**
 * Returns the browser's validity flags that still count, because no declared rule replaces them.
 */
export function nativeFlagsOf(
  control: HTMLInputElement,
  rules: readonly DeclaredRule[],
): (keyof ValidityStateFlags)[] {
  const hasRule = (name: string): boolean => rules.some((each) => each.name === name);
  const flags: (keyof ValidityStateFlags)[] = ['badInput'];
  if (!hasRule('email') && !hasRule('url')) flags.push('typeMismatch');
  const hasOwnRange = hasRule('range') && /^(number|range)$/.test(control.type);
  if (!hasOwnRange) flags.push('rangeUnderflow', 'rangeOverflow');
  if (control.hasAttribute('step')) flags.push('stepMismatch');
  return flags;
}
