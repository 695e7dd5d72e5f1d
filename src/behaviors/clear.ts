import { announce } from '../dom/announce.js';
import { behavior } from '../field/behavior.js';
import { addButton } from '../field/button.js';
import type { Behavior } from '../field/field.js';
import { excerpt } from '../types/characters.js';
import { translateForField } from './shared/translate.js';

/** Adds a button that empties the field and leaves the focus in the field. */
export const clear = (): Behavior =>
  behavior((field) => {
    const button = addButton(field, {
      part: 'clear',
      label: () => translateForField(field, 'ui.clear'),
      icon: 'M7 7l10 10M17 7 7 17',
      press() {
        const text = field.type === 'password' ? '•••' : excerpt(field.text);
        field.focus();
        field.edit('');
        announce(field.host, translateForField(field, 'cleared', { text, reason: '' }));
      },
      update: (element) => element.toggleAttribute('hidden', !field.entry.text || element.disabled),
    });
    return button.remove;
  });
