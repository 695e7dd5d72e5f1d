// Renders a field's shadow tree. The tree is built by hand, so that it holds only the nodes in use
// and needs no template library.
import { setAttribute } from '../src/dom/attributes.js';
import { elementFactory, SVG_NAMESPACE } from '../src/dom/element-factory.js';
import { setText } from '../src/dom/set-text.js';

/** What to render around the control. An optional part is left out if it has no text. */
export interface FieldViewState {
  label?: string;
  required: boolean;
  hint?: string | Node;
  /** The host has children, which may be meant for slots. */
  hasChildren: boolean;
  errors: string;
  errorClass: string | false;
  warnings: string;
  /** The accessible name of the spinner, or false if no check is pending. */
  pending: string | false;
}

type InsertMethod = 'before' | 'after' | 'prepend' | 'append';

const EXCLAMATION = 'M8 0a8 8 0 1 0 0 16A8 8 0 0 0 8 0M7 4h2v5H7m0 1.5h2v2H7';

const makeIconPath = elementFactory(
  'path',
  { fill: 'currentColor', 'fill-rule': 'evenodd', d: EXCLAMATION },
  '',
  SVG_NAMESPACE,
);

const PART_FACTORIES = {
  label: elementFactory('label', { part: 'label', id: 'label', for: 'input' }),
  indicator: elementFactory('span', { part: 'required-indicator', 'aria-hidden': 'true' }, '*'),
  control: elementFactory('div', { part: 'control' }),
  icon: elementFactory(
    'svg',
    { part: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    makeIconPath,
    SVG_NAMESPACE,
  ),
  pending: elementFactory('span', { part: 'pending', role: 'img' }),
  hint: elementFactory('div', { part: 'hint', id: 'hint' }),
  messages: elementFactory('div', { part: 'messages', id: 'messages' }),
  error: elementFactory('div', { part: 'error', id: 'error' }),
  warning: elementFactory('div', { part: 'warning', id: 'warning' }),
};

const slot = (name: string): Element => elementFactory('slot', { name, id: `${name}-slot` })();

export class FieldView {
  readonly #label = PART_FACTORIES.label();
  readonly #controlBox = PART_FACTORIES.control();
  readonly #messages = PART_FACTORIES.messages();
  readonly #labelText = new Text();
  readonly #control: Element;
  readonly #optionalParts: Partial<Record<keyof typeof PART_FACTORIES, Element>> = {};
  #hintSlot?: Element;

  constructor(root: ParentNode, control: Element) {
    this.#control = control;
    this.#label.append(this.#labelText);
    this.#controlBox.append(control);
    root.append(this.#label, this.#controlBox, this.#messages);
  }

  render(state: FieldViewState): void {
    this.#renderLabelAndHint(state);
    this.#renderIcons(state);
    this.#renderMessages(state);
  }

  #renderLabelAndHint({ label, required, hint, hasChildren }: FieldViewState): void {
    const hintPart = this.#togglePart(
      'hint',
      hint || hasChildren || this.#hintSlot,
      this.#messages,
      'before',
    );
    if (hasChildren && !this.#hintSlot) this.#addSlots(hintPart!);
    setText(this.#labelText, label);
    const hintParent = this.#hintSlot ?? hintPart;
    if (typeof hint !== 'object') setText(hintParent, hint);
    else if (hint.parentNode !== hintParent) hintParent!.replaceChildren(hint);
    this.#togglePart('indicator', required, this.#label, 'append');
  }

  #renderIcons({ errors, pending }: FieldViewState): void {
    this.#togglePart('icon', errors, this.#control, 'after');
    const spinner = this.#togglePart('pending', !errors && pending, this.#control, 'after');
    if (spinner) setAttribute(spinner, 'aria-label', pending);
  }

  #renderMessages({ errors, errorClass, warnings }: FieldViewState): void {
    const messages = this.#messages;
    const error = this.#togglePart('error', errors, messages, 'prepend');
    if (error) setAttribute(error, 'class', errorClass);
    setText(error, errors);
    const warning = this.#togglePart('warning', warnings, messages, 'append');
    setText(warning, warnings);
  }

  /** Adds or removes an optional part. Returns the part, or undefined if it is not wanted. */
  #togglePart(
    name: keyof typeof PART_FACTORIES,
    wanted: unknown,
    anchor: Element,
    insertMethod: InsertMethod,
  ): Element | undefined {
    const parts = this.#optionalParts;
    if (wanted && !parts[name]) {
      parts[name] = PART_FACTORIES[name]();
      anchor[insertMethod](parts[name]);
    } else if (!wanted && parts[name]) {
      parts[name].remove();
      parts[name] = undefined;
    }
    return parts[name];
  }

  /** Slots are added on demand, because they slow down mounting and most fields need none. */
  #addSlots(hintPart: Element): void {
    const labelSlot = slot('label');
    labelSlot.append(this.#labelText);
    this.#label.prepend(labelSlot);
    this.#controlBox.prepend(slot('prefix'));
    this.#controlBox.append(slot('suffix'));
    this.#hintSlot = slot('hint');
    hintPart.replaceChildren(this.#hintSlot);
  }
}
