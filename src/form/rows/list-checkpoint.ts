import { fieldOf } from '../../field/field-of.js';
import { sameValue } from '../../model/path.js';
import type { FormNode } from '../../state/form/node.js';
import { contentOf, restoreContent, type ControlContent } from './control-content.js';
import { fieldsAt, type FieldControls } from './row-controls.js';
import type { RowList } from './row-list.js';

/** Returns a text that changes whenever the field's content does. */
export function contentKey(controls: FieldControls): string {
  const { entry, value } = contentOf(controls);
  return entry?.text ?? value!;
}

interface FieldCopy {
  name: string;
  key: string;
  content: ControlContent;
  revealed?: boolean;
}

/** Remembers a list's rows, and all that some of them hold, so that a paste can be taken back. */
export class ListCheckpoint {
  readonly #rows: RowList;
  readonly #list: unknown;
  readonly #storedRows: FormNode[];
  readonly #values: (readonly [FormNode, unknown])[];
  readonly #fieldsByRow: Map<number, FieldCopy[]>;

  /** `indexes` are those of the rows that may change. */
  constructor(rows: RowList, indexes: readonly number[]) {
    const { node } = rows.view;
    const shown = indexes.filter((index) => index < rows.length);
    this.#rows = rows;
    this.#list = node.value;
    this.#storedRows = node.rows();
    this.#values = shown
      .flatMap((index) => this.#storedRows[index]?.descendants() ?? [])
      .filter(({ members }) => members.length > 0)
      .map((each) => [each, each.value] as const);
    const copiesAt = (index: number): FieldCopy[] =>
      Array.from(fieldsAt(rows, index), ([name, controls]) => ({
        name,
        key: contentKey(controls),
        content: contentOf(controls),
        revealed: fieldOf(controls[0])?.state.revealed,
      }));
    this.#fieldsByRow = new Map(shown.map((index) => [index, copiesAt(index)]));
  }

  restore(): void {
    const { view } = this.#rows;
    const { node, form } = view;
    this.#rows.batch(() => this.#restoreFields());
    // A field cannot tell a missing key from null, so the record gets its exact values back.
    const binding = form?.state.record.isBound ? form.state.binding : undefined;
    const differing = this.#values.filter(([each, value]) => each.value !== value);
    if (differing.length > 0) binding?.write(differing, 'form');
    if (node.value !== this.#list) {
      // The app may have replaced the rows with copies since, so the old array may be out of date.
      const items = this.#storedRows.map(({ value }) => value);
      view.setRows(
        this.#storedRows,
        sameValue(this.#list, items) ? (this.#list as unknown[]) : items,
      );
      if (!Array.isArray(this.#list)) binding?.write([[node, this.#list]], 'form');
    }
    form?.sync();
  }

  #restoreFields(): void {
    for (const [index, copies] of this.#fieldsByRow) {
      const fields = fieldsAt(this.#rows, index);
      for (const { name, key, content, revealed } of copies) {
        const controls = fields.get(name);
        if (controls && contentKey(controls) !== key) restoreContent(controls, content, revealed);
      }
    }
  }
}
