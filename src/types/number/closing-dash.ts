// Handles the dash that people write after a price, as in `12,-`. That dash is not a minus.
import { normalizeCharsWithDigits } from '../characters.js';
import type { TypeContext, Unreadable } from '../field-type.js';
import { ambiguousMark, CERTAIN_DECIMAL_MARK } from './parse-digits.js';
import { splitNumber } from './parse-number.js';
import { numberStyle } from './number-style.js';

/** `12,-` `12.–` `12:-` `12,=`, and India's `12/-`. */
const NO_CENTS_DASH = /([.,:/]) ?(?:-+|=)/;

/** Returns the text without its closing dash, or an error if the dash could also be a minus. */
export function withoutClosingDash(text: string, context: TypeContext): string | Unreadable {
  if (/\d$/.test(text)) return text;
  const { digits: localDigits, language, currencyCode, templates } = numberStyle(context);
  const [before, digits = '', after] =
    splitNumber(normalizeCharsWithDigits(text, localDigits).trim()) ?? [];
  if (!after) return text;

  const [noCents, mark] = NO_CENTS_DASH.exec(after) ?? [];
  if (noCents) {
    // A certain decimal mark at the end makes each earlier mark a group mark, as in `1.234,-`.
    return (
      before + digits + (mark === '/' ? '' : CERTAIN_DECIMAL_MARK) + after.replace(noCents, '')
    );
  }
  const endsInMinus = templates[1]!.endsWith('-');
  if (endsInMinus || !/^ ?-|-$/.test(after)) return text;

  // Ledgers print a negative as 12-, but East Asian receipts end any amount with a dash: ¥1,000-.
  const dashEndsAmounts = /^(ja|ko|zh)$/.test(language) || currencyCode === 'JPY';
  if (dashEndsAmounts && /[¥₩$]/.test(before!)) return before + digits + after.replace('-', '');
  return dashEndsAmounts || /[–—]/.test(text) ? ambiguousMark('-') : text;
}
