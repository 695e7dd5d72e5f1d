// Reads and writes the value of each kind of non-text control. A list is held as JSON, so that
// every value is a string.
import { asText } from '../../state/field/entry-value.js';

type Controls = readonly HTMLInputElement[];

export interface ControlKind {
  /** The property that code sets to change the value. */
  property: 'value' | 'checked';
  read(controls: Controls): string;
  readDefault(controls: Controls): string;
  write(controls: Controls, value: string): void;
  /** Returns the typed value, for a kind that overrides the field's type. */
  typed?(value: string, controls: Controls): unknown;
  serialize?(typed: unknown, controls: Controls): string;
  entries(controls: Controls): FormDataEntryValue[];
}

interface Choice {
  value: string;
  selected: boolean;
  defaultSelected: boolean;
  set(selected: boolean): void;
}

const toJson = (items: readonly unknown[]): string =>
  items.length > 0 ? JSON.stringify(items) : '';

function fromJson(value: string): string[] {
  try {
    return [JSON.parse(value || '[]') as unknown].flat().map(asText);
  } catch {
    return [value];
  }
}

const inputChoices = (controls: Controls): Choice[] =>
  controls.map((box) => ({
    value: box.value ?? 'on',
    selected: box.checked,
    defaultSelected: box.hasAttribute('checked'),
    set: (selected) => (box.checked = selected),
  }));

const optionChoices = ([select]: Controls): Choice[] =>
  Array.from((select as unknown as HTMLSelectElement).options, (option) => ({
    value: option.value,
    selected: option.selected,
    defaultSelected: option.defaultSelected,
    set: (selected) => (option.selected = selected),
  }));

const valuesOf = (choices: Choice[], flag: 'selected' | 'defaultSelected'): string[] =>
  choices.filter((each) => each[flag]).map(({ value }) => value);

function selectOnly(choices: Choice[], wanted: string[]): void {
  for (const choice of choices) choice.set(wanted.includes(choice.value));
}

const radios: ControlKind = {
  property: 'checked',
  read: (controls) => valuesOf(inputChoices(controls), 'selected').at(-1) ?? '',
  readDefault: (controls) => valuesOf(inputChoices(controls), 'defaultSelected').at(-1) ?? '',
  write: (controls, value) => selectOnly(inputChoices(controls), [value]),
  entries: (controls) => valuesOf(inputChoices(controls), 'selected'),
};

const checkbox: ControlKind = {
  ...radios,
  typed: Boolean,
  serialize: (typed, controls) => (typed ? inputChoices(controls)[0]!.value : ''),
};

function multipleChoiceKind(
  choicesIn: (controls: Controls) => Choice[],
  property: ControlKind['property'],
): ControlKind {
  return {
    property,
    read: (controls) => toJson(valuesOf(choicesIn(controls), 'selected')),
    readDefault: (controls) => toJson(valuesOf(choicesIn(controls), 'defaultSelected')),
    write: (controls, value) => selectOnly(choicesIn(controls), fromJson(value)),
    entries: (controls) => valuesOf(choicesIn(controls), 'selected'),
    typed: fromJson,
    // Sort in the order of the choices, so that the same set always gives the same value.
    serialize(typed, controls) {
      const order = choicesIn(controls).map(({ value }) => value);
      const values = [typed ?? []].flat().map(asText);
      return toJson(values.sort((a, b) => order.indexOf(a) - order.indexOf(b)));
    },
  };
}

const checkboxes = multipleChoiceKind(inputChoices, 'checked');
const multiSelect = multipleChoiceKind(optionChoices, 'value');

const holdsList = ([control]: Controls): boolean => Array.isArray(control!.value);

const singleValue: ControlKind = {
  property: 'value',
  read([control]) {
    const value: unknown = control!.value;
    return Array.isArray(value) ? toJson(value) : asText(value);
  },
  readDefault: ([control]) => control!.getAttribute('value') ?? '',
  write(controls, value) {
    Reflect.set(controls[0]!, 'value', holdsList(controls) ? fromJson(value) : value);
  },
  entries: ([control]) => [control!.value ?? ''].flat(),
};

const arrayValue: ControlKind = {
  ...singleValue,
  typed: fromJson,
  serialize: (typed) => toJson([typed ?? []].flat()),
};

const select: ControlKind = {
  ...singleValue,
  readDefault(controls) {
    const all = optionChoices(controls);
    return valuesOf(all, 'defaultSelected').at(-1) ?? all[0]?.value ?? '';
  },
};

const describeFiles = (chosen: readonly File[]): string =>
  toJson(chosen.map(({ name, size, lastModified }) => [name, size, lastModified]));

const files: ControlKind = {
  property: 'value',
  read: ([input]) => describeFiles([...input!.files!]),
  readDefault: () => '',
  write([input], value) {
    // Code cannot choose a file by its name.
    if (!value) input!.value = '';
  },
  typed(value, [input]) {
    const chosen = value ? [...input!.files!] : [];
    return input!.multiple ? chosen : (chosen[0] ?? null);
  },
  serialize: (typed) => describeFiles([typed].flat().filter((each) => each instanceof File)),
  entries: ([input]) => [...input!.files!],
};

export function kindOf(controls: Controls): ControlKind {
  const control = controls[0]!;
  const { localName, type, name } = control;
  const isInput = localName === 'input';
  if (localName === 'select') return control.multiple ? multiSelect : select;
  if (isInput ? type === 'checkbox' : 'checked' in control) {
    return controls.length > 1 || name?.endsWith('[]') ? checkboxes : checkbox;
  }
  if (isInput && type === 'radio') return radios;
  if (isInput && type === 'file') return files;
  return holdsList(controls) ? arrayValue : singleValue;
}

/** Returns the values that a select or a group offers, or undefined for any other control. */
export function choiceValuesOf(controls: Controls): string[] | undefined {
  const { localName, type } = controls[0]!;
  if (localName === 'select') return optionChoices(controls).map(({ value }) => value);
  return /^(radio|checkbox)$/.test(type) ? controls.map(({ value }) => value) : undefined;
}
