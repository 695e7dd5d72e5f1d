// Converts between a field's value and the record's value. The two differ only under a schema.
import type { Baseline } from './record/baseline.js';
import type { Member } from './node.js';

/** Returns the record's current value and its baseline value for a field. */
const currentAndOriginal = (
  { node }: Member,
  baseline: Baseline,
): [now: unknown, original: unknown] =>
  node ? [node.value, baseline.valueAt(node)] : [undefined, undefined];

/** Converts a value of the record into the value to give the field. */
export function toFieldValue(member: Member, value: unknown, baseline: Baseline): string {
  const { field } = member;
  const { mapping } = field.options;
  return field.serialize(
    mapping ? mapping.toField(value, field, ...currentAndOriginal(member, baseline)) : value,
  );
}

/** Returns the value to write to the record for the field. */
export function toRecordValue(member: Member, baseline: Baseline): unknown {
  const { field, loaded } = member;
  const { mapping } = field.options;
  if (!mapping) return field.typedValue;
  const [now, original] = currentAndOriginal(member, baseline);
  // A field cannot tell a missing key from null, '' or false, and does not know how the record
  // formatted its value. So reuse the record's own value if it matches the field's.
  const candidates = loaded === undefined ? [original] : [now, original];
  const index = candidates.findIndex((each) =>
    field.holdsValue(toFieldValue(member, each, baseline)),
  );
  const isUnchecked = mapping.storesFalse && field.assignedValue === undefined;
  if (index >= 0 && !isUnchecked) return candidates[index];
  if (!field.reading.value) return field.typedValue ?? mapping.empty;
  return mapping.toRecord(field.typedValue, now, original);
}
