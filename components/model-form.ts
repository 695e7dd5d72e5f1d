import { html, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { fire } from '../src/dom/reflect.js';
import { unlessPressed } from '../src/dom/steady.js';
import { nativeFieldOf } from '../src/field/controls/native-field.js';
import type { FormView } from '../src/form/display.js';
import { pasteBlock } from '../src/form/rows/paste-block.js';
import { say } from '../src/messages/say.js';
import { sameData } from '../src/model/data.js';
import type { Model } from '../src/model/model.js';
import { getKey, isHolder } from '../src/model/path.js';
import type { StandardSchema } from '../src/model/standard.js';
import type { Change } from '../src/state/form/changes.js';
import { adaptBoxed, BOX } from '../src/state/form/model/adapt.js';
import type { FormModel, ModelHost } from '../src/state/form/model/form-model.js';
import { FormElement } from './form-element.js';
import type { Canvas, ControlMaker } from './model-form/canvas.js';
import { Drafting } from './model-form/drafting.js';
import { drawSummary } from './model-form/draw-control.js';
import { drawContent } from './model-form/draw-groups.js';
import { initialOf } from './model-form/initial.js';
import { freshMemory, isLeaf } from './model-form/place.js';
import { staysOneHolder } from './model-form/root.js';
import { modelFormStyles } from './styles/model-form.js';

export interface SaveDetail {
  data: object;
  changes: Change[];
}

const CANNOT_DRAW =
  '<model-form> needs a model, or a Standard Schema whose JSON Schema it can read.';

/**
 * Draws a whole form from a model.
 * @example Object.assign(document.querySelector('model-form'), { model: Order, data: order });
 * @attr readonly - Shows the values and an Edit button.
 * @fires {CustomEvent<SaveDetail>} save - A valid submit. Unless prevented, it calls `send` or else commits.
 * @fires {CustomEvent<SaveDetail>} cancel - The Cancel button. Unless prevented, it cancels.
 * @slot actions - More buttons.
 * @csspart form - The native form.
 * @csspart summary - The summary’s box.
 * @csspart fields - The grid of a group’s fields.
 * @csspart field - One field’s element.
 * @csspart value - A value in view mode.
 * @csspart group - A group or list.
 * @csspart legend - Its heading.
 * @csspart table - A list’s table, or the box around its cards.
 * @csspart row - One row, with its errors.
 * @csspart entry - One entry of a map.
 * @csspart key - The input for its key.
 * @csspart selector - The select that picks a union’s variant.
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
 * @csspart error - The errors.
 * @csspart warning - The warnings.
 * @cssprop --validated-accent - The focus ring.
 * @cssprop --validated-error - Errors and an invalid border.
 * @cssprop --validated-warning - Warnings.
 * @cssprop --validated-border - The border of the control.
 * @cssprop --validated-background - The background of the control.
 * @cssprop --validated-radius - The radius of corners.
 * @cssprop --validated-on-accent - The text of the Save button.
 */
export class ModelForm extends FormElement {
  static override styles = modelFormStyles;
  static override properties: PropertyDeclarations = {
    readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
    controls: { attribute: false },
  };

  /** Shows the values and an Edit button. Saving or cancelling comes back to them. */
  declare readOnly: boolean;
  /** Replaces the controls of some fields, by path; `lines[].qty` stands for each row's. */
  declare controls?: Record<string, ControlMaker>;

  /** @internal */
  protected readonly tagPrefix: string = '';
  #opened = false;
  /** The model is of one value, which the form keeps in an object of its own. */
  #isBoxed = false;
  /** What the app has given, until the form has made an object of it. */
  #given: unknown;
  #isPreparing = false;
  readonly #drafting = new Drafting({
    form: this.live,
    root: () => this.renderRoot,
    redraw: () => this.#drawNow(),
  });
  #drawn: unknown[] = [];
  readonly #view: FormView = { refresh: () => unlessPressed(() => this.#refresh()) };

  constructor() {
    super();
    this.live.use(this.#drafting);
    this.live.sending.unwrap = (values) => this.#unwrap(values);
    this.live.sending.mayStart = () => this.#fire('save');
    this.addEventListener('saved', () => {
      if (!this.dirty) this.#open(false);
    });
  }

  /** @internal */
  override get data(): object | undefined {
    return super.data ? this.#unwrap(super.data) : (this.#given as object | undefined);
  }

  /** @internal */
  override set data(data: object | null | undefined) {
    const old = this.data;
    if (data === old || !sameData(data, old)) this.#drafting.planner.outdate();
    const isSameValue = this.#isBoxed && !!super.data && sameData(data, old);
    if (!isSameValue) super.data = this.#wrap(data);
  }

  get #editing(): boolean {
    return !this.readOnly || this.#opened;
  }

  override async commit(): Promise<boolean> {
    const kept = await super.commit();
    if (kept) this.#open(false);
    return kept;
  }

  override cancel(): void {
    super.cancel();
    this.#open(false);
  }

  /** @internal */
  override load(data?: object | null): void {
    super.load(this.#wrap(data));
  }

  override setValue(path: string, value: unknown): void {
    this.#drafting.planner.outdate();
    super.setValue(path, value);
    if (!this.#editing) this.#drawNow();
  }

  override connectedCallback(): void {
    this.live.display.views.add(this.#view);
    super.connectedCallback();
  }

  /** @internal */
  protected override adapt(model: StandardSchema, host: ModelHost): FormModel {
    const plain = super.adapt(model, host);
    const { definition } = plain;
    const isBoxed = !!definition && !staysOneHolder(definition);
    const { data } = this;
    this.#drafting.modelReplaced();
    if (isBoxed !== this.#isBoxed) {
      this.#isPreparing = true;
      super.data = undefined;
      this.#isBoxed = isBoxed;
      this.data = data;
      this.#isPreparing = false;
    }
    return isBoxed ? adaptBoxed(model, definition as Model, host) : plain;
  }

  /** @internal */
  protected override modelChanged(): void {
    this.#drawNow();
  }

  protected override willUpdate(): void {
    const { setup, binding } = this.live.state;
    const { definition } = setup;
    if (binding.data || !definition) return;
    const shape = definition.shapeFor(undefined, freshMemory());
    this.#isPreparing = true;
    binding.bind(initialOf(shape) ?? initialOf(shape.with({ initial: undefined })));
    this.#isPreparing = false;
  }

  protected override render(): TemplateResult | typeof nothing {
    const { definition } = this.live.state.setup;
    if (!definition) {
      if (this.model) console.error(CANNOT_DRAW, this);
      return nothing;
    }
    const look = { editing: this.#editing, tagPrefix: this.tagPrefix, controls: this.controls };
    const [canvas, whole] = this.#drafting.start(definition, look);
    // Data of another kind than the model's has no fields, and the summary says so.
    return html`<form part="form" @submit=${this.#save} @paste=${this.#paste}>
      ${drawSummary(this.tagPrefix)}
      ${isLeaf(whole.shape) ? nothing : drawContent(canvas, whole)}
      <div part="actions">${this.#drawButtons(canvas)}<slot name="actions"></slot></div>
    </form>`;
  }

  protected override updated(): void {
    this.#drafting.finish();
  }

  #wrap(data: object | null | undefined): object | null | undefined {
    this.#given = isHolder(data) || this.#isBoxed ? undefined : (data ?? undefined);
    return this.#isBoxed && data !== undefined ? { [BOX]: data } : data;
  }

  #unwrap<Values>(values: Values): Values {
    return this.#isBoxed ? (getKey(values, BOX) as Values) : values;
  }

  #drawButtons(canvas: Canvas): TemplateResult {
    if (!canvas.editing) {
      return html`<button type="button" part="button edit"
        @click=${() => this.#open(true)}>${canvas.phrase('ui.edit')}</button>`;
    }
    return html`<button part="button save">${canvas.phrase('ui.save')}</button>
      <button type="button" part="button cancel" data-cancel
        @click=${this.#cancel}>${canvas.phrase('ui.cancel')}</button>`;
  }

  #refresh(): void {
    const { scope, verdict, binding } = this.live.state;
    // A phrase changes when its language has loaded.
    const now = [
      verdict.shownOwn,
      scope.locale,
      binding.revision,
      this.#drafting.phrase('ui.save'),
    ];
    if (now.some((each, at) => each !== this.#drawn[at])) this.requestUpdate();
    this.#drawn = now;
  }

  #drawNow(): void {
    this.requestUpdate();
    if (!this.hasUpdated || this.#isPreparing) return;
    this.performUpdate();
    // A native control's new name would otherwise reach its field only later.
    for (const { input, state } of this.live.fields) {
      if (input.name !== state.path) nativeFieldOf(input)?.locate();
    }
  }

  #open(open: boolean): void {
    const hadFocus = this.matches(':focus-within');
    const changesMode = this.readOnly && open !== this.#opened;
    this.#opened = open;
    this.#drawNow();
    if (!changesMode) return;
    if (open) this.#drafting.focusWithin('');
    else if (hadFocus) this.renderRoot.querySelector<HTMLElement>('[part~=edit]')?.focus();
  }

  #fire(type: string): boolean {
    return fire(this, type, { data: this.data, changes: this.changes }, true);
  }

  readonly #save = (event: Event): void => {
    event.preventDefault();
    if (!this.send && this.#fire('save')) void this.commit();
  };

  readonly #paste = (event: ClipboardEvent): void => {
    const row = this.#drafting.tables.rowAt(event.target as Node);
    if (!row) return;
    pasteBlock(event, row.rows, row.index, (problem) => {
      this.live.setErrors(say(problem, this.live.state.scope.locale, {}));
    });
  };

  readonly #cancel = (): void => {
    if (this.#fire('cancel')) this.cancel();
  };
}
