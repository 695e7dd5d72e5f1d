import type { Messages } from '../../messages/catalogs.js';
import type { PathWatchers } from './watchers.js';

/** What a field's rules can see of the fields around it. */
export interface RuleScope {
  readonly services?: unknown;
  /** Sentences for every field that has none of its own. */
  readonly messages?: Messages;
  readonly watchers: PathWatchers;
  /** It gathers its fields' verdicts, and so can put one field's finding on another. */
  readonly gathers: boolean;
  /** The values as an object. Where it can, it reports each path that is read. */
  data(onRead: (path: string) => void): unknown;
  lookUp(path: string): { value: string; label: string } | undefined;
  /** The name that watchers know a path by. */
  canonical(path: string): string;
}

/** A form, plain or gathering, as its fields report to it. */
export interface FieldScope<Field> extends RuleScope {
  add(field: Field): void;
  remove(field: Field, path: string): void;
  /** The field's value changed. Its rules have not run yet. */
  valueChanged(field: Field): void;
  /** The field's status may have changed. */
  statusChanged?(field: Field): void;
  /** Something has rewritten a field's markup, and so perhaps the form's. */
  morphed?(): void;
  /** The person left the field. */
  fieldLeft?(field: Field): void;
}
