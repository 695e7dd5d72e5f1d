import type { FieldType } from './field-type.js';

export const password: FieldType = { parse: (typed) => typed, keepsBlank: true };
