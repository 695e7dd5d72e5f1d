import { setAttribute } from '../dom/attributes.js';
import { behavior } from '../field/behavior.js';
import { addButton } from '../field/button.js';
import type { Behavior, Field } from '../field/field.js';
import { translateForField } from './shared/translate.js';

const CALENDAR = 'M4 6h16v14H4zM4 10h16M8 3v4m8-4v4';
const CLOCK = 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0m9-5v5l3 2';

const NATIVE_TYPES: Record<string, string | undefined> = {
  'type.date': 'date',
  'type.month': 'month',
  'type.time': 'time',
  'type.datetime': 'datetime-local',
};

const nativeTypeOf = ({ spec }: Field): string | undefined => NATIVE_TYPES[spec.type.key ?? ''];

/** A browser opens no date picker in a frame from another origin than the top page's. */
function mayShowPicker(): boolean {
  try {
    return top!.origin === origin;
  } catch {
    return false;
  }
}

/**
 * Copies the field's type, limits and value to the native input. Firefox and Safari have no month
 * picker, so there the user picks any day of the month.
 */
function configureNativeInput(native: HTMLInputElement, field: Field): void {
  const { min, max, step, type } = field.spec;
  native.type = nativeTypeOf(field)!;
  const picksDays = native.type !== nativeTypeOf(field);
  if (picksDays) native.type = 'date';
  const lastDay =
    max && picksDays && new Date(Date.UTC(+max.slice(0, 4), +max.slice(5)) - 1).getUTCDate();
  const value = type.canonical?.(field.value) ?? '';
  setAttribute(native, 'min', min && (picksDays ? `${min}-01` : min));
  setAttribute(native, 'max', max && (picksDays ? `${max}-${lastDay}` : max));
  setAttribute(native, 'step', !picksDays && step);
  native.value = picksDays && value ? `${value}-01` : value;
}

/** Adds a hidden input to the button. The input has its own shadow root, so no form finds it. */
function appendHiddenInput(button: HTMLElement): HTMLInputElement {
  const shadowHost = button.appendChild(document.createElement('span'));
  const native = shadowHost
    .attachShadow({ mode: 'open' })
    .appendChild(document.createElement('input'));
  shadowHost.inert = true;
  Object.assign(shadowHost.style, { position: 'absolute', visibility: 'hidden' });
  Object.assign(native.style, { width: '0', height: '2em', padding: '0', border: '0' });
  return native;
}

/** Adds a button that opens the browser's date, month or time picker with the field's limits. */
export const picker = (): Behavior =>
  behavior((field) => {
    const isAllowed = mayShowPicker();
    let native: HTMLInputElement | undefined;

    function applyPickedValue(): void {
      const isMonth = nativeTypeOf(field) === 'month';
      field.editValue(isMonth ? native!.value.slice(0, 7) : native!.value);
    }

    function open(): void {
      if (!native) {
        native = appendHiddenInput(element);
        native.addEventListener('input', (event) => event.stopPropagation());
        native.addEventListener('change', applyPickedValue);
      }
      element.focus();
      configureNativeInput(native, field);
      native.showPicker();
    }

    const { element, remove } = addButton(field, {
      part: 'picker',
      label: () => translateForField(field, 'ui.pick'),
      icon: CALENDAR,
      press: open,
      update(button) {
        button.hidden = !isAllowed || !nativeTypeOf(field);
        setAttribute(
          button.querySelector('path')!,
          'd',
          nativeTypeOf(field) === 'time' ? CLOCK : CALENDAR,
        );
      },
    });
    return remove;
  });
