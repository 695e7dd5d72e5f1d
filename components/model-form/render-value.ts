// Renders one value of a model as text, for view mode.
import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { listBehaviors } from '../../src/field/attached-behaviors.js';
import { behaviorRegistry } from '../../src/field/behavior-registry.js';
import type { FieldOptions } from '../../src/field/field.js';
import { BooleanDefinition, ChoiceDefinition } from '../../src/model/choice.js';
import { isMissing } from '../../src/model/path.js';
import { ValueDefinition } from '../../src/model/value.js';
import { textForValue } from '../../src/rules/reading.js';
import { asText } from '../../src/state/field/entry-value.js';
import { choicesOf, filesOf } from '../../src/state/form/model/model-tree.js';
import type { RenderContext } from './render-context.js';
import { partNameOf, spanOf, valueAt, type RenderNode } from './render-node.js';
import { fileNameOf } from './uploads.js';

/** Returns the label that a behavior, such as a lookup, shows in place of a value. */
function behaviorLabel(
  { form }: RenderContext,
  { options }: ValueDefinition,
  value: string,
): string | undefined {
  const render = (): void => (form.host as ReactiveElement).requestUpdate();
  return listBehaviors((options as FieldOptions).behaviors)
    .map((each) => (typeof each === 'string' ? behaviorRegistry.factoryOf(each)?.() : each))
    .map((each) => each?.labelOf?.(value, render))
    .find((label) => label !== undefined);
}

function valueText(context: RenderContext, node: RenderNode): string {
  const definition = node.shape;
  const value = valueAt(node);
  const { schemaInfo } = definition.options;
  if (schemaInfo && isMissing(value)) return '';
  if (schemaInfo?.encoding) return fileNameOf(node);
  const choices = choicesOf(definition);
  if (choices) {
    const chosen = [value ?? []].flat().map((each) => choices.labelOf(each));
    return new Intl.ListFormat(context.locale, { type: 'unit' }).format(chosen);
  }
  if (filesOf(definition)) {
    return [value ?? []]
      .flat()
      .map((file) => (file as File).name)
      .join(', ');
  }
  if (definition instanceof BooleanDefinition) return context.translate(value ? 'ui.yes' : 'ui.no');
  if (definition instanceof ChoiceDefinition) return definition.labelOf(value);
  if (!(definition instanceof ValueDefinition)) return asText(value);
  if (definition.options.type === 'password') return asText(value) && '••••••';
  const label = isMissing(value) ? undefined : behaviorLabel(context, definition, asText(value));
  if (label !== undefined) return label;
  const text = textForValue(
    asText(schemaInfo?.codec?.toField(value) ?? value),
    definition.specFor(context.locale),
  );
  return [text, schemaInfo?.suffixFor?.(value)].filter(Boolean).join(' ');
}

export function renderValue(
  context: RenderContext,
  node: RenderNode,
  inCell?: boolean,
): TemplateResult {
  const definition = node.shape;
  // In right-to-left text, the groups of a phone number or an IBAN would swap places.
  const isCode =
    definition instanceof ValueDefinition &&
    (definition.specFor(context.locale).type.ltr ?? definition.options.mask);
  const text = html`<bdi dir=${isCode ? 'ltr' : 'auto'}
    .textContent=${valueText(context, node) || '–'}></bdi>`;
  if (inCell) return html`<span part="value">${text}</span>`;
  return html`<dl part=${partNameOf(node)} data-span=${spanOf(node)}>
    <dt part="label">${context.label(node)}</dt><dd part="value">${text}</dd></dl>`;
}
