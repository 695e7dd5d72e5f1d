import { setAttribute } from '../dom/attributes.js';
import { elementFactory, SVG_NAMESPACE } from '../dom/element-factory.js';
import type { Field } from './field.js';
import { addPart } from './parts.js';

export interface ButtonOptions {
  /** The button's name for `::part()`. */
  part: string;
  /** Returns the accessible name, and is called after each change. The field's label is added. */
  label: () => string;
  /** The `d` attribute of an SVG path in a 24 by 24 box. The path is stroked, not filled. */
  icon: string;
  /** Called when the button is clicked. */
  press: () => void;
  /** Called at the start and after each change of the field, to set the button's own state. */
  update?: (button: HTMLButtonElement) => void;
  /** Set this if the button changes no value. It then stays enabled in a read-only field. */
  onlyShows?: boolean;
}

export interface FieldButton {
  readonly element: HTMLButtonElement;
  readonly remove: () => void;
}

const STYLES = `:where(button.validated-button) {
  flex: none; display: inline-grid; place-items: center; vertical-align: middle;
  box-sizing: border-box; width: max(2em, 24px); height: max(2em, 24px); margin: -0.25em; padding: 0;
  border: 0; border-radius: var(--validated-radius, 0.4em); background: none; color: inherit; font: inherit;
  cursor: pointer; touch-action: manipulation;
  &[hidden] { display: none }
  &:hover:enabled { background: color-mix(in srgb, currentColor 12%, transparent) }
  &:focus-visible { outline: 2px solid var(--ring, currentColor); outline-offset: -2px }
  &:is(:disabled, [aria-disabled]) { opacity: 0.4; cursor: default }
  & svg { width: 1.25em; fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round }
  @media (pointer: coarse) { width: 44px; height: 44px; margin-block: -0.5em }
  @media (forced-colors: active) { color: ButtonText; &:disabled { color: GrayText; opacity: 1 } }
}`;

/**
 * Adds a button to the end of a field.
 * @example behavior((field) => addButton(field, { part: 'zero', label: () => 'Zero', icon: 'M6 18 18 6', press: () => field.editValue('0') }).remove);
 */
export function addButton(field: Field, options: ButtonOptions): FieldButton {
  const { part, label, icon, press, onlyShows } = options;
  const svg = elementFactory(
    'svg',
    { viewBox: '0 0 24 24', 'aria-hidden': 'true' },
    elementFactory('path', { d: icon }, '', SVG_NAMESPACE),
    SVG_NAMESPACE,
  );
  const element = elementFactory<HTMLButtonElement>(
    'button',
    { type: 'button', part, class: 'validated-button' },
    svg,
  )();
  function update(): void {
    const { input } = field;
    const isLocked = input.matches(':disabled') || (input.readOnly && !onlyShows);
    element.toggleAttribute('disabled', isLocked);
    setAttribute(element, 'aria-label', field.label ? `${label()}: ${field.label}` : label());
    options.update?.(element);
  }
  update();
  element.addEventListener('click', () => press());
  // Keep the focus in the input, so that a click does not count as leaving and show errors.
  element.addEventListener('mousedown', (event) => event.preventDefault());
  const cleanUps = [field.watch(update), addPart(field, element, 'end', STYLES)];
  return { element, remove: () => cleanUps.forEach((cleanUp) => cleanUp()) };
}
