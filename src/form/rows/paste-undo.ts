// One undo takes a whole pasted block back.
import { isInside } from '../../dom/tree.js';
import { inputDirection, shortcutDirection } from '../../field/typing/undo-keys.js';
import { sameValue } from '../../model/path.js';
import { contentKey, type ListCheckpoint } from './list-checkpoint.js';
import { fieldsAt } from './row-controls.js';
import type { RowList } from './row-list.js';

export interface PastedBlock {
  rows: RowList;
  /** The indexes of the rows that the block has filled. */
  indexes: readonly number[];
  before: ListCheckpoint;
  /** The element that had the focus. */
  target: HTMLElement;
}

const lastPasteIn = new WeakMap<EventTarget, AbortController>();

/** Returns the list's rows, and what the filled ones hold. */
const fingerprintOf = ({ rows, indexes }: PastedBlock): unknown[] => [
  ...rows.view.node.rows(),
  ...indexes.flatMap((index) => [...fieldsAt(rows, index).values()].map(contentKey)),
];

/**
 * Lets an undo in one of the block's rows take the block back, until the next paste in `container`.
 * While the rows differ from what the paste made of them, an undo belongs to the field as usual.
 */
export function offerUndo(container: EventTarget, block: PastedBlock): void {
  const { rows, indexes, before, target } = block;
  const after = fingerprintOf(block);
  const controller = new AbortController();
  lastPasteIn.get(container)?.abort();
  lastPasteIn.set(container, controller);

  function onUndo(event: Event): void {
    const direction =
      event instanceof KeyboardEvent
        ? shortcutDirection(event)
        : inputDirection((event as InputEvent).inputType);
    if (direction !== -1) return;
    const elements = indexes.flatMap((index) => rows.view.elementsOf(index));
    const isInBlock = elements.some((each) => isInside(event.target as Node, each));
    if (!isInBlock || !sameValue(after, fingerprintOf(block))) return;
    event.preventDefault();
    event.stopPropagation();
    controller.abort();
    before.restore();
    target.focus();
  }

  for (const type of ['keydown', 'beforeinput']) {
    container.addEventListener(type, onUndo, { capture: true, signal: controller.signal });
  }
}
