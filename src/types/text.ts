import type { FieldType } from './field-type.js';

export const text: FieldType = { parse: (typed) => typed };
