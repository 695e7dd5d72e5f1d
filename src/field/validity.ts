// Maps a field's errors to the native constraint validation API.
import type { ErrorCode } from '../messages/error-codes.js';
import type { FieldState } from '../state/field/field-state.js';

const FLAG_BY_CODE: Partial<Record<ErrorCode, keyof ValidityStateFlags>> = {
  required: 'valueMissing',
  minlength: 'tooShort',
  maxlength: 'tooLong',
  limit: 'tooLong',
  min: 'rangeUnderflow',
  max: 'rangeOverflow',
  step: 'stepMismatch',
  scale: 'stepMismatch',
  pattern: 'patternMismatch',
  mask: 'patternMismatch',
};

const ALL_FLAGS = [
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
  'customError',
] as const;

/** A pending field counts as invalid, or a plain form would submit before its rules finish. */
export function validationMessage(state: FieldState): string {
  const { errors, pending } = state.status;
  return (
    errors[0]?.message ??
    (pending ? state.formatMessage({ code: 'custom', key: 'custom.pending' }) : '')
  );
}

export function validityFlags(state: FieldState): ValidityStateFlags {
  const { errors, pending, value } = state.status;
  const flags: ValidityStateFlags = pending && errors.length === 0 ? { customError: true } : {};
  const typeFlag = value ? 'typeMismatch' : 'badInput';
  for (const { code } of errors) {
    const flag = code === 'type' ? typeFlag : FLAG_BY_CODE[code];
    flags[flag ?? 'customError'] = true;
  }
  return flags;
}

/** Builds a `ValidityState` for a native control, whose own `validity` has only `customError`. */
export function validityState(state: FieldState): ValidityState {
  const flags = validityFlags(state);
  const all = Object.fromEntries(ALL_FLAGS.map((flag) => [flag, !!flags[flag]]));
  return { ...all, valid: Object.keys(flags).length === 0 } as ValidityState;
}
