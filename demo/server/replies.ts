import { STATUS_CODES } from 'node:http';
import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { loadLanguage, toProblem, type FieldError, type Model } from 'validated-elements/model';

type RefusalStatus = 400 | 403 | 404 | 409 | 413 | 422 | 500;

/** An exception that answers with problem details. */
export class Refusal extends HTTPException {
  readonly errors: FieldError[];

  constructor(status: RefusalStatus, detail: string | undefined, errors: FieldError[] = []) {
    const body = JSON.stringify(toProblem(errors, { status, title: STATUS_CODES[status], detail }));
    super(status, {
      res: new Response(body, { headers: { 'content-type': 'application/problem+json' } }),
    });
    this.errors = errors;
  }
}

export const localeOf = (c: Context): string =>
  /^[a-z]{2,3}(-\w+)*/i.exec(c.req.header('accept-language') ?? '')?.[0] ?? 'en';

export async function bodyOf(c: Context): Promise<unknown> {
  const text = await c.req.text();
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, 'The body is not valid JSON.');
  }
}

export async function postOf(c: Context): Promise<FormData> {
  try {
    return await c.req.formData();
  } catch {
    throw new Refusal(400, 'The body is not a form post.');
  }
}

/** The request's value, if the model passes it. */
export async function accepted<Value>(
  c: Context,
  model: Model<Value>,
  body: unknown,
  services?: unknown,
): Promise<Value> {
  const locale = localeOf(c);
  await loadLanguage(locale);
  const { valid, value, errors } = await model.validateAsync(body, {
    locale,
    services,
    spelling: 'canonical',
  });
  if (!valid) throw new Refusal(422, undefined, errors);
  return value;
}
