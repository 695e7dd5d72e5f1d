import { eq } from 'drizzle-orm';
import type { Context } from 'hono';
import type { Database } from './database.js';
import { fingerprintOf } from './fingerprint.js';
import { Refusal } from './replies.js';
import { idempotencyKeys, type Transaction } from './tables.js';

/** A form that posts without scripts cannot set a header, so it has a hidden input of this name. */
export const KEY_NAME = 'idempotency-key';

const MAX_KEY_LENGTH = 255;

/** The header's value should have quotation marks, but many clients leave them out. */
function idempotencyKeyOf(c: Context, body: unknown): string | undefined {
  const sent = c.req.header(KEY_NAME) ?? (body instanceof FormData ? body.get(KEY_NAME) : null);
  if (sent === null) return undefined;
  const key = typeof sent === 'string' ? sent.replace(/^"(.*)"$/, '$1') : '';
  if (key === '' || key.length > MAX_KEY_LENGTH) {
    throw new Refusal(400, `An idempotency key must have from 1 to ${MAX_KEY_LENGTH} characters.`);
  }
  return key;
}

/**
 * Runs `save` in a transaction, and stores its result with the request's idempotency key. A repeat
 * of the request gets that result, and `save` does not run again. If `save` throws, neither its
 * rows nor the key are stored.
 *
 * Validate inside `save`. Otherwise a rule such as "the room is free" would refuse the repeat,
 * because of the row that the first request has stored.
 */
export async function saveOnce<Result extends object>(
  database: Database,
  c: Context,
  body: unknown,
  save: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  const key = idempotencyKeyOf(c, body);
  if (key === undefined) return database(save);
  const fingerprint = await fingerprintOf(c.req.method, c.req.path, body);
  return database(async (tx) => {
    const [first] = await tx.select().from(idempotencyKeys).where(eq(idempotencyKeys.key, key));
    if (first?.fingerprint === fingerprint) return first.result as Result;
    if (first) throw new Refusal(422, 'This idempotency key has been used for another request.');
    const result = await save(tx);
    await tx.insert(idempotencyKeys).values({ key, fingerprint, result });
    return result;
  });
}
