import { isInside } from '../dom/tree.js';
import { behavior } from '../field/behavior.js';
import { addButton } from '../field/button.js';
import type { Behavior } from '../field/field.js';
import { translateForField } from './shared/translate.js';

const EYE = 'M2 12s4-7 10-7 10 7 10 7-4 7-10 7S2 12 2 12m7 0a3 3 0 1 0 6 0 3 3 0 1 0-6 0';
const CROSSED_OUT_EYE = `${EYE}M4 4l16 16`;

/** Adds a button that shows or hides a password. A submit or reset hides the password again. */
export const reveal = (): Behavior =>
  behavior((field) => {
    const { input, host } = field;
    let isRevealed = false;
    const { element, remove } = addButton(field, {
      part: 'reveal',
      label: () => translateForField(field, 'ui.reveal'),
      icon: EYE,
      onlyShows: true,
      press: () => setRevealed(!isRevealed),
    });

    function setRevealed(revealed: boolean): void {
      if (revealed === isRevealed) return;
      const { selectionStart, selectionEnd } = input;
      isRevealed = revealed;
      element.ariaPressed = `${revealed}`;
      element.querySelector('path')!.setAttribute('d', revealed ? CROSSED_OUT_EYE : EYE);
      // A spelling checker may send what it reads to a server.
      field.setInputAttribute('spellcheck', revealed ? 'false' : undefined);
      field.setInputAttribute('type', revealed ? 'text' : undefined);
      // Chromium rebuilds the input's text at the next layout, which moves the caret to the start.
      // Force that layout now, and then restore the selection.
      input.getBoundingClientRect();
      input.setSelectionRange(selectionStart, selectionEnd);
    }

    function hideOnSubmitOrReset({ target }: Event): void {
      if (target === field.form || isInside(host, target as Element)) setRevealed(false);
    }

    const root = (field.form ?? host).getRootNode();
    element.ariaPressed = 'false';
    for (const type of ['submit', 'reset']) root.addEventListener(type, hideOnSubmitOrReset, true);
    return () => {
      for (const type of ['submit', 'reset']) {
        root.removeEventListener(type, hideOnSubmitOrReset, true);
      }
      setRevealed(false);
      remove();
    };
  });
