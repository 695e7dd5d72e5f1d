// Finds the field of an element, and the scope of the form around it.
import { findInAncestors } from '../dom/tree.js';
import type { FieldState } from '../state/field/field-state.js';
import type { FieldScope } from '../state/field/scope.js';
import type { Control } from './controls/control.js';

// Registered symbols, so that two copies of the kit in one page see each other's fields.
export const FIELD = Symbol.for('validated-elements.live-field');
export const SCOPE = Symbol.for('validated-elements.form-scope');

/** The part of a `LiveField` that page-level listeners need. */
export interface PageField {
  readonly state: FieldState;
  readonly control: Control;
  /** Reads the locale, the form and the scope again. */
  refreshContext(): void;
  /** Joins the scope of the form that the field now belongs to. */
  updateScope(): void;
}

export const fieldOf = (element: unknown): PageField | undefined =>
  (element as { [FIELD]?: PageField } | null)?.[FIELD];

/** Whether this is one of the kit's own elements, with its input in its shadow root. */
export const isKitInput = (element: Element): boolean =>
  FIELD in element && 'typedValue' in element;

export const scopeAt = (node: Node): FieldScope<FieldState> | undefined =>
  findInAncestors(node, (element) => (element as { [SCOPE]?: FieldScope<FieldState> })[SCOPE]);
