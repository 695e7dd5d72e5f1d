// Tells which native control another library's element stands for, by the members that it offers.
import { isNativeControl } from '../../dom/properties.js';
import { controlDefinitions } from './control-registry.js';

/** Another library's element, which may lack any member of an input. */
export type ThirdPartyElement = HTMLInputElement & {
  selected?: unknown;
  hasUpdated?: boolean;
  updateComplete?: Promise<unknown>;
  /** Shoelace's elements are not form-associated, and find their form with this method. */
  getForm?(): HTMLFormElement | null;
};

/** An element may keep its role in its internals, where only its tag gives it away. */
const hasRole = ({ role, localName }: Element, pattern: RegExp): boolean =>
  pattern.test(localName) || pattern.test(role ?? '');

export const isRadioGroup = (element: Element): boolean => hasRole(element, /radio-?group$/);

/** Returns the options of a select, or the radios of a radio group. */
export const optionsOf = (element: Element): ThirdPartyElement[] =>
  [...element.querySelectorAll<ThirdPartyElement>('*')].filter((each) =>
    hasRole(each, /(option|radio|radio-button)$/),
  );

/** Returns the property that says whether a checkbox, a switch or a radio is on. */
export const checkedPropertyOf = (element: Element): 'checked' | 'selected' =>
  'checked' in element ? 'checked' : 'selected';

/**
 * Returns a control's `type`. For another library's element, it returns the type of the native
 * control that it resembles, `defined` after `defineControl()`, or `''`.
 */
export function controlTypeOf(control: Element): string {
  const element = control as ThirdPartyElement;
  if (isNativeControl(element)) return element.type;
  if (controlDefinitions.has(element.localName)) return 'defined';
  if ('checked' in control || typeof element.selected === 'boolean') {
    return element.type === 'radio' || hasRole(element, /radio/) ? 'radio' : 'checkbox';
  }
  if (element.type) return element.type;
  if ('selectedOptions' in control || isRadioGroup(element)) {
    return element.multiple ? 'select-multiple' : 'select-one';
  }
  if ('setRangeText' in control) return element.localName.includes('area') ? 'textarea' : 'text';
  if ('stepUp' in control && typeof element.value !== 'number') return 'number';
  const isSlider = [element.min, element.max].every((limit) => typeof limit === 'number');
  return isSlider || typeof element.value === 'number' ? 'range' : '';
}
