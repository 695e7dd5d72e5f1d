import { nativeFieldOf } from '../../field/controls/native-field-of.js';
import { liveFieldOf } from '../../field/live-field.js';
import { isData, keysOf, sameData } from '../../model/data.js';
import { DEPTH_LIMIT, isContainer, sameValue, type Key } from '../../model/path.js';
import { isEdited } from '../../state/form/changes.js';
import { toRecordValue } from '../../state/form/field-value.js';
import type { FormNode, Member } from '../../state/form/node.js';
import type { FormRecord } from '../../state/form/record/record.js';
import type { Save } from '../../state/form/save.js';
import type { LiveForm } from '../live-form.js';
import { contentOf } from '../rows/control-content.js';
import type { FieldControls } from '../rows/row-controls.js';
import { secretOfValue } from '../secrets.js';
import type { FieldEdit, FormEdits, RowEdits } from './edits.js';
import { markRows } from './row-marks.js';
import { SecretNodes } from '../secret-nodes.js';

export function controlsOfMember({ field }: Member): FieldControls {
  const { host, input } = liveFieldOf(field);
  return (nativeFieldOf(input)?.control.elements ?? [host]) as FieldControls;
}

const isStorable = (value: unknown): boolean =>
  value === null || (/^(string|number|boolean)$/.test(typeof value) && !secretOfValue(value));

/** Returns the keys of a node's children, and of the values that have no node yet. */
function allKeys(node: FormNode, ...values: unknown[]): Key[] {
  if (node.keys.length >= DEPTH_LIMIT) return [];
  const ofValues = values.filter(isData).flatMap((value) => keysOf(value));
  return [...new Set([...ofValues, ...(node.children?.keys() ?? [])])];
}

/** Reads a form's edits: what differs from the baseline, without any secret. */
export class EditReader {
  readonly #form: LiveForm;
  readonly #record: FormRecord;
  readonly #secrets: SecretNodes;
  readonly #waiting: ReadonlyMap<FormNode, FormEdits>;
  /** The value that the last save has sent for each field. */
  #lastSent?: Map<FormNode | undefined, unknown>;

  /** `waiting` has the earlier edits that have not found their field yet. */
  constructor(form: LiveForm, waiting: ReadonlyMap<FormNode, FormEdits>) {
    this.#form = form;
    this.#record = form.state.record;
    this.#secrets = form.use(SecretNodes);
    this.#waiting = waiting;
  }

