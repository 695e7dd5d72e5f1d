// What a failed save gave or threw → the reply in it, if there is one.
import { getKey, isContainer } from '../model/path.js';

/** Only JSON counts: a page of HTML or a proxy's text is not written for the person. */
async function jsonBodyOf(response: Response): Promise<unknown> {
  try {
    return await response.clone().json();
  } catch {
    return undefined;
  }
}

const asContainer = (data: unknown): unknown => (isContainer(data) ? data : undefined);

export async function replyIn(failure: unknown): Promise<unknown> {
  if (failure instanceof Response) return jsonBodyOf(failure);
  const response = getKey(failure, 'response');
  // ky and ofetch keep the response, and may have read it already. axios has one of its own kind.
  if (response instanceof Response)
    return asContainer(getKey(failure, 'data')) ?? jsonBodyOf(response);
  if (response) return asContainer(getKey(response, 'data'));
  if (!(failure instanceof Error)) return failure;

  // An exception's own message, such as "Failed to fetch", is for developers.
  const { issues, errors } = failure as { issues?: unknown; errors?: unknown };
  return failure instanceof AggregateError ? undefined : { errors: issues ?? errors };
}
