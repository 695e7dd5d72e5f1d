import { liveFieldOf } from '../field/live-field.js';
import { isMissing } from '../model/path.js';
import { asText } from '../state/field/entry-value.js';
import type { Save, SentField } from '../state/form/save.js';

function entriesOf({ member, value }: SentField): FormDataEntryValue[] {
  const { input, control } = liveFieldOf(member.field);
  if (input.type === 'checkbox' && typeof value === 'boolean') return value ? [input.value] : [];
  if (isMissing(value)) return control.typing ? [''] : [];
  return [value].flat().map((item) => (item instanceof File ? item : asText(item)));
}

/** Returns what the native form would post, but with the last saved value of each withheld field. */
export function formDataOf({ fields }: Save): FormData {
  const native = fields.map(({ member }) => liveFieldOf(member.field).form).find(Boolean);
  const formData = new FormData(native ?? undefined);
  const withheld = fields.filter(({ isWithheld }) => isWithheld);
  const names = new Set(withheld.map(({ member }) => member.field.path));
  for (const name of names) formData.delete(name);
  for (const sent of fields) {
    const { path, isDisabled } = sent.member.field;
    if (!names.has(path) || isDisabled) continue;
    for (const entry of entriesOf(sent)) formData.append(path, entry);
  }
  return formData;
}
