// Reads and writes the value of each kind of non-text control. A list is held as JSON, so that
// every value is a string.
import { asText } from '../../state/field/entry-value.js';
import { chooseDescribedFiles, describeFiles, rememberFiles } from './chosen-files.js';
import { checkedPropertyOf, controlTypeOf } from './control-type.js';
import { nameOf } from './detect-controls.js';

export type Controls = readonly HTMLInputElement[];

export interface ControlKind {
  read(controls: Controls): string;
  readDefault(controls: Controls): string;
  write(controls: Controls, value: string): void;
  /** Returns the typed value, for a kind that overrides the field's type. */
  typed?(value: string, controls: Controls): unknown;
  serialize?(typed: unknown, controls: Controls): string;
  entries(controls: Controls): FormDataEntryValue[];
  /** Returns the values that a select or a group offers. */
  choices?(controls: Controls): string[];
}

interface Choice {
  value: string;
  selected: boolean;
  defaultSelected: boolean;
  set(selected: boolean): void;
}

export const toJson = (items: readonly unknown[]): string =>
  items.length > 0 ? JSON.stringify(items) : '';

export function fromJson(value: string): string[] {
  try {
    return [JSON.parse(value || '[]') as unknown].flat().map(asText);
  } catch {
    return [value];
  }
}

const inputChoices = (controls: Controls): Choice[] =>
  controls.map((box) => {
    const property = checkedPropertyOf(box) as 'checked';
    return {
      value: `${box.value ?? 'on'}`,
      selected: box[property],
      // Shoelace reflects the current state to the attribute.
      defaultSelected: box.defaultChecked ?? box.hasAttribute(property),
      set: (selected) => (box[property] = selected),
    };
  });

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
  choices: (controls) => inputChoices(controls).map(({ value }) => value),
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

/** Sorts in the order of the choices, so that the same set always gives the same value. */
export const toSortedJson = (typed: unknown, order: string[]): string =>
  toJson(
    [typed ?? []]
      .flat()
      .map(asText)
      .sort((a, b) => order.indexOf(a) - order.indexOf(b)),
  );

function multipleChoiceKind(choicesIn: (controls: Controls) => Choice[]): ControlKind {
  const choices = (controls: Controls): string[] => choicesIn(controls).map(({ value }) => value);
  return {
    choices,
    read: (controls) => toJson(valuesOf(choicesIn(controls), 'selected')),
    readDefault: (controls) => toJson(valuesOf(choicesIn(controls), 'defaultSelected')),
    write: (controls, value) => selectOnly(choicesIn(controls), fromJson(value)),
    entries: (controls) => valuesOf(choicesIn(controls), 'selected'),
    typed: fromJson,
    serialize: (typed, controls) => toSortedJson(typed, choices(controls)),
  };
}

const checkboxes = multipleChoiceKind(inputChoices);
const multiSelect = multipleChoiceKind(optionChoices);

const holdsList = ([control]: Controls): boolean => Array.isArray(control!.value);

export const singleValue: ControlKind = {
  read([control]) {
    const value: unknown = control!.value;
    return Array.isArray(value) ? toJson(value) : asText(value);
  },
  readDefault: ([control]) => control!.getAttribute('value') ?? '',
  write(controls, value) {
    Reflect.set(controls[0]!, 'value', holdsList(controls) ? fromJson(value) : value);
  },
  entries: ([control]) => [control!.value ?? ''].flat().map(asText),
};

const arrayValue: ControlKind = {
  ...singleValue,
  typed: fromJson,
  serialize: (typed) => toJson([typed ?? []].flat()),
};

const select: ControlKind = {
  ...singleValue,
  choices: (controls) => multiSelect.choices!(controls),
  readDefault(controls) {
    const all = optionChoices(controls);
    return valuesOf(all, 'defaultSelected').at(-1) ?? all[0]?.value ?? '';
  },
};

const files: ControlKind = {
  read: ([input]) => describeFiles([...input!.files!]),
  readDefault: () => '',
  write: ([input], value) => chooseDescribedFiles(input!, value),
  typed(value, [input]) {
    const chosen = value ? [...input!.files!] : [];
    return input!.multiple ? chosen : (chosen[0] ?? null);
  },
  serialize: (typed, [input]) =>
    rememberFiles(
      input!,
      [typed].flat().filter((each) => each instanceof File),
    ),
  entries: ([input]) => [...input!.files!],
};

export function kindOf(controls: Controls): ControlKind {
  const control = controls[0]!;
  const type = controlTypeOf(control);
  if (control.localName === 'select') return control.multiple ? multiSelect : select;
  if (type === 'checkbox') {
    return controls.length > 1 || nameOf(control)?.endsWith('[]') ? checkboxes : checkbox;
  }
  if (type === 'radio') return radios;
  if (control.localName === 'input' && type === 'file') return files;
  return holdsList(controls) ? arrayValue : singleValue;
}
