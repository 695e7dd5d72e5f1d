import { isNativeControl, setNativeValidity } from '../../dom/properties.js';
import type { ErrorCode } from '../../messages/error-codes.js';
import type { Problem } from '../../messages/problem.js';

type Flag = keyof ValidityStateFlags;

/** Another library's element may lack these properties. */
type ValidatedElement = Element & Partial<Pick<HTMLInputElement, 'validity' | 'validationMessage'>>;

const CODE_BY_FLAG: [Flag, ErrorCode][] = [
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

function codeOf(control: ValidatedElement, allowedFlags?: readonly Flag[]): ErrorCode | undefined {
  // The custom validity that the field set earlier would hide the browser's message.
  setNativeValidity(control, '');
  const found = CODE_BY_FLAG.find(
    ([flag]) => control.validity?.[flag] && (!allowedFlags || allowedFlags.includes(flag)),
  );
  const isInvalidInside = !found && !isNativeControl(control) && control.matches(':invalid');
  return isInvalidInside ? 'custom' : found?.[1];
}

/**
 * Prepends the control's native validity problem, unless `problems` already has its code.
 * `badInput` replaces all other problems.
 */
export function withNativeProblem(
  controls: readonly ValidatedElement[],
  problems: Problem[],
  allowedFlags?: readonly Flag[],
): Problem[] {
  for (const control of controls) {
    const code = codeOf(control, allowedFlags);
    if (!code || control.matches(':disabled')) continue;
    const problem = { code, message: code === 'required' ? undefined : control.validationMessage };
    if (control.validity?.badInput) return [problem];
    return problems.some((each) => each.code === code) ? problems : [problem, ...problems];
  }
  return problems;
}
