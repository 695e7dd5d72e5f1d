import { announce } from '../dom/announce.js';
import { elementFactory } from '../dom/element-factory.js';
import { setText } from '../dom/set-text.js';
import { behavior } from '../field/behavior.js';
import type { Behavior, Field } from '../field/field.js';
import { addPart } from '../field/parts.js';
import { numberFormat } from '../messages/locale.js';
import { countCodePoints } from '../types/characters.js';
import { translateForField } from './shared/translate.js';

const ANNOUNCE_DELAY_MS = 800;

// In a field element, the counter sits at the end of the line that is reserved for messages.
const STYLES = `:where(.validated-counter) { font-size: 0.875em; font-variant-numeric: tabular-nums; white-space: nowrap }
:host > #messages:has(~ .validated-counter) { margin-inline-end: 6em }
:host > .validated-counter { position: absolute; inset-inline-end: 0; bottom: calc(2 * var(--gap)); line-height: 1.5; color: var(--quiet) }`;

const makeCounter = elementFactory(
  'span',
  { part: 'counter', class: 'validated-counter' },
  elementFactory('bdi', { dir: 'ltr', translate: 'no' }),
);

const lengthOf = ({ value, entry, unmaskedValue }: Field): number =>
  countCodePoints(value || (entry.text && unmaskedValue));

/**
 * Shows a character count such as `12 / 80`, counted the same way as for `maxlength`. Screen
 * readers announce the remaining characters only near the limit.
 */
export const counter = (): Behavior =>
  behavior((field, listen) => {
    const element = makeCounter();
    let timer: ReturnType<typeof setTimeout> | undefined;

    function update(): void {
      const { maxLength, locale } = field.spec;
      const counts = maxLength === undefined ? [lengthOf(field)] : [lengthOf(field), maxLength];
      setText(
        element.firstChild!,
        counts.map((count) => numberFormat(locale).format(count)).join(' / '),
      );
    }

    function announceRemaining(): void {
      const { maxLength = Infinity } = field.spec;
      const left = maxLength - lengthOf(field);
      // Past the limit, the `maxlength` error is announced instead.
      const isNearLimit = left >= 0 && left <= Math.min(Math.ceil(maxLength / 5), 20);
      if (isNearLimit) announce(field.host, translateForField(field, 'ui.left', { left }));
    }

    listen('input', () => {
      clearTimeout(timer);
      timer = setTimeout(announceRemaining, ANNOUNCE_DELAY_MS);
    });
    update();
    const cleanups = [
      field.watch(update),
      addPart(field, element, 'below', STYLES),
      () => clearTimeout(timer),
    ];
    return () => cleanups.forEach((cleanup) => cleanup());
  });
