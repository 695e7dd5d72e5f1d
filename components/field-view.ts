// A field's shadow tree. It is made by hand, so that it holds only the nodes in use and needs no
// template library.
import { setAttribute } from '../src/dom/attributes.js';
import { maker, SVG } from '../src/dom/maker.js';

/** What there is to show around the control. Without its text, a part is left out. */
export interface FieldViewState {
  label?: string;
  required: boolean;
  hint?: string;
  /** The host has children, which may be meant for slots. */
  slotted: boolean;
  errors: string;
  errorClass: string | false;
  warnings: string;
  /** Names the sign that a check is running. */
  pending: string | false;
}

type Place = 'before' | 'after' | 'prepend' | 'append';

const EXCLAMATION = 'M8 0a8 8 0 1 0 0 16A8 8 0 0 0 8 0M7 4h2v5H7m0 1.5h2v2H7';

const makeMark = maker(
  'path',
  { fill: 'currentColor', 'fill-rule': 'evenodd', d: EXCLAMATION },
  '',
  SVG,
);

const MAKE = {
  label: maker('label', { part: 'label', id: 'label', for: 'input' }),
  indicator: maker('span', { part: 'required-indicator', 'aria-hidden': 'true' }, '*'),
  control: maker('div', { part: 'control' }),
  icon: maker('svg', { part: 'icon', viewBox: '0 0 16 16', 'aria-hidden': 'true' }, makeMark, SVG),
  pending: maker('span', { part: 'pending', role: 'img' }),
  hint: maker('div', { part: 'hint', id: 'hint' }),
  messages: maker('div', { id: 'messages' }),
  error: maker('div', { part: 'error', id: 'error' }),
  warning: maker('div', { part: 'warning', id: 'warning' }),
};

const slot = (name: string): Element => maker('slot', { name, id: `${name}-slot` })();

/**
 * Replacing a text's node would split the person's undo step in Chromium.
 */
function write(node: Node | undefined, text = ''): void {
  if (node && node.textContent !== text) (node.firstChild ?? node).textContent = text;
}

export class FieldView {
  readonly #label = MAKE.label();
  readonly #box = MAKE.control();
  readonly #messages = MAKE.messages();
  readonly #caption = new Text();
  readonly #control: Element;
  readonly #optional: Partial<Record<keyof typeof MAKE, Element>> = {};
  #hintSlot?: Element;

  constructor(root: ParentNode, control: Element) {
    this.#control = control;
    this.#label.append(this.#caption);
    this.#box.append(control);
    root.append(this.#label, this.#box, this.#messages);
  }

  render(look: FieldViewState): void {
    this.#drawCaptions(look);
    this.#drawSigns(look);
    this.#drawMessages(look);
  }

  #drawCaptions({ label, required, hint, slotted }: FieldViewState): void {
    const hintPart = this.#toggle(
      'hint',
      hint || slotted || this.#hintSlot,
      this.#messages,
      'before',
    );
    if (slotted && !this.#hintSlot) this.#addSlots(hintPart!);
    write(this.#caption, label);
    write(this.#hintSlot ?? hintPart, hint);
    this.#toggle('indicator', required, this.#label, 'append');
  }

  #drawSigns({ errors, pending }: FieldViewState): void {
    this.#toggle('icon', errors, this.#control, 'after');
    const sign = this.#toggle('pending', !errors && pending, this.#control, 'after');
    if (sign) setAttribute(sign, 'aria-label', pending);
  }

  #drawMessages({ errors, errorClass, warnings }: FieldViewState): void {
    const messages = this.#messages;
    const error = this.#toggle('error', errors, messages, 'prepend');
    if (error) setAttribute(error, 'class', errorClass);
    write(error, errors);
    const warning = this.#toggle('warning', warnings, messages, 'append');
    write(warning, warnings);
  }

  /** Adds or removes a part, and gives it back if it is there. */
  #toggle(
    name: keyof typeof MAKE,
    wanted: unknown,
    anchor: Element,
    place: Place,
  ): Element | undefined {
    const parts = this.#optional;
    if (wanted && !parts[name]) {
      parts[name] = MAKE[name]();
      anchor[place](parts[name]);
    } else if (!wanted && parts[name]) {
      parts[name].remove();
      parts[name] = undefined;
    }
    return parts[name];
  }

  /** Slots make a field slower to mount, and most fields have nothing to put in them. */
  #addSlots(hintPart: Element): void {
    const labelSlot = slot('label');
    labelSlot.append(this.#caption);
    this.#label.prepend(labelSlot);
    this.#box.prepend(slot('prefix'));
    this.#box.append(slot('suffix'));
    this.#hintSlot = slot('hint');
    hintPart.replaceChildren(this.#hintSlot);
  }
}
