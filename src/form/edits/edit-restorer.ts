import { isParsed, whenLoaded } from '../../dom/loaded.js';
import { sameData, snapshot } from '../../model/data.js';
import { isSafePath, sameValue } from '../../model/path.js';
import { FormNode, type Member } from '../../state/form/node.js';
import type { LiveForm } from '../live-form.js';
import type { PagePlugin } from '../page-plugin.js';
import type { ListInForm } from '../rows/form-lists.js';
import type { FieldEdit, FormEdits } from './edits.js';
import { restoreField } from './restore-field.js';
import { markRows, mergeStoredRows } from './row-marks.js';
import { modelTreeOf, SecretNodes } from '../secret-nodes.js';

/** The members of `<model-form>` and its plugin that restoring needs. */
interface GeneratedForm {
  readOnly?: boolean;
  forgetVariants?(written: readonly FormNode[]): void;
  openField?(node: FormNode): void;
}

/**
 * Puts stored edits back into a form. An edit whose field or list is not in the page waits for it,
 * until the user edits that place, or the form is saved, cancelled or loaded.
 */
export class EditRestorer implements PagePlugin {
  readonly waiting = new Map<FormNode, FormEdits>();
  readonly #form: LiveForm;
  readonly #secrets: SecretNodes;
  /** The values to write to the record at the end of this round. */
  #writes: [FormNode, unknown][] = [];
  /** The nodes at or below which the record holds a restored value already. */
  #written = new WeakSet<FormNode>();

  constructor(form: LiveForm) {
    this.#form = form;
    this.#secrets = form.use(SecretNodes);
  }