  /** `isReplaced` means that an edit has written a whole group around the node. */
  editsAt(node: FormNode, isReplaced = false): FormEdits | undefined {
    const { baseline, isBound } = this.#record;
    const { value, members, lists } = node;
    if (this.#waiting.has(node)) return this.#waiting.get(node);
    if (this.#secrets.has(node)) return undefined;
    if (members.length > 0) {
      const isChanged = ({ field }: Member): boolean =>
        field.status.dirty || (members.length === 1 && isEdited(node, baseline));
      return this.#fieldsAt(node, isChanged);
    }
    const before = baseline.valueAt(node);
    const isWritten = isBound && (isReplaced || baseline.edited.has(node));
    const hasKnownRows = (): boolean =>
      baseline.rowsAt(node).length === (Array.isArray(before) ? before.length : 0);
    const isList = lists.length > 0 || (isBound && Array.isArray(value));
    if (isList && hasKnownRows()) return this.#rowsAt(node, isWritten);
    const isSameGroup = isData(value) && isData(before) && !isList && !Array.isArray(before);
    if (isWritten && !isSameGroup && !sameData(before, value)) {
      return value === undefined ? { removed: true } : this.#wholeAt(node);
    }
    const keys = isWritten ? allKeys(node, value, before) : allKeys(node);
    return this.#keysAt(node, keys, (child) => this.editsAt(child, isWritten));
  }

  #fieldsAt(node: FormNode, isWanted: (member: Member) => boolean): FormEdits | undefined {
    const members = this.#form.state.scope.members.inOrder(node.members);
    const fields = members.map((member) => (isWanted(member) ? this.#fieldEditOf(member) : null));
    return fields.some(Boolean) ? { fields } : undefined;
  }

  #fieldEditOf(member: Member): FieldEdit | null {
    const typed = toRecordValue(member, this.#record.baseline);
    const isSecret = [typed, member.field.entry.text].some(secretOfValue);
    return isSecret ? null : { ...contentOf(controlsOfMember(member)), typed };
  }

  #keysAt(
    node: FormNode,
    keys: readonly Key[],
    read: (child: FormNode) => FormEdits | undefined,
  ): FormEdits | undefined {
    const found = keys.flatMap((key): [Key, FormEdits][] => {
      const edits = read(node.child(key));
      return edits ? [[key, edits]] : [];
    });
    return found.length > 0 ? { keys: found } : undefined;
  }

  #rowsAt(list: FormNode, isWritten: boolean): FormEdits | undefined {
    const before = this.#record.baseline.rowsAt(list);
    const shown = list.rows(list.minRows);
    // Changing the rows does not replace what they hold.
    const isReplaced = isWritten && list.lists.length === 0;
    const edits = shown.map((row) => this.editsAt(row, isReplaced));
    if (!edits.some(Boolean) && sameValue(before, list.rows())) return undefined;
    const marks = markRows(list, this.#record, this.#secrets);
    const now = edits.slice(list.size).some(Boolean) ? shown : list.rows();
    const rows = now.map((row, at): RowEdits => {
      const was = marks.get(row);
      if (was && !edits[at]) return { was };
      const whole = this.#wholeAt(row) ?? {};
      return was ? { was, edits: edits[at], whole } : { whole, sent: this.#sentOf(row) };
    });
    const staying = new Set(now);
    const removedRows = before.filter((row) => !staying.has(row)).map((row) => marks.get(row)!);
    return { rows, removedRows, ...(list.lists.length > 0 && { hasElement: true }) };
  }

  #sentOf(row: FormNode): RowEdits['sent'] {
    this.#lastSent ??= new Map(
      (this.#form.state.binding.identity.recentSaves.at(-1) as Save | undefined)?.fields.map(
        ({ node, value }) => [node, value],
      ),
    );
    const lastSent = this.#lastSent;
    const nodes = row
      .descendants()
      .filter((node) => lastSent.has(node) && !this.#secrets.has(node));
    const sent = nodes.filter((node) => isStorable(lastSent.get(node)));
    const depth = row.keys.length;
    return sent.length > 0
      ? sent.map((node) => [node.keys.slice(depth), lastSent.get(node)])
      : undefined;
  }

  /** Returns all that a node holds: the outline of its groups and lists, and then each field. */
  #wholeAt(node: FormNode): FormEdits | undefined {
    const [value, fields] = [this.#outlineOf(node), this.#allFieldsIn(node)];
    return value === undefined ? fields : { value, ...fields };
  }

  #allFieldsIn(node: FormNode): FormEdits | undefined {
    if (this.#waiting.has(node)) return this.#waiting.get(node);
    if (this.#secrets.has(node)) return undefined;
    if (node.members.length > 0) return this.#fieldsAt(node, () => true);
    return this.#keysAt(node, allKeys(node), (child) => this.#allFieldsIn(child));
  }

  /** Fields are left out, so that a column that the form no longer has does not come back. */
  #outlineOf(node: FormNode): unknown {
    const { value } = node;
    if (node.members.length > 0 || this.#secrets.has(node)) return undefined;
    if (!isContainer(value)) return isStorable(value) ? value : undefined;
    if (Array.isArray(value)) return node.rows().map((row) => this.#outlineOf(row) ?? null);
    if (!isData(value)) return undefined;
    return Object.fromEntries(
      allKeys(node, value).map((key) => [key, this.#outlineOf(node.child(key))]),
    );
  }
}
