import type { ErrorCode } from '../messages/error-codes.js';
import type { FieldError } from '../messages/problem.js';
import { parsePath, type Key } from '../model/path.js';
import { escapeKey } from '../model/json-pointer.js';

/** RFC 9457 problem details, to be sent as `application/problem+json`. */
export interface ProblemDetails {
  type: string;
  title: string;
  status: number;
  detail?: string;
  instance?: string;
  /** One entry for each error. `pointer` is a JSON pointer, and `detail` is the message. */
  errors: { pointer: string; detail: string; code: ErrorCode }[];
}

function encodePointerKey(key: Key): string {
  const escaped = escapeKey(`${key}`);
  // A lone surrogate cannot be put into a URI.
  return encodeURIComponent(escaped.replace(/\p{Cs}/gu, '\ufffd'));
}

const toPointer = (path: string): string =>
  ['#', ...parsePath(path).map(encodePointerKey)].join('/');

/**
 * Creates the body of an RFC 9457 reply from validation errors. In the browser, `setErrors()` reads
 * that body and shows each error on its field.
 */
export const toProblem = (
  errors: readonly FieldError[],
  more: Partial<Omit<ProblemDetails, 'errors'>> = {},
): ProblemDetails => ({
  type: 'about:blank',
  title: 'Unprocessable Content',
  status: 422,
  ...more,
  errors: errors.map(({ path, message, code }) => ({
    pointer: toPointer(path),
    detail: message,
    code,
  })),
});