  start(edits: FormEdits): void {
    this.reset();
    this.waiting.set(this.#form.state.record.root, edits);
    this.#restore();
    if (this.waiting.size > 0) whenLoaded(() => this.#restore());
  }

  beforeRules(reshaped: boolean): void {
    if (!reshaped || this.waiting.size === 0 || this.#form.watchers.isRestoring) return;
    queueMicrotask(() => this.#restore());
  }

  valueChanged({ node }: Member, isEdit: boolean): void {
    if (isEdit && node && !this.#form.watchers.isRestoring) this.waiting.delete(node);
  }

  saved(): void {
    this.reset();
  }

  reset(): void {
    this.waiting.clear();
    this.#written = new WeakSet();
  }

  /** Rows are matched by their values, so every field must have come. View mode has no fields. */
  get #isReady(): boolean {
    const { host, missingImports, state } = this.#form;
    const isInViewMode = (host as GeneratedForm).readOnly && state.scope.members.all.size === 0;
    return host.isConnected && isParsed(host) && !missingImports.isAnyMissing && !isInViewMode;
  }

  /** Each round goes one level deeper, since new rows and variants must be rendered first. */
  #restore(): void {
    const form = this.#form;
    const { binding, scope } = form.sync();
    if (!this.#isReady) return;
    form.watchers.isRestoring = true;
    try {
      for (let hasAdvanced = true; hasAdvanced;) {
        hasAdvanced = false;
        scope.scheduler.batch(() => {
          for (const [node, edits] of [...this.waiting]) {
            hasAdvanced = this.#advance(node, edits) || hasAdvanced;
          }
          const writes = this.#writes.splice(0);
          if (writes.length === 0) return;
          const nodes = writes.map(([node]) => node);
          for (const plugin of scope.plugins) (plugin as GeneratedForm).forgetVariants?.(nodes);
          binding.write(writes);
        });
        form.sync();
      }
    } finally {
      form.watchers.isRestoring = false;
    }
  }

  /** Takes the next step for one node. Returns false if the node has to wait. */
  #advance(node: FormNode, edits: FormEdits): boolean {
    this.waiting.delete(node);
    try {
      if (!node.isAttached || !isSafePath(node.keys) || this.#step(node, edits)) return true;
    } catch {
      // The edits come from storage, and may be corrupt. The others are still restored.
      return true;
    }
    this.waiting.set(node, edits);
    return false;
  }

  #step(node: FormNode, { value, removed, ...rest }: FormEdits): boolean {
    if (value !== undefined || removed) {
      if (!this.#mayWrite(node)) return false;
      if (!sameData(node.value, value)) this.#write(node, value);
      this.waiting.set(node, rest);
      return true;
    }
    if (rest.fields) return this.#restoreFields(node, rest.fields);
    if (rest.rows) return this.#restoreRows(node, rest);
    for (const [key, edits] of rest.keys ?? []) this.waiting.set(node.child(key), edits);
    return true;
  }

  /** Only the app's record takes a value without a field, and only where its model has a place. */
  #mayWrite(node: FormNode): boolean {
    const tree = modelTreeOf(this.#form);
    return this.#form.state.record.isBound && (!tree || !!tree.at(node));
  }

  #write(node: FormNode, value: unknown): void {
    this.#written.add(node);
    this.#writes.push([node, snapshot(value)]);
  }

  #restoreFields(node: FormNode, fields: readonly (FieldEdit | null)[]): boolean {
    const { scope } = this.#form.state;
    // Text that has no value writes nothing to the record, so its field may still be folded away.
    if (node.members.length === 0 && fields.findLast(Boolean)!.typed === undefined) {
      for (const plugin of scope.plugins) (plugin as GeneratedForm).openField?.(node);
    }
    const members = scope.members.inOrder(node.members);
    const isOurs = node.selfAndAncestors.some((each) => this.#written.has(each));
    // What the user has entered before the edits came is newer.
    if (!isOurs && members.some(({ field }) => field.status.dirty)) return true;
    // A schema's value decides which field is drawn for it, so the value goes first.
    const { typed } = fields.findLast(Boolean)!;
    const isShapedByValue = members.every(({ field }) => field.options.mapping);
    const goesFirst = isShapedByValue && !!modelTreeOf(this.#form) && this.#mayWrite(node);
    if (goesFirst && !this.#written.has(node) && !sameData(node.value, typed)) {
      this.#write(node, typed);
      this.waiting.set(node, { fields: [...fields] });
      return true;
    }
    // The field that shows goes last, since it decides the value.
    const isHidden = (at: number): number => +!!members[at]?.field.hiddenByCondition;
    const left = [...fields];
    for (const at of [...fields.keys()].sort((a, b) => isHidden(b) - isHidden(a))) {
      const [member, edit] = [members[at], fields[at]];
      if (member && edit && restoreField(member, edit, scope)) left[at] = null;
    }
    return !left.some(Boolean);
  }

  #restoreRows(list: FormNode, edits: FormEdits): boolean {
    const { record, binding } = this.#form.state;
    const view = (list.lists[0] as ListInForm | undefined)?.rows.view;
    if (!view && (edits.hasElement || !this.#mayWrite(list))) return false;
    const marks = markRows(list, record, this.#secrets);
    // After Back, the list may have brought its new rows back by itself.
    const spare = list.rows().filter((row) => !marks.has(row));
    const rows = mergeStoredRows(edits, marks).map(({ node, stored }) => {
      if (node) {
        // A new row that a save has stored meanwhile may still lack text that had an error.
        const inner = stored?.edits ?? (stored?.whole && { ...stored.whole, value: undefined });
        if (inner) this.waiting.set(node, inner);
        return node;
      }
      const { value, ...fields } = stored!.whole!;
      const item = snapshot(value) ?? (view ? view.blank() : null);
      const row = spare.shift() ?? new FormNode(list, -1, item);
      if (row.key === -1) this.#written.add(row);
      this.waiting.set(row, fields);
      return row;
    });
    if (sameValue(rows, list.rows())) return true;
    const items = rows.map(({ value }) => value);
    if (view) view.setRows(rows, items);
    else binding.setRows(list, rows, items);
    return true;
  }
}
