import { afterPointerUp } from '../dom/pointer-guard.js';
import { isUnwrappedControl, nativeFieldOf } from '../field/controls/native-field-of.js';
import { liveFieldOf, type LiveField } from '../field/live-field.js';
import { announceMessages } from '../field/announce-messages.js';
import type { FieldError } from '../messages/problem.js';
import { canonicalPath } from '../model/path.js';
import type { FormState } from '../state/form/form-state.js';
import type { FormView } from './form-display.js';
import {
  ERROR_CLASS_ATTRIBUTE,
  InlineMessage,
  MESSAGE_ATTRIBUTE,
  setErrorClass,
} from './inline-message.js';
import type { LiveForm } from './live-form.js';
import type { PagePlugin } from './page-plugin.js';

const joinMessages = (errors: readonly FieldError[]): string =>
  errors.map(({ message }) => message).join('\n');

const controlsOf = ({ input, host }: LiveField): readonly Element[] =>
  nativeFieldOf(input)?.control.elements ?? [host];

/** The properties of `<validated-form>` that say how to show messages. */
interface MessageSettings {
  /** With `inline`, a control that has no `data-error-for` element gets a message element. */
  readonly errorDisplay: string;
  readonly errorClass: string;
}

/** Shows the errors of a form's plain controls in the page's own markup. */
export class PlainMessages implements PagePlugin, FormView {
  readonly #host: MessageSettings;
  readonly #form: FormState;
  /** The elements with `data-error-for`, by path. */
  #errorElements = new Map<string, Element>();
  /** Keyed by field, or by path for an error that has no field. */
  #messages = new Map<unknown, InlineMessage>();
  #controlsWithClass = new Set<Element>();

  constructor({ state, host, display }: LiveForm) {
    this.#form = state;
    this.#host = host as HTMLElement & MessageSettings;
    display.views.add(this);
  }

  scanned(elements: readonly Element[]): void {
    const made = new Set<unknown>([...this.#messages.values()].map((each) => each.createdElement));
    this.#errorElements = new Map();
    for (const element of elements) {
      const path = element.getAttribute('data-error-for');
      if (path !== null) this.#errorElements.set(canonicalPath(path), element);
      // Cloned markup may carry copies of our message elements and error classes.
      if (element.matches(`[${MESSAGE_ATTRIBUTE}]`) && !made.has(element)) element.remove();
      if (element.matches(`[${ERROR_CLASS_ATTRIBUTE}]`)) this.#controlsWithClass.add(element);
    }
  }

  disconnected(): void {
    this.#replaceRendered(new Map(), new Set());
  }

  shows(path: string): boolean {
    return this.#errorElements.has(path);
  }

  showsField(field: LiveField): boolean {
    return (
      isUnwrappedControl(field) &&
      (!!this.#host.errorDisplay || this.shows(canonicalPath(field.state.path)))
    );
  }

  refresh(): void {
    const isInUse =
      !!this.#host.errorDisplay || this.#host.errorClass || this.#errorElements.size > 0;
    if (isInUse || this.#messages.size + this.#controlsWithClass.size > 0) {
      afterPointerUp(this.#render);
    }
  }

  readonly #render = (): void => {
    const { scope, validity } = this.#form;
    const messages = new Map<unknown, InlineMessage>();
    const controlsWithClass = new Set<Element>();
    const show = (key: unknown, path: string, text: string, controls: readonly Element[]): void => {
      const message = this.#messages.get(key) ?? new InlineMessage();
      messages.set(key, message);
      message.show(text, controls, this.#errorElements.get(path));
    };

    for (const { field: state } of scope.statusIndex.shown) {
      const field = liveFieldOf(state);
      const controls = controlsOf(field);
      if (this.#host.errorClass) controls.forEach((control) => controlsWithClass.add(control));
      if (!this.showsField(field)) continue;
      const text = joinMessages(field.errors);
      if (text !== this.#messages.get(state)?.text) announceMessages(field, text);
      show(state, canonicalPath(state.path), text, controls);
    }
    for (const path of new Set(validity.shownFormErrors.map((error) => error.path))) {
      if (!this.shows(path)) continue;
      show(
        path,
        path,
        joinMessages(validity.shownFormErrors.filter((error) => error.path === path)),
        [],
      );
    }
    this.#replaceRendered(messages, controlsWithClass);
  };

  #replaceRendered(messages: Map<unknown, InlineMessage>, controlsWithClass: Set<Element>): void {
    for (const [key, message] of this.#messages) {
      if (!messages.has(key)) message.remove();
    }
    for (const control of new Set([...this.#controlsWithClass, ...controlsWithClass])) {
      setErrorClass(control, controlsWithClass.has(control) ? this.#host.errorClass : '');
    }
    this.#messages = messages;
    this.#controlsWithClass = controlsWithClass;
  }
}
