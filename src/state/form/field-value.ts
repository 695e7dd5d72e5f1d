// A field's value ⇄ what stands for it in the record. The two differ only under a schema.
import type { Baseline } from './record/baseline.js';
import type { Member } from './node.js';

/** What the record holds at a field, and what it held at the baseline. */
const currentAndOriginal = (
  { node }: Member,
  baseline: Baseline,
): [now: unknown, original: unknown] =>
  node ? [node.value, baseline.valueAt(node)] : [undefined, undefined];

/** The value to give the field for a value of the record. */
export function toFieldValue(member: Member, value: unknown, baseline: Baseline): string {
  const { field } = member;
  const { mapping } = field.options;
  return field.serialize(
    mapping ? mapping.toField(value, field, ...currentAndOriginal(member, baseline)) : value,
  );
}

/** The value to put into the record for the field. */
export function toRecordValue(member: Member, baseline: Baseline): unknown {
  const { field, loaded } = member;
  const { mapping } = field.options;
  if (!mapping) return field.typedValue;
  const [now, original] = currentAndOriginal(member, baseline);
  // No field can tell a missing key from null, '' or false, or knows how its value was spelled.
  const candidates = loaded === undefined ? [original] : [now, original];
  const index = candidates.findIndex((each) =>
    field.holdsValue(toFieldValue(member, each, baseline)),
  );
  const isUnchecked = mapping.isCheckedByDefault && field.assignedValue === undefined;
  if (index >= 0 && !isUnchecked) return candidates[index];
  if (!field.reading.value) return field.typedValue ?? mapping.empty;
  return mapping.toRecord(field.typedValue, now, original);
}
