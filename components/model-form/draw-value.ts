// One value of a model → its text in view mode.
import { html, type TemplateResult } from 'lit';
import { BooleanDefinition, ChoiceDefinition } from '../../src/model/choice.js';
import { isMissing } from '../../src/model/path.js';
import { ValueDefinition } from '../../src/model/value.js';
import { writeValue } from '../../src/rules/reading.js';
import { asText } from '../../src/state/field/entry-value.js';
import { choicesOf, filesOf } from '../../src/state/form/model/model-tree.js';
import type { Canvas } from './canvas.js';
import { choiceText, valueAt, type Place } from './place.js';
import { fileNameOf } from './uploads.js';

function valueText(canvas: Canvas, place: Place): string {
  const definition = place.shape;
  const value = valueAt(place);
  const { exact } = definition.options;
  if (exact && isMissing(value)) return '';
  if (exact?.encoding) return fileNameOf(place);
  const choices = choicesOf(definition);
  if (choices) {
    const chosen = [value ?? []].flat().map((each) => choiceText(choices, each));
    return new Intl.ListFormat(canvas.locale, { type: 'unit' }).format(chosen);
  }
  if (filesOf(definition)) {
    return [value ?? []]
      .flat()
      .map((file) => (file as File).name)
      .join(', ');
  }
  if (definition instanceof BooleanDefinition) return canvas.phrase(value ? 'ui.yes' : 'ui.no');
  if (definition instanceof ChoiceDefinition) return choiceText(definition, value);
  if (!(definition instanceof ValueDefinition)) return asText(value);
  if (definition.options.type === 'password') return asText(value) && '••••••';
  const text = writeValue(
    asText(exact?.codec?.toField(value) ?? value),
    definition.specFor(canvas.locale),
  );
  return [text, exact?.suffixFor?.(value)].filter(Boolean).join(' ');
}

export function drawValue(canvas: Canvas, place: Place, inCell?: boolean): TemplateResult {
  const definition = place.shape;
  // In right-to-left text, the groups of a phone number or an IBAN would swap places.
  const isCode =
    definition instanceof ValueDefinition &&
    (definition.specFor(canvas.locale).type.ltr ?? definition.options.mask);
  const text = html`<bdi dir=${isCode ? 'ltr' : 'auto'}>${valueText(canvas, place) || '–'}</bdi>`;
  if (inCell) return html`<span part="value">${text}</span>`;
  return html`<dl><dt part="label">${canvas.label(place)}</dt><dd part="value">${text}</dd></dl>`;
}
