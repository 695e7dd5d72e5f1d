import { isNative, setNativeValidity } from '../../dom/properties.js';
import type { ErrorCode } from '../../messages/error-codes.js';
import type { Problem } from '../../messages/problem.js';

type Flag = keyof ValidityStateFlags;

/** Another kit's element need not have these. */
type Validated = Element & Partial<Pick<HTMLInputElement, 'validity' | 'validationMessage'>>;

const CODES: [Flag, ErrorCode][] = [
  ['badInput', 'type'],
  ['typeMismatch', 'type'],
  ['valueMissing', 'required'],
  ['tooShort', 'minlength'],
  ['tooLong', 'maxlength'],
  ['rangeUnderflow', 'min'],
  ['rangeOverflow', 'max'],
  ['stepMismatch', 'step'],
  ['patternMismatch', 'pattern'],
  ['customError', 'custom'],
];

function codeOf(control: Validated, only?: readonly Flag[]): ErrorCode | undefined {
  // The field's earlier verdict would hide the browser's message.
  setNativeValidity(control, '');
  const found = CODES.find(([flag]) => control.validity?.[flag] && (!only || only.includes(flag)));
  const isInvalidInside = !found && !isNative(control) && control.matches(':invalid');
  return isInvalidInside ? 'custom' : found?.[1];
}

/**
 * The control's own objection, in its own words, put before the field's. A code is reported once.
 */
export function withNativeProblem(
  controls: readonly Validated[],
  problems: Problem[],
  only?: readonly Flag[],
): Problem[] {
  for (const control of controls) {
    const code = codeOf(control, only);
    if (!code || control.matches(':disabled')) continue;
    const problem = { code, message: code === 'required' ? undefined : control.validationMessage };
    if (control.validity?.badInput) return [problem];
    return problems.some((each) => each.code === code) ? problems : [problem, ...problems];
  }
  return problems;
}
