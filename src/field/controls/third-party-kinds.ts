// Reads and writes another library's element, where it differs from a native control.
import { asText } from '../../state/field/entry-value.js';
import {
  fromJson,
  kindOf,
  singleValue,
  toSortedJson,
  type ControlKind,
  type Controls,
} from './control-kinds.js';
import { controlDefinitions } from './control-registry.js';
import { controlTypeOf, optionsOf } from './control-type.js';
import { DefinedKind } from './defined-kind.js';

/** Shoelace reflects the current value to the attribute, so `defaultValue` comes first. */
const defaultOf = (control: HTMLInputElement): unknown =>
  control.defaultValue ?? control.getAttribute('value');

/** An option that is not yet upgraded has only its attribute. */
const valueOf = (option: HTMLInputElement): string =>
  asText(option.value ?? option.getAttribute('value'));

const choices = ([control]: Controls): string[] => optionsOf(control!).map(valueOf);

/** The kind of a select or a radio group, which has its options as children. */
function selectKind(isMultiple: boolean): ControlKind {
  const serialize = (typed: unknown, controls: Controls): string =>
    isMultiple ? toSortedJson(typed || [], choices(controls)) : asText([typed].flat()[0]);
  return {
    ...singleValue,
    ...(isMultiple && { typed: fromJson, serialize }),
    choices,
    read: (controls) => serialize(controls[0]!.value, controls),
    readDefault(controls) {
      const given = defaultOf(controls[0]!);
      const selected = optionsOf(controls[0]!).filter((each) => each.hasAttribute('selected'));
      // Shoelace lists the values of a multiple select with spaces between them.
      const isList = isMultiple && typeof given === 'string' && !choices(controls).includes(given);
      const fromElement = isList ? given.match(/\S+/g) : given;
      return serialize(fromElement, controls) || serialize(selected.map(valueOf), controls);
    },
    write(controls, value) {
      const control = controls[0]!;
      const offered = choices(controls);
      const given = isMultiple ? fromJson(value) : [value];
      const known = given.filter((each) => offered.length === 0 || offered.includes(each));
      const shown = isMultiple ? known : (known[0] ?? '');
      Reflect.set(control, 'value', shown);
      // Material's select ignores a value that no option has, even an empty one.
      if (shown || !control.value) return;
      for (const option of optionsOf(control)) option.selected &&= false;
    },
  };
}

const slider: ControlKind = {
  ...singleValue,
  readDefault([control]) {
    const { min, max, step } = control!;
    // A native range knows the step that is nearest to the middle.
    const range = Object.assign(document.createElement('input'), { min, max, step, type: 'range' });
    return asText(defaultOf(control!) ?? (max === undefined ? '' : range.value));
  },
  write(controls, value) {
    const number = value && Number.isFinite(+value) ? value : slider.readDefault(controls);
    Reflect.set(controls[0]!, 'value', +number);
  },
};

export function thirdPartyKindOf(controls: Controls): ControlKind {
  const control = controls[0]!;
  const type = controlTypeOf(control);
  if (type === 'defined') return new DefinedKind(controlDefinitions.get(control.localName)!);
  if (type.startsWith('select')) return selectKind(type === 'select-multiple');
  return type === 'range' ? slider : kindOf(controls);
}
