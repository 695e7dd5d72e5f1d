// How every page talks to the server.
import { html, render, type TemplateResult } from 'lit';
import { sendTo, type ModelForm, type Send, type ValidatedForm } from 'validated-elements';

const TIME_LIMIT = 10_000;

/** Returns a signal that also aborts if the server takes too long. */
export const withTimeLimit = (...signals: AbortSignal[]): AbortSignal =>
  AbortSignal.any([...signals, AbortSignal.timeout(TIME_LIMIT)]);

export const tell = (text: string): string =>
  (document.querySelector('#status')!.textContent = text);

/** Returns undefined if the server fails, and says so in the page's `#load-status`. */
export async function load<Body>(url: string): Promise<Body | undefined> {
  const status = document.querySelector('#load-status')!;
  const body = await fetch(url, { signal: withTimeLimit() })
    .then((response) => (response.ok ? (response.json() as Promise<Body>) : undefined))
    .catch(() => undefined);
  status.textContent = body ? '' : 'The saved data could not be loaded. Reload to try again.';
  return body;
}

/**
 * Calls `sendTo` anew for each save, so that the save has a time limit of its own and the page's
 * current language. It reads the reply too, since a reply that breaks off must count as a failure.
 */
export const saveTo =
  (url: string, method = 'POST'): Send =>
  async (data, context) => {
    const headers = { 'accept-language': document.documentElement.lang };
    const send = sendTo(url, { method, headers, signal: withTimeLimit() });
    return resultOf((await send(data, context)) as Response);
  };

/** Returns the saved record, or else the refusal, whose errors the form shows. */
export const resultOf = async (response: Response): Promise<unknown> =>
  response.ok ? response.json() : response;

/** Gives a form its `send`, and shows a text in the page's status while that runs. */
export function setSend(
  form: ValidatedForm | ModelForm,
  send: Send,
  savingText = (): string => 'Saving…',
): void {
  form.send = (data, context) => {
    tell(savingText());
    return send(data, context);
  };
  form.addEventListener('save-failed', () => tell(''));
}

/** Empties a form after each save, for the next record. */
export function startNextWhenSaved(form: ValidatedForm | ModelForm, added: () => void): void {
  form.addEventListener('saved', () => {
    // Whatever was typed during the save stays.
    if (!form.dirty) form.data = {};
    added();
  });
}

/** Lists saved records beside the form, each as a title and a line of detail. */
export async function showSaved<Row>(
  url: string,
  describe: (row: Row) => [title: string, detail: string | TemplateResult],
): Promise<void> {
  const rows = await load<Row[]>(url);
  if (!rows) return;
  const items = rows
    .map(describe)
    .map(([title, detail]) => html`<li><strong>${title}</strong> <span>${detail}</span></li>`);
  render(
    items.length > 0 ? items : html`<li><span>None yet.</span></li>`,
    document.querySelector<HTMLElement>('#saved')!,
  );
}
