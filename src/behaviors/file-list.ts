import { announce } from '../dom/announce.js';
import { setAttribute } from '../dom/attributes.js';
import { elementFactory } from '../dom/element-factory.js';
import { setText } from '../dom/set-text.js';
import { behavior } from '../field/behavior.js';
import { chooseFiles, describeFiles } from '../field/controls/chosen-files.js';
import type { Behavior, Field } from '../field/field.js';
import { addPart } from '../field/parts.js';
import { translateForField } from './shared/translate.js';

const STYLES = `:where(.validated-file-list) {
  margin: 0 0 1em; padding: 0; list-style: none;
  & li { display: flex; align-items: center; justify-content: space-between; gap: 1em; padding-block: 0.25em }
  & li + li { border-top: 1px solid color-mix(in srgb, currentColor 20%, transparent) }
  & bdi { min-width: 0; overflow-wrap: anywhere }
  & button {
    flex: none; min-height: max(2em, 24px); padding: 0 0.75em; border: 1px solid var(--validated-border, color-mix(in srgb, currentColor 55%, transparent));
    border-radius: var(--validated-radius, 0.4em); background: none; color: inherit; font: inherit; cursor: pointer;
    &:focus-visible { outline: 2px solid var(--ring, currentColor); outline-offset: -1px }
    &:disabled { opacity: 0.55; cursor: default }
    @media (pointer: coarse) { min-height: 44px }
  }
}`;

// Safari drops the role of a list that has no bullets, unless the role is stated.
const makeList = elementFactory<HTMLElement>('ul', {
  part: 'file-list',
  class: 'validated-file-list',
  role: 'list',
});
const makeItem = elementFactory('li', { part: 'file' });
const makeName = elementFactory('bdi', { part: 'file-name', translate: 'no' });
const makeButton = elementFactory('button', { part: 'file-remove', type: 'button' });

const PICK_EVENTS = ['input', 'change'];

const areSameFiles = (a: readonly File[], b: readonly File[]): boolean =>
  a.length === b.length && a.every((file, at) => file === b[at]);

/** A file that is picked again is another object, with the same name, size and date. */
const withoutDuplicates = (files: readonly File[]): File[] => [
  ...new Map(files.map((file) => [describeFiles([file]), file])).values(),
];

class ChosenFileList {
  readonly element = makeList();
  readonly #field: Field;
  readonly #input: HTMLInputElement;
  /** The files in the list. A pick has already replaced them in the input when its event comes. */
  #files: File[] = [];

  constructor(field: Field) {
    this.#field = field;
    this.#input = field.input as HTMLInputElement;
  }

  /** Puts the listed files back beside those of a pick. A cancelled picker may empty the input. */
  handleEvent({ target }: Event): void {
    const picked = [...this.#input.files!];
    if (target !== this.#input || areSameFiles(picked, this.#files)) return;
    const keepsListed = this.#input.multiple || picked.length === 0;
    if (keepsListed) chooseFiles(this.#input, withoutDuplicates([...this.#files, ...picked]));
    this.update();
  }

  update(): void {
    const { element } = this;
    const field = this.#field;
    const isLocked = this.#input.matches(':disabled') || !!field.disabled || !!field.readOnly;
    const remove = translateForField(field, 'ui.remove');
    this.#files = [...this.#input.files!];
    element.hidden = this.#files.length === 0;
    setAttribute(element, 'aria-label', field.label);
    while (element.children.length > this.#files.length) element.lastElementChild!.remove();
    for (const [index, { name }] of this.#files.entries()) {
      const item = element.children[index] ?? element.appendChild(this.#createItem());
      const button = item.lastElementChild!;
      setText(item.firstElementChild!, name);
      setText(button, remove);
      setAttribute(button, 'aria-label', `${remove}: ${name}`);
      button.toggleAttribute('disabled', isLocked);
    }
  }

  #createItem(): Element {
    const item = makeItem();
    item.append(makeName(), makeButton());
    item.lastElementChild!.addEventListener('click', (event) => {
      // The second click of a double click would hit the next file's button.
      if ((event as MouseEvent).detail <= 1) this.#remove(item);
    });
    return item;
  }

  #remove(item: Element): void {
    const input = this.#input;
    const index = [...this.element.children].indexOf(item);
    const { name } = this.#files[index]!;
    const neighbour = item.nextElementSibling ?? item.previousElementSibling;
    (neighbour?.querySelector('button') ?? input).focus();
    item.remove();
    chooseFiles(input, this.#files.toSpliced(index, 1));
    this.update();
    input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    input.dispatchEvent(new Event('change', { bubbles: true }));
    announce(this.#field.host, translateForField(this.#field, 'ui.removed.file', { name }));
  }
}

/**
 * Lists the files of a wrapped file input, each with a button that removes it. With `multiple`, a
 * second pick adds to the first.
 */
export const fileList = (): Behavior =>
  behavior((field) => {
    if (field.input.type !== 'file') return undefined;
    const { host } = field;
    const list = new ChosenFileList(field);
    list.update();
    // Capture at the host, so that the field and the page see only the files after the merge.
    for (const type of PICK_EVENTS) host.addEventListener(type, list, true);
    const cleanUps = [
      field.watch(() => list.update()),
      addPart(field, list.element, 'below', STYLES),
    ];
    return () => {
      for (const type of PICK_EVENTS) host.removeEventListener(type, list, true);
      for (const cleanUp of cleanUps) cleanUp();
    };
  });
