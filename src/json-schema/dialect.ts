// The differences between drafts that decide how a file's keywords are read.
import { getOwn } from './schema-node.js';

export interface Dialect {
  /** Before draft 2019-09, the keywords beside a `$ref` are ignored. */
  readonly ignoresRefSiblings: boolean;
  /** Whether `id` names a schema, as in draft-04. Undefined if no draft is declared. */
  readonly usesPlainId?: boolean;
  readonly isOpenApi: boolean;
}

export const DEFAULT_DIALECT: Dialect = { ignoresRefSiblings: false, isOpenApi: false };

/** Returns the dialect that a file or a schema declares. Otherwise it has the `outer` dialect. */
export function dialectOf(schema: unknown, outer: Dialect): Dialect {
  const draft = getOwn(schema, '$schema');
  const version = getOwn(schema, 'openapi') ?? getOwn(schema, 'swagger');
  const isOpenApi = typeof version === 'string' || typeof version === 'number';
  if (typeof draft !== 'string') {
    return isOpenApi ? { ignoresRefSiblings: false, usesPlainId: false, isOpenApi } : outer;
  }
  return {
    ignoresRefSiblings: /draft-0[467]/.test(draft),
    usesPlainId: /draft-0[34]/.test(draft),
    isOpenApi: isOpenApi || outer.isOpenApi,
  };
}
