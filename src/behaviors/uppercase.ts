import { behavior } from '../field/behavior.js';
import type { Behavior } from '../field/field.js';
import { caseLocale } from './shared/letter-case.js';

/** Converts typed or pasted text to upper case. */
export const uppercase = (): Behavior =>
  behavior((field) => field.respell((text) => text.toLocaleUpperCase(caseLocale(field))));
