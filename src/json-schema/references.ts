// Resolves a `$ref` within one document, by JSON pointer, `$id` or `$anchor`.
import { isContainer } from '../model/path.js';
import { unescapeKey } from '../model/json-pointer.js';
import { keywordError, type JsonSchema } from './schema-node.js';

export const MAX_SCHEMA_DEPTH = 200;

const ROOT_URI = 'schema:/root';

/** These keywords hold data, not schemas, so a key named `$id` inside them has no meaning. */
const DATA_KEYWORDS = /^(const|enum|default|examples?|x-.*)$/;

/** These keywords map names to schemas, so their keys are not keywords. */
const SCHEMA_MAP_KEYWORDS =
  /^(properties|patternProperties|\$defs|definitions|dependentSchemas|dependencies|schemas)$/;

const getOwn = (container: unknown, key: string): unknown =>
  isContainer(container) && Object.hasOwn(container, key) ? container[key] : undefined;

function resolveUri(
  reference: string,
  base: string,
): [address: string, fragment: string] | undefined {
  try {
    const [address = '', fragment = ''] = new URL(reference, base).href.split('#');
    return [address, decodeURIComponent(fragment)];
  } catch {
    return undefined;
  }
}

export class ReferenceResolver {
  /** Before draft 2019-09, the keywords beside a `$ref` are ignored. */
  readonly ignoresRefSiblings: boolean;
  readonly #targets = new Map<string, unknown>();
  readonly #bases = new Map<unknown, string>();
  readonly #document: unknown;

  constructor(schema: unknown, document: unknown) {
    const dialect = getOwn(schema, '$schema') ?? getOwn(document, '$schema');
    this.ignoresRefSiblings = /draft-0[467]/.test(String(dialect));
    this.#targets.set(`${ROOT_URI}#`, document);
    this.#document = document;
    // An OpenAPI file can be megabytes long, and one schema needs little of it. A document without
    // an `$id` is therefore indexed only when a lookup fails.
    if (getOwn(document, '$id')) this.#index(document, ROOT_URI, '#', 0);
    this.#index(schema, ROOT_URI, '#', 0);
  }

  resolve(from: JsonSchema, place: string): unknown {
    const { $ref } = from;
    const [address = '', fragment = ''] =
      (typeof $ref === 'string' && resolveUri($ref, this.#bases.get(from) ?? ROOT_URI)) || [];
    let target = this.#find(address, fragment);
    if (target === undefined) {
      this.#index(this.#document, ROOT_URI, '#', 0);
      target = this.#find(address, fragment);
    }
    if (target !== undefined) return target;
    throw keywordError(
      '$ref',
      place,
      `must point into the same document, which ${JSON.stringify($ref)} does not`,
    );
  }

  #find(address: string, fragment: string): unknown {
    if (!fragment.startsWith('/')) return this.#targets.get(`${address}#${fragment}`);
    let target = this.#targets.get(`${address}#`);
    let base = address;
    for (const key of fragment.split('/').slice(1)) {
      if (isContainer(target)) {
        base = this.#bases.get(target) ?? this.#registerAnchors(target, base);
      }
      target = getOwn(target, unescapeKey(key));
    }
    this.#index(target, base, `#${fragment}`, 0);
    return target;
  }

  #index(value: unknown, outerBase: string, place: string, depth: number, isMap?: boolean): void {
    if (!isContainer(value) || this.#bases.has(value)) return;
    if (depth > MAX_SCHEMA_DEPTH) {
      throw new RangeError(
        `JSON Schema: it is nested more than ${MAX_SCHEMA_DEPTH} deep at ${place.slice(0, 200)}.`,
      );
    }
    const base = isMap ? outerBase : this.#registerAnchors(value, outerBase);
    this.#bases.set(value, base);
    for (const [key, child] of Object.entries(value)) {
      if (!isMap && DATA_KEYWORDS.test(key)) continue;
      this.#index(
        child,
        base,
        `${place}/${key}`,
        depth + 1,
        !isMap && SCHEMA_MAP_KEYWORDS.test(key),
      );
    }
  }

  /** Registers the schema under its `$id` and its anchors, and returns its base URI. */
  #registerAnchors(schema: JsonSchema, outerBase: string): string {
    const { $id, $anchor, $dynamicAnchor, $ref } = schema;
    const hasId = typeof $id === 'string' && !(this.ignoresRefSiblings && $ref !== undefined);
    const [base = outerBase, fragment] = (hasId && resolveUri($id, outerBase)) || [];
    for (const name of [fragment, $anchor, $dynamicAnchor]) {
      if (typeof name === 'string') this.#targets.set(`${base}#${name}`, schema);
    }
    return base;
  }
}
