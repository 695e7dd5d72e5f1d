import { append } from '../../append.js';
import { afterPointerUp } from '../../dom/pointer-guard.js';
import { parsePath } from '../../model/path.js';
import { toRuleFailure, type Rule } from '../../rules/rule.js';
import type { ListControl } from '../../state/form/node.js';
import type { FormView } from '../form-display.js';
import type { LiveForm } from '../live-form.js';
import type { PagePlugin } from '../page-plugin.js';
import type { RowList } from './row-list.js';

/** The members of a `<field-list>`'s list that its form uses. */
export interface ListInForm extends ListControl {
  readonly rows: RowList;
  readonly isVisible: boolean;
  /** Renders the rows that the record has. */
  syncRows(): void;
  /** Sets the rows' accessible names, in the form's language. */
  labelRows(): void;
  showErrors(text: string): void;
}

function maxItemsRules({ rows }: ListInForm): Rule[] {
  const { path, max } = rows.view;
  const problem = { code: 'maxlength', key: 'maxlength.items', params: { count: max } } as const;
  return rows.length > max ? [() => toRuleFailure(problem, [path])] : [];
}

/** The plugin that serves all of a form's `<field-list>` elements. */
export class FormLists implements PagePlugin, FormView {
  readonly all = new Set<ListInForm>();
  readonly #form: LiveForm;
  #withErrors: readonly ListInForm[] = [];
  #rowLabel?: string;

  constructor(form: LiveForm) {
    this.#form = form;
    form.display.views.add(this);
  }

  /** Outer lists are synced first, since they rename the lists inside them. */
  recordChanged(): void {
    const lists = [...this.all].sort((a, b) => a.rows.view.path.length - b.rows.view.path.length);
    for (const list of lists) {
      if (this.all.has(list)) list.syncRows();
    }
  }

  rules(): readonly Rule[] {
    return [...this.all].flatMap(maxItemsRules);
  }

  shows(path: string): boolean {
    return this.#listsAt(path).some(({ isVisible }) => isVisible);
  }

  refresh(): void {
    afterPointerUp(this.#render);
  }

  readonly #render = (): void => {
    const { scope, validity } = this.#form.state;
    const messages = new Map<ListInForm, string[]>(this.#withErrors.map((list) => [list, []]));
    for (const { path, message } of validity.shownFormErrors) {
      for (const list of this.#listsAt(path)) append(messages, list, message);
    }
    for (const [list, lines] of messages) list.showErrors(lines.join('\n'));
    this.#withErrors = [...messages.keys()].filter((list) => messages.get(list)!.length > 0);

    const rowLabel = scope.translate('ui.row', { row: 1 });
    if (rowLabel !== this.#rowLabel) this.all.forEach((list) => list.labelRows());
    this.#rowLabel = rowLabel;
  };

  #listsAt(path: string): readonly ListInForm[] {
    return (this.#form.state.record.root.find(parsePath(path))?.lists ?? []) as ListInForm[];
  }
}
