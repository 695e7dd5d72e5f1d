// Tells whether what `send` returned is a failure, and extracts the server's reply from a failure.
import { getKey, isContainer, isMissing } from '../model/path.js';

/** Reads only JSON, because an HTML error page or a proxy's text is not written for the user. */
async function jsonBodyOf(response: Response): Promise<unknown> {
  try {
    return await response.clone().json();
  } catch {
    return undefined;
  }
}

const asContainer = (data: unknown): unknown => (isContainer(data) ? data : undefined);

/**
 * Whether a reply has GraphQL errors and no data. A mutation that has failed is `null` inside
 * `data`. A saved record may have `errors` too, but then it has other keys and no `data`.
 */
function isGraphQlRefusal(reply: unknown): boolean {
  const errors = getKey(reply, 'errors');
  const hasErrors = Array.isArray(errors) && typeof getKey(errors[0], 'message') === 'string';
  if (!hasErrors) return false;
  const data = getKey(reply, 'data');
  if (data === undefined) {
    return Object.keys(reply!).every((key) => /^(data|errors|extensions)$/.test(key));
  }
  return data === null || (isContainer(data) && Object.values(data).every(isMissing));
}

/** The result of axios holds the reply in `data`, beside the HTTP `status`. */
const unwrapResult = (result: unknown): unknown =>
  getKey(result, 'status') && getKey(result, 'headers') ? getKey(result, 'data') : result;

/** Whether `send` has failed by returning this. Only a JSON `Response` needs time to tell. */
export function isFailedResult(result: unknown): boolean | Promise<boolean> {
  if (!(result instanceof Response)) return isGraphQlRefusal(unwrapResult(result));
  if (!result.ok) return true;
  const isJson = /[/+]json\s*(;|$)/i.test(result.headers.get('content-type') ?? '');
  return isJson && jsonBodyOf(result).then(isGraphQlRefusal);
}

export async function replyFromFailure(failure: unknown): Promise<unknown> {
  if (failure instanceof Response) return jsonBodyOf(failure);
  const response = getKey(failure, 'response');
  // The errors of ky and ofetch hold a `Response`, whose body may already have been read into
  // `data`. The errors of axios hold a plain object with `data`.
  if (response instanceof Response) {
    return asContainer(getKey(failure, 'data')) ?? jsonBodyOf(response);
  }
  if (response) return asContainer(getKey(response, 'data'));
  if (!(failure instanceof Error)) return unwrapResult(failure) ?? failure;

  // An exception's own message, such as "Failed to fetch", is for developers.
  const { issues, errors } = failure as { issues?: unknown; errors?: unknown };
  return failure instanceof AggregateError ? undefined : { errors: issues ?? errors };
}
