// Puts a field's value into the words that the user saw.
import { isNativeControl } from '../../dom/properties.js';
import { checkedPropertyOf, controlTypeOf, optionsOf } from '../../field/controls/control-type.js';
import { nativeFieldOf } from '../../field/controls/native-field-of.js';
import type { LiveField } from '../../field/live-field.js';
import { asText } from '../../state/field/entry-value.js';
import type { FormScope } from '../../state/form/form-scope.js';
import { formAt } from '../form-at.js';
import { controlLabel, textIn } from '../labels/label-of.js';
import { SecretNodes } from '../secret-nodes.js';
import { secretOfControl, secretOfValue } from '../secrets.js';

/** For each native picker: what makes its value a whole instant, and the parts that it shows. */
const PICKERS: Record<string, [instant: string, parts: Intl.DateTimeFormatOptions]> = {
  date: ['$T00:00Z', { dateStyle: 'long' }],
  month: ['$-01T00:00Z', { year: 'numeric', month: 'long' }],
  time: ['2000-01-01T$Z', { timeStyle: 'short' }],
  'datetime-local': ['$Z', { dateStyle: 'long', timeStyle: 'short' }],
};

/** Returns what stands in for a password, a code or a card number, or else undefined. */
function concealedText(
  { host, input, state, text }: LiveField,
  scope: FormScope,
): string | undefined {
  const node = scope.members.of(state)?.node;
  const kinds = [
    node && formAt(host)?.use(SecretNodes).kindAt(node),
    secretOfControl(input, state),
    secretOfValue(text),
  ];
  if (kinds.includes('code')) return '••••••';
  if (!kinds.includes('card')) return undefined;
  const digits = text.replace(/\P{Nd}/gu, '');
  return digits.length >= 12 ? `•••• ${digits.slice(-4)}` : '••••';
}

function pickerText(type: string, value: string, locale: string): string {
  const [template, parts] = PICKERS[type]!;
  const instant = new Date(template.replace('$', value));
  if (Number.isNaN(+instant)) return value;
  const seconds = instant.getUTCSeconds() > 0 && ({ timeStyle: 'medium' } as const);
  return instant.toLocaleString(locale, {
    ...parts,
    ...seconds,
    calendar: 'gregory',
    timeZone: 'UTC',
  });
}

function chosenOptions({ input, typedValue, value }: LiveField): string[] {
  if (input instanceof HTMLSelectElement) {
    return [...input.selectedOptions].map(({ label }) => label);
  }
  const options = optionsOf(input);
  return (Array.isArray(typedValue) ? typedValue.map(asText) : [value]).map((chosen) => {
    const option = options.find((each) => asText(each.value) === chosen);
    return (option && (textIn(option) || controlLabel(option))) || chosen;
  });
}

const checkedLabels = ({ input }: LiveField): string[] =>
  (nativeFieldOf(input)!.control.elements as HTMLInputElement[])
    .filter((each) => Reflect.get(each, checkedPropertyOf(each)))
    .map((each) => controlLabel(each) || each.value);

/** Returns the text of a unit or a sign that stands beside the input. */
const affixOf = ({ host }: LiveField, slot: string): string =>
  textIn(
    host.querySelector(
      `:scope > [slot=${slot}]:not(button, a, [aria-hidden=true], :has(button, select))`,
    ),
  );

function linesOf(field: LiveField, scope: FormScope): string[] {
  const { input, typedValue, value, state } = field;
  const type = controlTypeOf(input);
  const isCheckable = type === 'checkbox' || type === 'defined';
  if (isCheckable && typeof typedValue === 'boolean') {
    return [scope.translate(typedValue ? 'ui.yes' : 'ui.no')];
  }
  if (!state.entry.text.trim()) return [];
  const concealed = concealedText(field, scope);
  if (concealed) return [concealed];
  if (type === 'checkbox' || type === 'radio') return checkedLabels(field);
  if (type.startsWith('select')) return chosenOptions(field);
  if (type === 'file') {
    return [typedValue].flat().flatMap((file) => (file as File | null)?.name ?? []);
  }
  if (Array.isArray(typedValue)) return typedValue.map(asText);
  if (Object.hasOwn(PICKERS, type) && value) return [pickerText(type, value, state.locale)];
  // A native number input shows no group separators.
  const text = type === 'number' && isNativeControl(input) ? input.value : field.text;
  return [[affixOf(field, 'prefix'), text, affixOf(field, 'suffix')].filter(Boolean).join(' ')];
}

/** Returns a field's answer, with a line for each choice or file. It is empty if there is none. */
export const answerText = (field: LiveField, scope: FormScope): string =>
  linesOf(field, scope).join('\n');
