import { behavior } from '../field/behavior.js';
import type { Behavior } from '../field/field.js';
import { caseLocale } from './shared/letter-case.js';

/** Converts typed or pasted text to lower case. */
export const lowercase = (): Behavior =>
  behavior((field) => field.respell((text) => text.toLocaleLowerCase(caseLocale(field))));
