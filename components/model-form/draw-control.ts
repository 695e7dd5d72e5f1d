// One value of a model → its field. The kit's own tags may have a prefix.
import { html, nothing, type TemplateResult } from 'lit';
import { html as tagged, unsafeStatic } from 'lit/static-html.js';
import { BooleanDefinition, ChoiceDefinition } from '../../src/model/choice.js';
import { isHolder, isMissing } from '../../src/model/path.js';
import type { ValueDefinition } from '../../src/model/value.js';
import { choicesOf, filesOf } from '../../src/state/form/model/model-tree.js';
import type { Canvas } from './canvas.js';
import { choiceText, valueAt, type Place } from './place.js';

const FIELD_PARTS =
  'label, required-indicator, control, input, icon, hint, error, warning, pending, ' +
  'clear, reveal, picker, step-up, step-down, counter, suggestion, listbox, option';

function checkboxes(choices: ChoiceDefinition, path: string, disabled?: boolean): TemplateResult[] {
  return choices.values.map(
    (value) => html`<label><input type="checkbox" name="${path}[]" value=${choices.textOf(value)}
      ?disabled=${disabled}> ${choiceText(choices, value)}</label>`,
  );
}

function select(choices: ChoiceDefinition, path: string, disabled?: boolean): TemplateResult {
  const options = choices.values.map(
    (value) => html`<option value=${choices.textOf(value)}>${choiceText(choices, value)}</option>`,
  );
  return html`<select name=${path} ?disabled=${disabled}><option></option>${options}</select>`;
}

const jsonRows = (value: unknown): number => (isHolder(value) ? 6 : 1);

/** Nothing for a value that is typed into one line. */
function nativeControl(place: Place): unknown {
  const { shape: definition, path } = place;
  const value = valueAt(place);
  const { multiline, readOnly, exact, initial } = (definition as ValueDefinition).options;
  const choices = choicesOf(definition);
  const files = filesOf(definition);
  if (files) {
    return html`<input type="file" name=${path} accept=${files.options.accept ?? nothing}
      ?multiple=${files !== definition} ?disabled=${readOnly}>`;
  }
  if (choices) return checkboxes(choices, path, readOnly);
  if (definition instanceof ChoiceDefinition) return select(definition, path, readOnly);
  if (definition instanceof BooleanDefinition) {
    const isLeftToDefault = !!exact && initial === true && isMissing(value);
    return html`<input type="checkbox" name=${path}
      .indeterminate=${isLeftToDefault} ?disabled=${readOnly}>`;
  }
  if (exact?.isJson) {
    return html`<textarea name=${path} rows=${jsonRows(value)}
      spellcheck="false" dir="ltr"></textarea>`;
  }
  return multiline && html`<textarea name=${path} rows="3"></textarea>`;
}

function textField(place: Place, label: string, tagPrefix: string): TemplateResult {
  const { shape, path } = place;
  const {
    mask,
    customMask,
    maskPlaceholder,
    unmask,
    autocomplete = nothing,
    exact,
  } = (shape as ValueDefinition).options;
  const tag = unsafeStatic(tagPrefix + (mask ? 'masked-input' : 'validated-input'));
  if (!mask) {
    const suffix = exact?.suffixFor?.(valueAt(place));
    const after = suffix ? html`<span slot="suffix" class="quiet">${suffix}</span>` : nothing;
    return tagged`<${tag} part="field" exportparts=${FIELD_PARTS} name=${path} label=${label}
      autocomplete=${autocomplete}>${after}</${tag}>`;
  }
  return tagged`<${tag} part="field" exportparts=${FIELD_PARTS} name=${path} label=${label}
    autocomplete=${autocomplete} .mask=${mask} .customMask=${customMask}
    .maskPlaceholder=${maskPlaceholder} .unmask=${unmask}></${tag}>`;
}

export function drawControl(canvas: Canvas, place: Place): unknown {
  const { tagPrefix, controller } = canvas;
  const label = canvas.label(place);
  const maker = controller.ownControls.makerFor(place.path);
  if (maker) return controller.ownControls.draw(place.path, label, maker);
  const control = nativeControl(place);
  if (!control) return textField(place, label, tagPrefix);
  const tag = unsafeStatic(`${tagPrefix}validated-field`);
  const width = place.shape instanceof ChoiceDefinition ? nothing : 'wide';
  return tagged`<${tag} part="field" class=${width} exportparts=${FIELD_PARTS}
    label=${label}>${control}</${tag}>`;
}

export function drawSummary(tagPrefix: string): TemplateResult {
  const tag = unsafeStatic(`${tagPrefix}validation-summary`);
  return tagged`<${tag} exportparts="summary"></${tag}>`;
}
