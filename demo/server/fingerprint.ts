import { createHash } from 'node:crypto';
import { Refusal } from './replies.js';

const sha256 = (content: string | Uint8Array): string =>
  createHash('sha256').update(content).digest('hex');

const byName = ([a]: [string, unknown], [b]: [string, unknown]): number =>
  Number(a > b) - Number(a < b);

/**
 * A hash would not hide a card, since there are few enough numbers to try them all. Only the last
 * four digits count, which the stored order shows anyway.
 */
function withoutCardData(name: string, value: unknown): unknown {
  if (name === 'expiry') return null;
  return name === 'card' ? JSON.stringify(value).replace(/\D/g, '').slice(-4) : value;
}

/** Lists a post's content, because a multipart body has a new boundary each time that it is sent. */
function contentOf(post: FormData): Promise<unknown[]> {
  return Promise.all(
    [...post].sort(byName).map(async ([name, value]) => {
      if (typeof value === 'string') return [name, withoutCardData(name, value)];
      return [name, value.name, sha256(new Uint8Array(await value.arrayBuffer()))];
    }),
  );
}

/** A replacer for `JSON.stringify` that leaves out card data and ignores the order of keys. */
function normalize(name: string, value: unknown): unknown {
  const kept = withoutCardData(name, value);
  const isObject = typeof kept === 'object' && kept !== null && !Array.isArray(kept);
  return isObject ? Object.fromEntries(Object.entries(kept).sort(byName)) : kept;
}

/** Returns a hash that is the same for requests with the same method, path and content. */
export async function fingerprintOf(method: string, path: string, body: unknown): Promise<string> {
  const content = body instanceof FormData ? await contentOf(body) : body;
  try {
    return sha256(JSON.stringify([method, path, content], normalize));
  } catch {
    throw new Refusal(400, 'The body is nested too deeply.');
  }
}
