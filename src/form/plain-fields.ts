import { createNativeField, matchesControls } from '../field/controls/native-field.js';
import { nativeFieldOf, type NativeField } from '../field/controls/native-field-of.js';
import type { FieldOptions } from '../field/field.js';

/** Reads a plain control's field options from another library's markup, such as ASP.NET's. */
export type OptionsReader = (field: NativeField) => FieldOptions | undefined;

export const optionsReaders: OptionsReader[] = [];

/** The last field of each removed control. If the control comes back, it keeps that baseline. */
const previousFields = new WeakMap<Element, NativeField>();

function createPlainField(group: readonly HTMLInputElement[]): NativeField {
  const field = createNativeField(group, { isPlain: true });
  const options: FieldOptions = {};
  for (const readOptions of optionsReaders) Object.assign(options, readOptions(field));
  field.control.attach(options);
  const { state } = field;
  const baseline = previousFields.get(group[0]!)?.state.baseline;
  previousFields.delete(group[0]!);
  if (baseline !== undefined && !state.boundType) state.update(() => (state.baseline = baseline));
  return field;
}

/**
 * The fields that a form has created for its plain controls: those that have no field otherwise.
 */
export class PlainFields {
  #fields = new Set<NativeField>();

  has(field: unknown): boolean {
    return this.#fields.has(field as NativeField);
  }

  /**
   * Keeps the fields whose controls still match a group, and creates fields for the other groups.
   */
  update(groups: readonly HTMLInputElement[][]): void {
    const old = [...this.#fields];
    const known = groups.map((group) => {
      const field = nativeFieldOf(group[0]);
      return field && matchesControls(field, group) ? field : undefined;
    });
    const revealed = old.filter(({ state }) => state.revealed);
    const shown = new Set(revealed.flatMap(({ control }) => control.elements));
    this.#fields = new Set(known.filter((field) => field !== undefined));
    for (const field of old) {
      if (this.has(field)) continue;
      field.control.detach();
      if (!field.input.isConnected) previousFields.set(field.input, field);
    }
    groups.forEach((group, at) => {
      if (known[at]) return known[at].control.syncFromDom();
      const field = createPlainField(group);
      this.#fields.add(field);
      if (group.some((control) => shown.has(control))) field.state.reveal();
    });
  }
}
