import { entriesOf, isData } from '../model/data.js';
import { childPath, isMissing } from '../model/path.js';
import type { Send } from './send.js';

/** Lists each value under the name that its field would post it with, such as `lines[0].qty`. */
function postEntries(value: unknown, path: string): [string, string | Blob][] {
  if (value instanceof Blob) return [[path, value]];
  if (value instanceof Date) return [[path, value.toJSON()]];
  if (!isData(value)) return [[path, isMissing(value) ? '' : `${value as string}`]];
  // A multiple select or a file input posts each of its values under one name.
  const repeatsName = Array.isArray(value) && !value.some((each) => isData(each) || !each);
  return entriesOf(value).flatMap(([key, each]) =>
    postEntries(each, repeatsName ? path : childPath(path, key)),
  );
}

/** Returns the data as a multipart body if it has a file, and otherwise undefined. */
function multipartBody(data: unknown): FormData | undefined {
  const entries = postEntries(data, '');
  if (!entries.some(([, value]) => value instanceof Blob)) return undefined;
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return body;
}

/** Many servers label an empty reply as HTML, so the type alone does not make it a page. */
async function isHtmlPage(response: Response): Promise<boolean> {
  const isHtml = /html/i.test(response.headers.get('content-type') ?? '');
  return isHtml && (await response.clone().text()).trim() !== '';
}

/**
 * Returns a `send` that posts the form's data as JSON, or as multipart if the data has files.
 * `init` is passed on to `fetch`. A redirect or an HTML page in reply is a failed save, since that
 * is how a server answers once a sign-in has expired.
 * @example form.send = sendTo('/orders', { method: 'PUT' });
 */
export function sendTo(url: string | URL, init: Omit<RequestInit, 'body'> = {}): Send {
  return async (data, { signal, idempotencyKey }) => {
    const multipart = multipartBody(data);
    // The header's value is a structured string, which has quotation marks.
    const headers = new Headers({
      accept: 'application/json, application/problem+json',
      'idempotency-key': `"${idempotencyKey}"`,
      'content-type': 'application/json',
    });
    new Headers(init.headers).forEach((value, name) => headers.set(name, value));
    // The browser writes this type itself, with the boundary between the parts.
    if (multipart) headers.delete('content-type');
    const response = await fetch(url, {
      method: 'POST',
      redirect: 'manual',
      ...init,
      headers,
      body: multipart ?? JSON.stringify(data),
      signal: init.signal ? AbortSignal.any([signal, init.signal]) : signal,
    });
    if (response.ok && (await isHtmlPage(response))) {
      throw new Error('The server replied with an HTML page instead of JSON.', { cause: response });
    }
    return response;
  };
}
