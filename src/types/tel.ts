import { plain, visible } from './characters.js';
import type { FieldType } from './field-type.js';

const SHAPE = /^(\(?\+?[\d ()./-]*)(?:[,;]? ?(?:extension|ext\.?|x|#)[ :=]*(\d{1,10}))?$/i;

function digitCount(text: string): number {
  const number = (text.length < 100 && SHAPE.exec(plain(text).trim())?.[1]) || '(';
  return /[()]/.test(number.replace(/\([^()]+\)/g, '')) ? Infinity : number.replace(/\D/g, '').length;
}

export const tel: FieldType = {
  parse(text) {
    const count = digitCount(text);
    return count >= 4 && count <= 17 ? visible(text).trim() : undefined;
  },
  begins: (text) => ['', '0)', '0', 'x0'].some((end) => digitCount(text.replace(/e(x(t[ension]*)?)?$/i, 'x') + end) <= 17),
  key: 'type.tel',
  example: '+1 415 555 0142',
  inputMode: 'tel',
  ltr: true,
  lenient: true,
};
