/** How to read and write an element that the kit does not recognize as a control. */
export interface ControlDefinition<Control extends Element = HTMLElement, Value = unknown> {
  /** Returns the element's value: a string, a number, a boolean or a list. */
  get(element: Control): Value;
  /** Makes the element show a value. An empty value is `''`, `null`, `false` or `[]`. */
  set(element: Control, value: Value): void;
}

export const controlDefinitions = new Map<string, ControlDefinition>();

/** Each listener is called after a control has been defined. */
export const controlListeners = new Set<() => void>();

/**
 * Makes a custom element a control of `<validated-field>` and `<validated-form>`, also if the
 * element is in the page already. The field reads the element after each `input`, `change`, click
 * and key.
 * @example defineControl('star-rating', { get: (each) => each.stars, set: (each, stars) => (each.stars = stars) });
 */
export function defineControl<Control extends Element = HTMLElement, Value = unknown>(
  tag: string,
  definition: ControlDefinition<Control, Value>,
): void {
  const hasAccessors =
    typeof definition?.get === 'function' && typeof definition.set === 'function';
  if (!hasAccessors || !/^[a-z].*-/i.test(tag)) {
    throw new TypeError('defineControl() needs a custom element’s tag, and { get, set }.');
  }
  controlDefinitions.set(tag.toLowerCase(), definition as ControlDefinition<Element>);
  for (const listener of [...controlListeners]) listener();
}
