import {
  html,
  nothing,
  type LitElement,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { fireEvent } from '../src/dom/state-reflector.js';
import { afterPointerUp } from '../src/dom/pointer-guard.js';
import { findInAncestors } from '../src/dom/tree.js';
import { nativeFieldOf } from '../src/field/controls/native-field-of.js';
import type { FormView } from '../src/form/form-display.js';
import { pasteBlock, pastedContent } from '../src/form/rows/paste-block.js';
import { RowList } from '../src/form/rows/row-list.js';
import { formatMessage } from '../src/messages/format-message.js';
import { sameData } from '../src/model/data.js';
import { getKey, isContainer, sameValue } from '../src/model/path.js';
import type { CheckedPath, DraftAt, IfTyped, ListedPath } from '../src/model/path-types.js';
import type { StandardSchema } from '../src/model/standard-schema.js';
import { BOX, boxed } from '../src/state/form/model/boxed.js';
import { definitionOf } from '../src/state/form/model/definition-of.js';
import { FormElement, type DataInput } from './form-element.js';
import type { AnyData, DataOf, Listener, ModelFormEventMap } from './form-events.js';
import type { RenderContext } from './model-form/render-context.js';
import { ModelFormController } from './model-form/controller.js';
import { renderSummary } from './model-form/render-control.js';
import { renderContent, renderNode } from './model-form/render-groups.js';
import { initialRecord } from './model-form/initial-values.js';
import { labelOf } from './model-form/labels.js';
import type { ControlMaker } from './model-form/custom-controls.js';
import { isLeaf } from './model-form/render-node.js';
import { isAlwaysOneContainer } from './model-form/root-shape.js';
import { deferNewRows, rowsIn, ModelListView } from './model-form/list-view.js';
import { modelFormStyles } from './styles/model-form.js';

export type { SaveDetail } from './form-events.js';

const CANNOT_RENDER =
  '<model-form> needs a model, or a Standard Schema whose JSON Schema it can read.';

export interface ModelForm<Data = AnyData> {
  addEventListener<Type extends keyof ModelFormEventMap<Data>>(
    type: Type,
    listener: Listener<ModelFormEventMap<Data>[Type]>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<HTMLElement['addEventListener']>): void;
  removeEventListener<Type extends keyof ModelFormEventMap<Data>>(
    type: Type,
    listener: Listener<ModelFormEventMap<Data>[Type]>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<HTMLElement['removeEventListener']>): void;
}

/**
 * Renders a whole form from a model.
 * @example Object.assign(document.querySelector('model-form'), { model: Order, data: order });
 * @attr readonly - Shows the values and an Edit button.
 * @attr show-unlisted - Also draws the record’s keys that a JSON Schema allows but does not list.
 * @fires {CustomEvent<SaveDetail>} save - A valid submit. Unless prevented, it calls `send` or else commits.
 * @fires {CustomEvent<SaveDetail>} cancel - The Cancel button. Unless prevented, it cancels.
 * @slot actions - More buttons.
 * @csspart form - The native form.
 * @csspart summary - The summary’s box.
 * @csspart fields - The grid of a group’s fields.
 * @csspart field - One field’s element. It also has a part by its key, such as `field-street`.
 * @csspart section - The fields that share a `section`.
 * @csspart value - A value in view mode.
 * @csspart group - A group or list.
 * @csspart legend - The heading of a group, list or section.
 * @csspart table - A list’s table, or the box around its cards.
 * @csspart row - One row, with its errors.
 * @csspart entry - One entry of a map.
 * @csspart key - The input for a map entry’s key.
 * @csspart selector - The select that picks a union’s variant.
 * @csspart folded - The box at the end of a group whose optional fields are folded away.
 * @csspart folded-toggle - The button that lists the folded fields.
 * @csspart folded-panel - The box around the filter and the list of folded fields.
 * @csspart folded-filter - The input that finds a folded field by name.
 * @csspart folded-list - The list of folded fields.
 * @csspart folded-field - The button that opens one folded field.
 * @csspart actions - The row of buttons.
 * @csspart button - Every button.
 * @csspart save - The Save button.
 * @csspart cancel - The Cancel button.
 * @csspart edit - The Edit button.
 * @csspart add - A list’s Add button.
 * @csspart remove - A row’s Remove button.
 * @csspart up - The button that moves a row up.
 * @csspart down - The button that moves a row down.
 * @csspart input - A field’s inner input.
 * @csspart label - The label.
 * @csspart required-indicator - The asterisk of a required field.
 * @csspart control - The box around the control.
 * @csspart icon - The icon of an error.
 * @csspart pending - The sign that a check is running.
 * @csspart hint - The hint.
 * @csspart messages - The box around a field’s errors and warnings.
 * @csspart error - The errors.
 * @csspart warning - The warnings.
 * @cssprop --validated-accent - The focus ring.
 * @cssprop --validated-error - Errors and an invalid border.
 * @cssprop --validated-warning - Warnings.
 * @cssprop --validated-border - The border of the control.
 * @cssprop --validated-background - The background of the control.
 * @cssprop --validated-height - The height of a control with one line, and of a button.
 * @cssprop --validated-padding - The space at each side of a control's text.
 * @cssprop --validated-gap - The space between a label, its control and its messages.
 * @cssprop --validated-hint - The colour of hints.
 * @cssprop --validated-radius - The radius of corners.
 * @cssprop --validated-on-accent - The text of the Save button.
 */
export class ModelForm<Data = AnyData> extends FormElement<Data> {
  static override styles = modelFormStyles;
  static override properties: PropertyDeclarations = {
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    showUnlisted: { type: Boolean, attribute: 'show-unlisted' },
    controls: { attribute: false },
  };

  /** Shows the values as text, with an Edit button. Saving or cancelling returns to that view. */
  declare readOnly: boolean;
  /** Also draws the record's keys that a JSON Schema allows but does not list. */
  declare showUnlisted: boolean;
  /** Custom controls for some fields, by path. `lines[].qty` matches that field in every row. */
  declare controls?: IfTyped<
    Data,
    { [Path in ListedPath<Data>]?: ControlMaker },
    Record<string, ControlMaker>
  >;

  /** @internal */
  protected readonly tagPrefix: string = '';
  #isEditOpen = false;
  /** True if the data may be a single value. The form then wraps it in an object of its own. */
  #isBoxed = false;
  /** The app's `data` if that is not an object or array. It is kept until a model can box it. */
  #nonContainerData: unknown;
  /** The record that the form has created from the model because the app gave none. */
  #initialRecord?: object;
  readonly #controller = this.live.use(ModelFormController, () => this.#renderNow());
  #renderedFrom: unknown[] = [];
  readonly #view: FormView = { refresh: () => afterPointerUp(() => this.#refresh()) };

  constructor() {
    super();
    this.live.sender.unwrap = (values) => this.#unwrap(values);
    this.live.sender.beforeSend = () => this.#fire('save');
    this.addEventListener('saved', ({ detail }) => {
      if (!detail.background && !this.dirty) this.#setEditOpen(false);
    });
  }

  /** @internal */
  override get data(): DataOf<Data> | undefined {
    return super.data ? this.#unwrap(super.data) : (this.#nonContainerData as DataOf<Data>);
  }

  /** @internal */
  override set data(data: DataInput<Data> | null | undefined) {
    const old = this.data;
    if (data === old || !sameData(data, old)) this.#controller.markVariantsStale();
    const isSameValue = this.#isBoxed && !!super.data && sameData(data, old);
    if (!isSameValue) super.data = this.#recordFor(data);
  }

  get #editing(): boolean {
    return !this.readOnly || this.#isEditOpen;
  }

  override async commit(): Promise<boolean> {
    const isCommitted = await super.commit();
    if (isCommitted) this.#setEditOpen(false);
    return isCommitted;
  }

  override cancel(): void {
    super.cancel();
    this.#setEditOpen(false);
  }

  /** @internal */
  override load(data?: DataInput<Data> | null): void {
    super.load(this.#recordFor(data));
  }

  /** @internal */
  override setValue<Path extends string>(
    path: CheckedPath<Data, Path>,
    value: DraftAt<Data, NoInfer<Path>>,
  ): void {
    this.#controller.markVariantsStale();
    super.setValue(path, value);
    if (!this.#editing) this.live.sync();
  }

  override connectedCallback(): void {
    this.live.display.views.add(this.#view);
    super.connectedCallback();
  }

  /** @internal */
  override requestUpdate(...args: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    if (args[0] === 'showUnlisted') this.#controller.showUnlisted(!!this.showUnlisted);
    if (args[0] !== 'controls' || this.controls === args[1]) return;
    // A custom control gets no variant selector, so the render tree depends on `controls`.
    this.#controller.customControls.makers = this.controls as Record<string, ControlMaker>;
    this.live.state.binding.updatePage();
  }

  /** @internal */
  protected override useModel(model: StandardSchema | undefined): void {
    const definition = model && definitionOf(model);
    const isBoxed = !!definition && !isAlwaysOneContainer(definition);
    const isUnusedInitialRecord =
      super.data === this.#initialRecord && !this.hasUpdated && !this.dirty;
    const data = super.data && isUnusedInitialRecord ? undefined : this.data;
    const keepsRecord =
      isBoxed === this.#isBoxed && (!model || (!!super.data && !isUnusedInitialRecord));
    const formModel = isBoxed ? boxed(model) : model;
    this.#controller.reset();
    if (keepsRecord) return super.useModel(formModel);
    this.#isBoxed = isBoxed;
    this.live.state.model = formModel;
    this.load(data);
  }

  protected override render(): TemplateResult | typeof nothing {
    const [root] = this.#controller.renderNodes;
    if (!root) {
      if (this.model) console.error(CANNOT_RENDER, this);
      return nothing;
    }
    const context = this.#context();
    this.#controller.customControls.startRender();
    // Data whose type does not match the model gets no fields. The summary shows the error.
    return html`<form part="form" class=${this.#controller.isDense ? 'dense' : nothing} @submit=${this.#onSubmit}
      @paste=${this.#onPaste} @drop=${this.#onPaste} @beforeinput=${this.#onPaste}>
      ${renderSummary(this.tagPrefix)}
      ${isLeaf(root.shape) ? nothing : renderContent(context, root)}
      <div part="actions">${this.#renderButtons(context)}<slot name="actions"></slot></div>
    </form>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    deferNewRows(this.renderRoot);
  }

  #context(): RenderContext {
    const { scope, validity } = this.live.state;
    return {
      form: this.live,
      controller: this.#controller,
      editing: this.#editing,
      tagPrefix: this.tagPrefix,
      locale: scope.locale,
      errors: validity.shownFormErrors,
      label: (node) => labelOf(node, (row) => scope.translate('ui.row', { row })),
      translate: (key, row) => scope.translate(key, { row }),
      render(node, inCell) {
        return renderNode(this, node, inCell);
      },
    };
  }

  /** Returns the record to bind for the app's data. Without data, creates one from the model. */
  #recordFor(data: unknown): DataInput<Data> | undefined {
    this.#nonContainerData = isContainer(data) || this.#isBoxed ? undefined : (data ?? undefined);
    if (this.#isBoxed ? data !== undefined : isContainer(data)) {
      return (this.#isBoxed ? { [BOX]: data } : data) as DataInput<Data>;
    }
    const { model } = this.live.state;
    const definition = model && definitionOf(model);
    this.#initialRecord = definition && initialRecord(definition);
    return this.#initialRecord as DataInput<Data>;
  }

  #unwrap<Values>(values: Values): Values {
    return this.#isBoxed ? (getKey(values, BOX) as Values) : values;
  }

  #renderButtons(context: RenderContext): TemplateResult {
    if (!context.editing) {
      return html`<button type="button" part="button edit"
        @click=${() => this.#setEditOpen(true)}>${context.translate('ui.edit')}</button>`;
    }
    return html`<button part="button save">${context.translate('ui.save')}</button>
      <button type="button" part="button cancel" data-cancel
        @click=${this.#onCancel}>${context.translate('ui.cancel')}</button>`;
  }

  /** What a render depends on. A translation is among it, since its language may load later. */
  #renderInputs(): unknown[] {
    const { scope, validity, binding } = this.live.state;
    return [validity.shownFormErrors, scope.locale, binding.revision, scope.translate('ui.save')];
  }

  #refresh(): void {
    const now = this.#renderInputs();
    if (!sameValue(now, this.#renderedFrom)) this.requestUpdate();
    this.#renderedFrom = now;
  }

  #renderNow(): void {
    this.requestUpdate();
    if (!this.hasUpdated) return;
    this.performUpdate();
    // Values that show as text need another render, once the form has evaluated its conditions.
    const showsText = !this.#editing || this.#controller.renderNodes.some((each) => each.isLocked);
    if (!showsText) this.#renderedFrom = this.#renderInputs();
    // A native control's new name would otherwise reach its field only later.
    for (const { input, state } of this.live.fields) {
      if (input.name !== state.path) nativeFieldOf(input)?.refreshContext();
    }
  }

  #setEditOpen(open: boolean): void {
    const hadFocus = this.matches(':focus-within');
    const changesMode = this.readOnly && open !== this.#isEditOpen;
    this.#isEditOpen = open;
    this.#renderNow();
    if (!changesMode) return;
    if (open) this.#controller.edits.focusWithin('');
    else if (hadFocus) this.renderRoot.querySelector<HTMLElement>('[part~=edit]')?.focus();
  }

  #fire(type: string): boolean {
    return fireEvent(this, type, { data: this.data, changes: this.changes }, true);
  }

  readonly #onSubmit = (event: Event): void => {
    event.preventDefault();
    if (!this.send && this.#fire('save')) void this.commit();
  };

  readonly #onPaste = (event: Event): void => {
    if (!pastedContent(event)) return;
    const row = findInAncestors(event.target as Node, (each) =>
      each.part.contains('row') ? each : null,
    );
    const table = row?.parentElement;
    const list =
      table && this.#controller.renderNodes.find(({ path }) => path === table.dataset.for);
    if (!list) return;
    const index = list.parts.length + [...rowsIn(table)].indexOf(row);
    pasteBlock(event, new RowList(new ModelListView(this.live, list)), index, (problem) => {
      this.live.setErrors(formatMessage(problem, this.live.state.scope.locale, {}));
    });
  };

  readonly #onCancel = (): void => {
    if (this.#fire('cancel')) this.cancel();
  };
}
