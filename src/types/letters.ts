import type { FieldType } from './field-type.js';

// Persian and Indic words hold zero-width joiners.
const isLetters = (text: string): boolean => /^\p{L}/u.test(text) && !/[^\p{L}\p{M}\p{Join_C}]/u.test(text);

export const letters: FieldType = {
  parse: (text) => (isLetters(text) ? text : undefined),
  begins: isLetters,
  key: 'type.letters',
};
