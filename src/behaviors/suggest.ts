import { elementFactory } from '../dom/element-factory.js';
import { afterPointerUp } from '../dom/pointer-guard.js';
import { isBlurred } from '../dom/tree.js';
import { behavior } from '../field/behavior.js';
import type { Behavior } from '../field/field.js';
import { addPart } from '../field/parts.js';
import { translateForField } from './shared/translate.js';
import { likelyDomain } from './suggest/domains.js';

const STYLES = `:where(button.validated-suggestion) {
  min-height: 24px; max-width: 100%; margin-bottom: 0.75em; padding: 0.25em 0.75em; overflow-wrap: anywhere;
  border: 1px solid var(--edge, currentColor); border-radius: var(--validated-radius, 0.4em);
  background: none; color: inherit; font: inherit; font-size: 0.875em; cursor: pointer;
  @media (pointer: coarse) { min-height: 44px }
}`;

const makeButton = elementFactory<HTMLButtonElement>('button', {
  type: 'button',
  part: 'suggestion',
  class: 'validated-suggestion',
});

function likelyAddress(address: string): string | undefined {
  const at = address.lastIndexOf('@') + 1;
  const domain = at > 1 && likelyDomain(address.slice(at));
  return domain ? address.slice(0, at) + domain : undefined;
}

/**
 * Suggests a correction for a mistyped e-mail domain, such as `a@gmial.com`, with a warning and a
 * button. The value changes only if the user presses the button.
 */
export const suggest = (): Behavior =>
  behavior((field, listen) => {
    let suggestion: { forValue: string; remove: () => void } | undefined;

    function removeSuggestion(): void {
      suggestion?.remove();
      suggestion = undefined;
    }

    function showSuggestion(): void {
      const forValue = field.value;
      const text = likelyAddress(forValue);
      if (!text || suggestion || !field.dirty) return;
      const button = Object.assign(makeButton(), {
        textContent: translateForField(field, 'ui.use', { text }),
      });
      button.addEventListener('click', () => {
        field.focus();
        field.editValue(text);
      });
      suggestion = { forValue, remove: addPart(field, button, 'below', STYLES) };
      field.notify({ code: 'custom', key: 'ui.meant', params: { text } });
    }

    listen('blur', () => {
      if (isBlurred(field.input)) afterPointerUp(showSuggestion);
    });
    const unwatch = field.watch(() => {
      const isLocked = field.input.disabled || field.input.readOnly;
      if (suggestion && (suggestion.forValue !== field.value || isLocked)) removeSuggestion();
    });
    return () => {
      unwatch();
      removeSuggestion();
    };
  });
