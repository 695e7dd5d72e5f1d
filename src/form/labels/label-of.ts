// Finds the words that the user sees for a field, a control or the groups around them.
import { accessibleNameOf, groupNameOf } from '../../dom/accessible-name.js';
import { isNativeControl } from '../../dom/properties.js';
import { parentOf } from '../../dom/tree.js';
import { controlTypeOf } from '../../field/controls/control-type.js';
import { liveFieldOf } from '../../field/live-field.js';
import type { FieldState } from '../../state/field/field-state.js';
import { bareLabel } from '../../state/form/form-validity.js';

/** The kit makes groups of rows and steps, whose names are no legends. */
const GROUP =
  ':is(fieldset, [role=radiogroup], [role=group]):not([data-row-label], [data-step], [part~=row])';

export const textIn = (element?: Element | null): string =>
  element?.textContent.replace(/\s+/g, ' ').trim() ?? '';

const slottedLabel = (element: Element): string =>
  textIn(element.querySelector(':scope > [slot=label]'));

/** Returns the label that another library's element shows by itself. */
function ownLabel(control: Element): string {
  if (isNativeControl(control)) return '';
  const label: unknown = Reflect.get(control, 'label');
  const hasLabelAsContent = /^(checkbox|radio)$/.test(controlTypeOf(control));
  const text = typeof label === 'string' ? label : '';
  return text || slottedLabel(control) || (hasLabelAsContent ? textIn(control) : '');
}

/** Returns the label of one control, such as a radio. */
export const controlLabel = (control: HTMLInputElement): string =>
  ownLabel(control) || (accessibleNameOf(control) ?? '');

export function fieldLabel(field: FieldState): string {
  const { host, input } = liveFieldOf(field);
  const { labelText, path } = field;
  const fromWrapper = host === input ? '' : slottedLabel(host);
  const isUnnamed = labelText === path || labelText === input.getAttribute('placeholder');
  return bareLabel(
    field.options.label || fromWrapper || (isUnnamed && ownLabel(input)) || labelText,
  );
}

/** Returns the legends of the groups that are or contain `element`, the innermost first. */
export function legendsAround(element: Element): string[] {
  const legends: string[] = [];
  for (let node: Node | undefined = element; node; node = parentOf(node)) {
    if (node instanceof Element && node.matches(GROUP)) {
      legends.push(bareLabel(groupNameOf([node]) ?? ''));
    }
  }
  return legends.filter(Boolean);
}
