import { trimWords } from './characters.js';
import type { FieldType } from './field-type.js';

// Persian and Indic words hold zero-width joiners.
const isLetters = (text: string): boolean =>
  /^\p{L}/u.test(text) && !/[^\p{L}\p{M}\p{Join_C}]/u.test(text);

const parse = (text: string): string | undefined => (isLetters(text) ? text : undefined);

export const letters: FieldType = {
  parse,
  parseEntered: (text) => parse(trimWords(text)),
  begins: isLetters,
  key: 'type.letters',
};
