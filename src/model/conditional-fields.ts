// Reads the fields of an object that have a `when` condition.
import { evaluateConditions, type Condition, type DependOn } from './condition.js';

import type { Definition } from './definition.js';
import { lazyObject } from './lazy-data.js';
import { getKey, type Container } from './path.js';
import { ValidationRun } from './validation-run.js';

interface ConditionalField extends Condition {
  readonly definition: Definition;
  /**
   * Has a separate run, which holds back the errors and rules until the field is known to apply.
   */
  parsed?: { value: unknown; run: ValidationRun };
}

/**
 * Returns the value of each field whose condition is true, and reports those fields' problems to
 * `run`. `readOther` returns the value under a key that has no condition.
 */
export function readConditionalFields(
  entries: readonly { key: string; field: Definition }[],
  input: Container,
  run: ValidationRun,
  readOther: (key: string) => unknown,
  keys: () => string[],
): Map<string, unknown> {
  const fields = new Map<string, ConditionalField>();

  function parseField(
    key: string,
    field: ConditionalField,
  ): { value: unknown; run: ValidationRun } {
    if (!field.parsed) {
      const ownRun = new ValidationRun(run.locale, [...run.keys, key]);
      field.parsed = { value: field.definition.read(getKey(input, key), ownRun), run: ownRun };
    }
    return field.parsed;
  }

  function valueAt(key: string, dependOn: DependOn): unknown {
    const field = fields.get(key);
    if (!field) return readOther(key);
    dependOn(field);
    return field.result === false ? null : parseField(key, field).value;
  }

  for (const { key, field: definition } of entries) {
    const test = (dependOn: DependOn): unknown =>
      definition.options.when!(lazyObject(keys, (other) => valueAt(`${other}`, dependOn)));
    fields.set(key, { definition, test });
  }
  evaluateConditions(fields.values());

  const values = new Map<string, unknown>();
  for (const [key, field] of fields) {
    if (!field.result) continue;
    const parsed = parseField(key, field);
    values.set(key, parsed.value);
    for (const problem of parsed.run.problems) run.problems.push(problem);
    for (const deferred of parsed.run.deferredRules) run.deferredRules.push(deferred);
  }
  return values;
}
