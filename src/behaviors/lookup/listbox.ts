import { setAttribute } from '../../dom/attributes.js';
import { elementFactory } from '../../dom/element-factory.js';
import type { Field } from '../../field/field.js';
import { addPart } from '../../field/parts.js';
import type { ListboxOption } from './options.js';

/** How many options are rendered at a time. More follow as the user nears the end of the list. */
const PAGE_SIZE = 20;

const STYLES = `:where(.validated-listbox) {
  inset: auto; box-sizing: border-box; margin: 0; padding: 0.25em; overflow-y: auto;
  border: 1px solid var(--edge, GrayText); border-radius: var(--validated-radius, 0.4em);
  background: var(--validated-background, Canvas); color: CanvasText; font: inherit;
  box-shadow: 0 0.4em 1.2em #0003;
  & > * { padding: 0.4em 0.5em; border-radius: inherit; cursor: pointer; overflow-wrap: anywhere }
  & > :hover { background: color-mix(in srgb, currentColor 10%, transparent) }
  & > [aria-selected=true] { background: color-mix(in srgb, var(--ring, Highlight) 18%, transparent); outline: 1px solid var(--ring, Highlight); outline-offset: -1px }
  @media (pointer: coarse) { & > * { padding-block: 0.75em } }
}`;

const makeList = elementFactory('div', {
  part: 'listbox',
  class: 'validated-listbox',
  role: 'listbox',
  popover: 'manual',
  tabindex: '-1',
});
const makeItem = elementFactory('div', {
  part: 'option',
  role: 'option',
  'aria-selected': 'false',
});

let lastId = 0;

/** The popup of a combobox. The focus stays in the input, and one option may be active. */
export class Listbox {
  readonly #field: Field;
  readonly #element = makeList();
  #removePart?: () => void;
  #options: readonly ListboxOption[] = [];
  #activeIndex = -1;

  constructor(field: Field, onPick: (option: ListboxOption) => void) {
    const element = this.#element;
    this.#field = field;
    element.id = `validated-listbox-${++lastId}`;
    element.addEventListener('mousedown', (event) => event.preventDefault());
    element.addEventListener('click', ({ target }) => {
      const option = this.#options[[...element.children].indexOf(target as Element)];
      if (option) onPick(option);
    });
    element.addEventListener('scroll', () => {
      const isNearEnd = element.scrollTop + 2 * element.clientHeight > element.scrollHeight;
      if (isNearEnd) this.#renderUpTo(element.childElementCount + PAGE_SIZE);
    });
    // A wrapped input's list goes into the page, where a framework may have yet to hydrate.
    const isWrapped = field.host !== field.input && field.host.contains(field.input);
    if (!isWrapped) this.#addToPage();
    this.#toggleComboboxAttributes(true);
  }

  get isOpen(): boolean {
    return this.#options.length > 0;
  }

  get activeOption(): ListboxOption | undefined {
    return this.#options[this.#activeIndex];
  }

  /** Shows the options, or closes the popup if there are none. */
  show(options: readonly ListboxOption[]): void {
    const element = this.#element;
    const wasOpen = this.isOpen;
    if (options.length > 0) this.#addToPage();
    this.#activate(-1);
    this.#options = element.isConnected ? options : [];
    element.replaceChildren();
    this.#renderUpTo(PAGE_SIZE);
    if (element.isConnected) element.togglePopover(this.isOpen);
    if (this.isOpen) this.handleEvent();
    if (this.isOpen === wasOpen) return;
    element.ariaLabel =
      this.#field.label ||
      this.#field.input.ariaLabel ||
      this.#field.input.labels?.[0]?.textContent ||
      null;
    this.#field.setInputAttribute('aria-expanded', `${this.isOpen}`);
    const listen = this.isOpen ? addEventListener : removeEventListener;
    for (const type of ['scroll', 'resize']) listen(type, this, true);
  }

  /**
   * Activates the next or previous option. Moving up from the top goes to the last one rendered.
   */
  move(by: 1 | -1): void {
    const wanted = this.#activeIndex + by;
    const index = wanted < 0 ? this.#element.childElementCount - 1 : wanted % this.#options.length;
    this.#renderUpTo(index + 2);
    this.#activate(index);
  }

  /** Gives the screen reader's focus back to the input, and leaves the popup open. */
  deactivate(): void {
    this.#activate(-1);
  }

  remove(): void {
    this.show([]);
    this.#removePart?.();
    this.#toggleComboboxAttributes(false);
  }

  /**
   * Positions the popup below the input, or above it if room is short. Runs on scroll and resize.
   */
  handleEvent(): void {
    const { input } = this.#field;
    const { left, width, top, bottom } = (
      input.closest('[part=control]') ?? input
    ).getBoundingClientRect();
    const below = innerHeight - bottom;
    const opensUp = below < 180 && top > below;
    Object.assign(this.#element.style, {
      left: `${left}px`,
      width: `${width}px`,
      top: opensUp ? '' : `${bottom + 4}px`,
      bottom: opensUp ? `${innerHeight - top + 4}px` : '',
      maxHeight: `min(18em, ${(opensUp ? top : below) - 12}px)`,
    });
  }

  #addToPage(): void {
    this.#removePart ??= addPart(this.#field, this.#element, 'beside', STYLES);
  }

  #toggleComboboxAttributes(isOn: boolean): void {
    const attributes = {
      role: 'combobox',
      autocomplete: 'off',
      'aria-autocomplete': 'list',
      'aria-expanded': 'false',
      'aria-controls': this.#element.id,
    };
    for (const [name, value] of Object.entries(attributes)) {
      this.#field.setInputAttribute(name, isOn ? value : undefined);
    }
  }

  #renderUpTo(count: number): void {
    const element = this.#element;
    for (let at = element.childElementCount; at < Math.min(count, this.#options.length); at++) {
      const ariaPosition = { ariaPosInSet: `${at + 1}`, ariaSetSize: `${this.#options.length}` };
      element.append(
        Object.assign(makeItem(), ariaPosition, {
          id: `${element.id}-${at}`,
          textContent: this.#options[at]!.label,
        }),
      );
    }
  }

  #activate(index: number): void {
    const { children } = this.#element;
    children[this.#activeIndex]?.setAttribute('aria-selected', 'false');
    this.#activeIndex = index;
    const item = children[index];
    item?.setAttribute('aria-selected', 'true');
    item?.scrollIntoView({ block: 'nearest' });
    setAttribute(this.#field.input, 'aria-activedescendant', item?.id);
  }
}
