// Extracts the server's reply, if there is one, from what a failed save returned or threw.
import { getKey, isContainer } from '../model/path.js';

/** Reads only JSON, because an HTML error page or a proxy's text is not written for the user. */
async function jsonBodyOf(response: Response): Promise<unknown> {
  try {
    return await response.clone().json();
  } catch {
    return undefined;
  }
}

const asContainer = (data: unknown): unknown => (isContainer(data) ? data : undefined);

export async function replyFromFailure(failure: unknown): Promise<unknown> {
  if (failure instanceof Response) return jsonBodyOf(failure);
  const response = getKey(failure, 'response');
  // The errors of ky and ofetch hold a `Response`, whose body may already have been read into
  // `data`. The errors of axios hold a plain object with `data`.
  if (response instanceof Response) {
    return asContainer(getKey(failure, 'data')) ?? jsonBodyOf(response);
  }
  if (response) return asContainer(getKey(response, 'data'));
  if (!(failure instanceof Error)) return failure;

  // An exception's own message, such as "Failed to fetch", is for developers.
  const { issues, errors } = failure as { issues?: unknown; errors?: unknown };
  return failure instanceof AggregateError ? undefined : { errors: issues ?? errors };
}
