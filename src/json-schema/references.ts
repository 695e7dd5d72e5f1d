// Resolves a `$ref` by JSON pointer, `$id` or `$anchor`, in the schema's own document or in another
// file that the app has supplied.
import { isContainer } from '../model/path.js';
import { unescapeKey } from '../model/json-pointer.js';
import { DEFAULT_DIALECT, dialectOf, type Dialect } from './dialect.js';
import { getOwn, keywordError, type JsonSchema } from './schema-node.js';
import { displayUri, resolveUri, ROOT_URI } from './uris.js';

export const MAX_SCHEMA_DEPTH = 200;

/** These keywords hold data, not schemas, so a key named `$id` inside them has no meaning. */
const DATA_KEYWORDS = /^(const|enum|default|examples?|x-.*)$/;

/** These keywords map names to schemas, so their keys are not keywords. */
const SCHEMA_MAP_KEYWORDS =
  /^(properties|patternProperties|\$defs|definitions|dependentSchemas|dependencies|schemas)$/;

/** Where a subschema stands. */
export interface Scope {
  /** The URI that its references are relative to. */
  readonly base: string;
  readonly dialect: Dialect;
  /** The file that holds it. */
  readonly file: unknown;
  /** The URI under which the app has supplied that file. */
  readonly fileUri: string;
}

export interface Target {
  readonly schema: unknown;
  readonly place: string;
}

function idOf(schema: JsonSchema, dialect: Dialect, isFile: boolean): unknown {
  const { $id, id, $ref } = schema;
  if (dialect.ignoresRefSiblings && $ref !== undefined && !isFile) return undefined;
  // Without a declared draft, `id` counts only where it cannot redirect a pointer.
  const isHarmless = isFile || (typeof id === 'string' && id.startsWith('#'));
  return $id ?? ((dialect.usesPlainId ?? isHarmless) ? id : undefined);
}

export class ReferenceResolver {
  readonly #targets = new Map<string, unknown>();
  readonly #scopes = new Map<unknown, Scope>();
  readonly #indexed = new Set<unknown>();
  /** The app's files, by their address. */
  readonly #files = new Map<string, unknown>();
  readonly #root: Scope;
  #hasIndexedAll = false;

