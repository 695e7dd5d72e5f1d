// Renders the field for one value of a model. The kit's own tags may have a prefix.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { html as tagged, unsafeStatic } from 'lit/static-html.js';
import { BooleanDefinition, ChoiceDefinition } from '../../src/model/choice.js';
import { isContainer, isMissing } from '../../src/model/path.js';
import type { ValueDefinition } from '../../src/model/value.js';
import { choicesOf, filesOf } from '../../src/state/form/model/model-tree.js';
import { description } from './description.js';
import { nameAndLabel } from './name-and-label.js';
import { withControlBeside } from './render-beside.js';
import type { RenderContext } from './render-context.js';
import { partNameOf, spanOf, valueAt, type RenderNode } from './render-node.js';

const FIELD_PARTS =
  'label, required-indicator, control, input, icon, hint, messages, error, warning, pending, ' +
  'clear, reveal, picker, step-up, step-down, counter, suggestion, listbox, option, ' +
  'file-list, file, file-name, file-remove';

function checkboxes(choices: ChoiceDefinition, path: string, disabled?: boolean): TemplateResult[] {
  return choices.values.map(
    (value) => html`<label><input type="checkbox" name="${path}[]" value=${choices.textOf(value)}
      ?disabled=${disabled}> ${choices.labelOf(value)}</label>`,
  );
}

function select(choices: ChoiceDefinition, path: string, disabled?: boolean): TemplateResult {
  // The options are keyed, or the selected one would take another value when the list changes.
  const options = repeat(
    choices.values,
    (value) => choices.textOf(value),
    (value) => html`<option value=${choices.textOf(value)}>${choices.labelOf(value)}</option>`,
  );
  return html`<select name=${path} ?disabled=${disabled}><option></option>${options}</select>`;
}

const jsonRows = (value: unknown): number => (isContainer(value) ? 6 : 1);

/** Renders the native control for a value. The result is falsy for a single-line text field. */
function nativeControl(renderNode: RenderNode): unknown {
  const { shape: definition, path } = renderNode;
  const value = valueAt(renderNode);
  const { multiline, readOnly, schemaInfo, initial } = (definition as ValueDefinition).options;
  const choices = choicesOf(definition);
  const files = filesOf(definition);
  if (files) {
    return html`<input type="file" name=${path} accept=${files.options.accept ?? nothing}
      ?multiple=${files !== definition} ?disabled=${readOnly}>`;
  }
  if (choices) return checkboxes(choices, path, readOnly);
  if (definition instanceof ChoiceDefinition) return select(definition, path, readOnly);
  if (definition instanceof BooleanDefinition) {
    const isLeftToDefault = !!schemaInfo && initial === true && isMissing(value);
    return html`<input type="checkbox" name=${path}
      .indeterminate=${live(isLeftToDefault)} ?disabled=${readOnly}>`;
  }
  if (schemaInfo?.isJson) {
    return html`<textarea name=${path} rows=${jsonRows(value)}
      spellcheck="false" dir="ltr"></textarea>`;
  }
  return multiline && html`<textarea name=${path} rows="3"></textarea>`;
}

function textField(renderNode: RenderNode, label: string, context: RenderContext): TemplateResult {
  const { shape, path } = renderNode;
  const {
    mask,
    customMask,
    maskPlaceholder,
    unmask,
    autocomplete = nothing,
    schemaInfo,
  } = (shape as ValueDefinition).options;
  const tag = unsafeStatic(context.tagPrefix + (mask ? 'masked-input' : 'validated-input'));
  if (!mask) {
    const suffix = schemaInfo?.suffixFor?.(valueAt(renderNode));
    const after = suffix ? html`<span slot="suffix" class="quiet">${suffix}</span>` : nothing;
    return tagged`<${tag} part="field ${partNameOf(renderNode)}" data-span=${spanOf(renderNode)}
      exportparts=${FIELD_PARTS} ${nameAndLabel(path, label)}
      autocomplete=${autocomplete} ${description(context, renderNode)}>${after}</${tag}>`;
  }
  return tagged`<${tag} part="field ${partNameOf(renderNode)}" data-span=${spanOf(renderNode)}
      exportparts=${FIELD_PARTS} ${nameAndLabel(path, label)}
    autocomplete=${autocomplete} .mask=${mask} .customMask=${customMask}
    .maskPlaceholder=${maskPlaceholder} .unmask=${unmask}></${tag}>`;
}

function renderField(context: RenderContext, renderNode: RenderNode, label: string): unknown {
  const control = nativeControl(renderNode);
  if (!control) return textField(renderNode, label, context);
  const tag = unsafeStatic(`${context.tagPrefix}validated-field`);
  const width = renderNode.shape instanceof ChoiceDefinition ? nothing : 'wide';
  return tagged`<${tag} part="field ${partNameOf(renderNode)}" data-span=${spanOf(renderNode)}
      class=${width} exportparts=${FIELD_PARTS}
    label=${label} ${description(context, renderNode)}>${control}</${tag}>`;
}

export function renderControl(context: RenderContext, renderNode: RenderNode): unknown {
  const { customControls } = context.controller;
  const label = context.label(renderNode);
  const maker = customControls.makerFor(renderNode.path);
  if (maker) return customControls.render(renderNode.path, label, maker);
  return withControlBeside(context, renderNode, renderField(context, renderNode, label));
}

export function renderSummary(tagPrefix: string): TemplateResult {
  const tag = unsafeStatic(`${tagPrefix}validation-summary`);
  return tagged`<${tag} exportparts="summary"></${tag}>`;
}
