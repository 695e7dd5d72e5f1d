// How each kind of control that is not typed into holds its value. A list is held as JSON, so that
// every value is a string.
import { asText } from '../../state/field/entry-value.js';

type Controls = readonly HTMLInputElement[];

export interface ControlKind {
  /** The property that code sets to change the value. */
  property: 'value' | 'checked';
  read(controls: Controls): string;
  readDefault(controls: Controls): string;
  write(controls: Controls, value: string): void;
  /** Where the typed value is not the field's type's. */
  typed?(value: string, controls: Controls): unknown;
  serialize?(typed: unknown, controls: Controls): string;
  entries(controls: Controls): FormDataEntryValue[];
}

interface Choice {
  value: string;
  on: boolean;
  byDefault: boolean;
  set(on: boolean): void;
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

const boxes = (controls: Controls): Choice[] =>
  controls.map((box) => ({
    value: box.value ?? 'on',
    on: box.checked,
    byDefault: box.hasAttribute('checked'),
    set: (on) => (box.checked = on),
  }));

const options = ([select]: Controls): Choice[] =>
  Array.from((select as unknown as HTMLSelectElement).options, (option) => ({
    value: option.value,
    on: option.selected,
    byDefault: option.defaultSelected,
    set: (on) => (option.selected = on),
  }));

const valuesOf = (choices: Choice[], by: 'on' | 'byDefault'): string[] =>
  choices.filter((each) => each[by]).map(({ value }) => value);

function choose(choices: Choice[], wanted: string[]): void {
  for (const choice of choices) choice.set(wanted.includes(choice.value));
}

const radios: ControlKind = {
  property: 'checked',
  read: (controls) => valuesOf(boxes(controls), 'on').at(-1) ?? '',
  readDefault: (controls) => valuesOf(boxes(controls), 'byDefault').at(-1) ?? '',
  write: (controls, value) => choose(boxes(controls), [value]),
  entries: (controls) => valuesOf(boxes(controls), 'on'),
};

const checkbox: ControlKind = {
  ...radios,
  typed: Boolean,
  serialize: (typed, controls) => (typed ? boxes(controls)[0]!.value : ''),
};

function anyOf(
  choicesIn: (controls: Controls) => Choice[],
  property: ControlKind['property'],
): ControlKind {
  return {
    property,
    read: (controls) => toJson(valuesOf(choicesIn(controls), 'on')),
    readDefault: (controls) => toJson(valuesOf(choicesIn(controls), 'byDefault')),
    write: (controls, value) => choose(choicesIn(controls), fromJson(value)),
    entries: (controls) => valuesOf(choicesIn(controls), 'on'),
    typed: fromJson,
    // In the order of the choices, so that the same set is the same value.
    serialize(typed, controls) {
      const order = choicesIn(controls).map(({ value }) => value);
      const values = [typed ?? []].flat().map(asText);
      return toJson(values.sort((a, b) => order.indexOf(a) - order.indexOf(b)));
    },
  };
}

const checkboxes = anyOf(boxes, 'checked');
const multiple = anyOf(options, 'value');

const holdsList = ([control]: Controls): boolean => Array.isArray(control!.value);

const plain: ControlKind = {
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

const list: ControlKind = {
  ...plain,
  typed: fromJson,
  serialize: (typed) => toJson([typed ?? []].flat()),
};

const select: ControlKind = {
  ...plain,
  readDefault(controls) {
    const all = options(controls);
    return valuesOf(all, 'byDefault').at(-1) ?? all[0]?.value ?? '';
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
  if (localName === 'select') return control.multiple ? multiple : select;
  if (isInput ? type === 'checkbox' : 'checked' in control) {
    return controls.length > 1 || name?.endsWith('[]') ? checkboxes : checkbox;
  }
  if (isInput && type === 'radio') return radios;
  if (isInput && type === 'file') return files;
  return holdsList(controls) ? list : plain;
}

/** The values that a select or a group offers. Nothing for any other control. */
export function offeredBy(controls: Controls): string[] | undefined {
  const { localName, type } = controls[0]!;
  if (localName === 'select') return options(controls).map(({ value }) => value);
  return /^(radio|checkbox)$/.test(type) ? controls.map(({ value }) => value) : undefined;
}