  constructor(schema: unknown, document: unknown, documents: Record<string, unknown>) {
    const files = Object.entries(documents);
    const [ownUri = ''] = files.find(([, file]) => file === document) ?? [];
    const [address = ROOT_URI] = resolveUri(ownUri, ROOT_URI) ?? [];
    this.#root = this.#open(document, address, DEFAULT_DIALECT, schema);
    for (const [uri, file] of files) {
      for (const base of [this.#root.base, ROOT_URI]) {
        const [fileUri] = resolveUri(uri, base) ?? [];
        if (fileUri) this.#files.set(fileUri, file);
      }
    }
    // An OpenAPI file can be megabytes long, and one schema needs little of it. A document without
    // an `$id` is therefore indexed only when a lookup fails.
    if (this.#root.base !== address) this.#index(document, this.#root, '#', 0);
    this.#index(schema, this.#root, '#', 0);
  }

  scopeOf(schema: unknown): Scope {
    return this.#scopes.get(schema) ?? this.#root;
  }

  /** Returns what a reference in the schema `from` points to, or undefined if nothing is there. */
  find(reference: string, from: unknown): Target | undefined {
    const scope = this.scopeOf(from);
    const [address, fragment = ''] = resolveUri(reference, scope.base) ?? [];
    if (address === undefined) return undefined;
    let schema = this.#lookUp(address, fragment, scope);
    if (schema === undefined) {
      this.#indexAll();
      schema = this.#lookUp(address, fragment, scope);
    }
    // Generators of draft-04 give each subschema an `id`, and still point from the top of the file.
    if (scope.dialect.usesPlainId && reference.startsWith('#/')) {
      schema ??= this.#lookUp(scope.fileUri, fragment, scope);
    }
    if (schema === undefined) return undefined;
    const isLocal = scope.file === this.#root.file && reference.startsWith('#');
    return { schema, place: isLocal ? reference : `${displayUri(address)}#${fragment}` };
  }

  /** Like `find`, but throws an error that says what is missing. */
  resolve(reference: unknown, from: unknown, keyword: string, place: string): Target {
    const isText = typeof reference === 'string';
    const target = isText && this.find(reference, from);
    if (target) return target;
    const [address] = (isText && resolveUri(reference, this.scopeOf(from).base)) || [];
    const quoted = JSON.stringify(reference);
    if (!address) throw keywordError(keyword, place, `cannot be ${quoted}, which leads to no URI`);
    const reason = this.#targets.has(`${address}#`)
      ? `points to ${quoted}, where there is no schema`
      : `needs the file "${displayUri(address)}". Nothing is fetched, so pass that file in the ` +
        'option "documents", with this URI as its key';
    throw keywordError(keyword, place, reason);
  }

  /** Makes a file known by its address and its own `$id`. The `$schema` of `entry` wins. */
  #open(file: unknown, address: string, outer: Dialect, entry?: unknown): Scope {
    this.#targets.set(`${address}#`, file);
    const dialect = dialectOf(entry, dialectOf(file, outer));
    const scope = { base: address, dialect, file, fileUri: address };
    return isContainer(file) ? this.#enter(file, scope) : scope;
  }

  #indexAll(): void {
    if (this.#hasIndexedAll) return;
    this.#hasIndexedAll = true;
    this.#index(this.#root.file, this.#root, '#', 0);
    for (const [address, file] of this.#files) {
      if (this.#targets.has(`${address}#`) && !this.#scopes.has(file)) continue;
      const scope = this.#scopes.get(file) ?? this.#open(file, address, this.#root.dialect);
      this.#index(file, scope, `${displayUri(address)}#`, 0);
    }
  }

  #lookUp(address: string, fragment: string, from: Scope): unknown {
    if (!this.#targets.has(`${address}#`) && this.#files.has(address)) {
      this.#open(this.#files.get(address), address, from.dialect);
    }
    let target = this.#targets.get(`${address}#`);
    let scope = this.scopeOf(target);
    if (fragment.startsWith('/')) {
      for (const key of fragment.split('/').slice(1)) {
        if (isContainer(target)) scope = this.#enter(target, scope);
        target = getOwn(target, unescapeKey(key));
      }
    } else if (fragment) {
      // A file's anchors are registered under its `$id`, which may differ from its address.
      return target === undefined ? undefined : this.#targets.get(`${scope.base}#${fragment}`);
    }
    this.#index(target, scope, `${displayUri(address)}#${fragment}`, 0);
    return target;
  }

  #index(value: unknown, outer: Scope, place: string, depth: number, isMap?: boolean): void {
    if (!isContainer(value) || this.#indexed.has(value)) return;
    if (depth > MAX_SCHEMA_DEPTH) {
      throw new RangeError(
        `JSON Schema: it is nested more than ${MAX_SCHEMA_DEPTH} deep at ${place.slice(0, 200)}.`,
      );
    }
    this.#indexed.add(value);
    const scope = isMap ? outer : this.#enter(value, outer);
    for (const [key, child] of Object.entries(value)) {
      if (!isContainer(child) || (!isMap && DATA_KEYWORDS.test(key))) continue;
      const holdsMap = !isMap && SCHEMA_MAP_KEYWORDS.test(key);
      this.#index(child, scope, `${place}/${key}`, depth + 1, holdsMap);
    }
  }

  /** Registers the schema under its `$id` and its anchors, and returns its scope. */
  #enter(schema: JsonSchema, outer: Scope): Scope {
    const known = this.#scopes.get(schema);
    if (known) return known;
    const isFile = schema === outer.file;
    const isEmbeddedFile = !isFile && (schema.$id ?? schema.id) !== undefined;
    const dialect = isEmbeddedFile ? dialectOf(schema, outer.dialect) : outer.dialect;
    const id = idOf(schema, dialect, isFile);
    const [base = outer.base, fragment] =
      (typeof id === 'string' && resolveUri(id, outer.base)) || [];
    if (base !== outer.base && (isFile || !this.#targets.has(`${base}#`))) {
      this.#targets.set(`${base}#`, schema);
    }
    for (const name of [fragment, schema.$anchor, schema.$dynamicAnchor]) {
      if (name && typeof name === 'string') this.#targets.set(`${base}#${name}`, schema);
    }
    const isSame = base === outer.base && dialect === outer.dialect;
    const scope = isSame ? outer : { ...outer, base, dialect };
    this.#scopes.set(schema, scope);
    return scope;
  }
}
