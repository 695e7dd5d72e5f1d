// The public types of a field and its behaviors.
import type { FieldError, Problem } from '../messages/problem.js';
import type { Spec } from '../rules/spec.js';
import type { Layer } from '../mask/layer.js';
import type { Edit, Entry } from '../mask/entry.js';
import type { StateOptions } from '../state/field/options.js';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

export interface FieldOptions extends StateOptions {
  /**
   * What happens to invalid text: `normal` shows an error, `forced` clears the text when the user
   * leaves, and `dynamic` refuses the edit.
   */
  mode?: 'normal' | 'forced' | 'dynamic';
  /** Text that shows while the field is empty. */
  placeholder?: string;
  /** Adds the `keepFocus()` behavior. */
  keepFocus?: boolean;
  /** Adds the `dial()` behavior. */
  dial?: boolean;
  /** Behaviors or their names, attached while the field is in a page. A string can list names. */
  behaviors?: string | readonly (Behavior | string)[];
}

/** What the elements and the result of `attach()` have in common. */
export interface FieldMembers {
  /** The text that the user sees. */
  text: string;
  /** The canonical string that the form submits; '' when empty or unparseable. */
  value: string;
  /**
   * A number for `integer` and `number`, else the canonical string; `null` when empty or
   * unparseable.
   */
  typedValue: unknown;
  /** The characters entered into a mask so far. Without a mask, the text. */
  unmaskedValue: string;
  /** Whether the field has an error, shown or not. It is up to date after every change. */
  readonly invalid: boolean;
  /** Every error, shown or not. */
  readonly errors: readonly FieldError[];
  /** Messages that are shown but do not block a submit. */
  readonly warnings: readonly FieldError[];
  /** Whether a rule is still waiting or running. */
  readonly pending: boolean;
  /** Whether the value differs from its baseline: the initial, loaded or last saved value. */
  readonly dirty: boolean;
  /** The form that the field belongs to. */
  readonly form: HTMLFormElement | null;
  /** The native validity flags that best match the errors. */
  readonly validity: ValidityState;
  /** The first error's message. */
  readonly validationMessage: string;
  /** False while disabled or read-only. */
  readonly willValidate: boolean;
  /** Shows errors, waits for every rule, and resolves to whether the field is valid. */
  validate(): Promise<boolean>;
  /** Returns whether the field is valid, and fires `invalid` if not, as a native input does. */
  checkValidity(): boolean;
  /** Shows errors, then reports validity as a native input does. */
  reportValidity(): boolean;
  /** Sets an error of your own; '' clears it. */
  setCustomValidity(message: string): void;
  /** Selects the text. */
  select(): void;
}

/**
 * Is called with each edit before the field applies it. Return `undefined` to allow the edit,
 * `false` to refuse it, or the entry and caret position to use instead.
 */
export type EditFilter = (
  edit: Edit,
  selection?: readonly [start: number, end: number],
) => (Entry & { caret: number }) | false | undefined;

/** A field as its behaviors see it. */
export interface Field extends FieldMembers, FieldOptions {
  readonly input: TextControl;
  /** The element that gets the states and events: the custom element, or the input itself. */
  readonly host: HTMLElement;
  /** The field's type and constraints, parsed from its options into canonical form. */
  readonly spec: Spec;
  /** The text in the input, and the `source` text that is parsed for the value. */
  readonly entry: Entry;
  /** The value that `dirty` compares with. */
  readonly baseline: string;
  /** Whether errors are shown to the user. */
  readonly shown: boolean;
  /** What converts between the text and the type, such as a mask. `intercept()` sets it. */
  readonly layer?: Layer;
  focus(options?: FocusOptions): void;
  /** Changes the text as if the user had, and fires an `input` event. */
  edit(text: string | Entry, caret?: number): void;
  /** Like `edit`, for a canonical value. */
  editValue(value: string): void;
  /** Shows and announces a warning until the next change. */
  notify(notice: Problem | string): void;
  /** Formats a problem as a message, with the field's language, label and custom messages. */
  say(problem: Problem): string;
  /** Returns a problem of `entry` that no further typing could fix, or undefined. */
  objection(entry: Entry): Problem | undefined;
  /** Adds an edit filter and, optionally, a layer. Returns a function that removes them. */
  intercept(filter: EditFilter, layer?: Layer): () => void;
  /**
   * Adds a transform for the text that the user inserts, such as to upper case. It runs before the
   * edit filters. Returns a function that removes it.
   */
  respell(change: (inserted: string) => string): () => void;
  /** Returns `inserted` after every transform that was added with `respell()`. */
  respelled(inserted: string): string;
  /** Calls `listener` after each change of the field. Returns a function that stops this. */
  watch(listener: () => void): () => void;
  /** Overrides an attribute of the input. Omit `value` to remove the override. */
  setInputAttribute(name: string, value?: string): void;
}

/** Adds a feature to a field. Both hooks get the field, so one behavior can serve many fields. */
export interface Behavior {
  attach(field: Field): void;
  detach?(field: Field): void;
  /** @internal Returns the text for a value where no field shows it. It may call `onLoaded` later. */
  labelOf?(value: string, onLoaded: () => void): string | undefined;
}

export interface InvalidChangedDetail {
  value: boolean;
  errors: readonly FieldError[];
}

export interface ErrorsChangedDetail {
  errors: readonly FieldError[];
}

export interface DataChangedDetail {
  path: string;
  value: unknown;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'invalid-changed': CustomEvent<InvalidChangedDetail>;
    'errors-changed': CustomEvent<ErrorsChangedDetail>;
    'data-changed': CustomEvent<DataChangedDetail>;
  }
}
