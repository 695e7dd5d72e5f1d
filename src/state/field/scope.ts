import type { Messages } from '../../messages/catalogs.js';
import type { PathWatchers } from './watchers.js';

/** What a field's rules can see of the fields around it. */
export interface RuleScope {
  readonly services?: unknown;
  /** Messages for every field that does not define its own. */
  readonly messages?: Messages;
  readonly watchers: PathWatchers;
  /** Whether the scope is a form that collects its fields' errors and can move them to others. */
  readonly collectsErrors: boolean;
  /** Returns the values as an object. A scope that tracks reads calls `onRead` with each path. */
  data(onRead: (path: string) => void): unknown;
  findField(path: string): { value: string; label: string } | undefined;
  /** Normalizes a path to the form that `watchers` uses as its key. */
  normalizePath(path: string): string;
}

/** The form that a field reports to: a `<validated-form>`, or a plain form or root. */
export interface FieldScope<Field> extends RuleScope {
  add(field: Field): void;
  remove(field: Field, path: string): void;
  /** The field's value changed. Its rules have not run yet. */
  valueChanged(field: Field): void;
  /** The field's status may have changed. */
  statusChanged?(field: Field): void;
  /** A morph has rewritten a field's markup, and so perhaps the form's too. */
  morphed?(): void;
  /** The user left the field. */
  fieldLeft?(field: Field): void;
}
