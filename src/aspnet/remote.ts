import type { Field } from '../field/field.js';
import { getAt, parsePath } from '../model/path.js';
import type { RuleContext, RuleResult } from '../rules/rule.js';
import { postedValueOf, resolveSiblingName, type Adapter } from './adapter.js';

function queryFor(field: Field, additional: string, data: unknown): URLSearchParams {
  const names = [
    field.name!,
    ...additional.split(',').map((each) => resolveSiblingName(each, field)),
  ];
  const query = new URLSearchParams();
  for (const name of names.filter(Boolean)) {
    // Reading the data makes the rule run again when that field changes.
    if (name !== field.name) getAt(data, parsePath(name));
    query.set(name, postedValueOf(name, field));
  }
  return query;
}

async function fetchAnswer(
  url: string,
  method: string,
  query: URLSearchParams,
  signal: AbortSignal,
): Promise<unknown> {
  const address = new URL(url, document.baseURI);
  const request: RequestInit = { signal, headers: { 'X-Requested-With': 'XMLHttpRequest' } };
  if (!/^(get|)$/i.test(method)) {
    Object.assign(request, { method: method.toUpperCase(), body: query });
  } else query.forEach((each, name) => address.searchParams.set(name, each));
  const response = await fetch(address, request);
  if (!response.ok) throw new Error(`${response.status}`);
  return response.json();
}

/** The adapter for `data-val-remote`. The server answers with true, false or an error message. */
export const remote: Adapter = ({ message, params, field }) => ({
  debounce: 300,
  async check(_value: unknown, { data, signal }: RuleContext): Promise<RuleResult> {
    const { url = '', type = 'GET', additionalfields = '' } = params;
    const answer = await fetchAnswer(url, type, queryFor(field, additionalfields, data), signal);
    if (answer === true || answer === 'true') return true;
    const isMessage = typeof answer === 'string' && answer !== '' && answer !== 'false';
    return isMessage ? answer : message;
  },
});
