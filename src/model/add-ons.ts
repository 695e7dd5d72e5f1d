// The parts of a model that `validated-elements/lean/model.js` leaves out. An entry sets each part,
// and a model looks it up at the time of use, so the order of the imports does not matter.
import type { CustomSlots } from '../mask/syntax.js';
import { memo } from '../memo.js';
import type { ErrorCode } from '../messages/error-codes.js';
import type { Problem } from '../messages/problem.js';
import type { RuleFunction } from '../rules/rule.js';
import type { Definition } from './definition.js';
import type { Container } from './path.js';
import type { ValidationRun } from './validation-run.js';

/**
 * How a form post writes numbers and dates: `canonical` as the elements submit them, or `text` as
 * the user typed them.
 */
export type Spelling = 'canonical' | 'text';

interface AddOns {
  readPost?(model: Definition, post: Container, run: ValidationRun, spelling?: Spelling): unknown;
  maskRule?(mask: string, customMask?: CustomSlots, unmask?: boolean): RuleFunction<string>;
  toJsonSchema?(model: object, options: object): Record<string, unknown>;
}

export const addOns: AddOns = {};

/** Logs, once, the import that `subject` needs. Returns the sentence that was logged. */
export const logMissingImport = memo((subject, entry: string = 'model'): string => {
  const sentence = `${subject} needs import 'validated-elements/${entry}'.`;
  console.error(sentence);
  return sentence;
});

/** Returns the problem for a value that cannot be checked without an add-on. */
export const missingAddOnProblem = (code: ErrorCode, subject: string): Problem => ({
  code,
  key: 'setup',
  message: logMissingImport(subject),
});
