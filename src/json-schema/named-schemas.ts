// The schemas that an OpenAPI file lists by name, and which of them extend which through `allOf`.
import { append } from '../append.js';
import { escapeKey } from '../model/json-pointer.js';
import { isContainer } from '../model/path.js';
import type { ReferenceResolver } from './references.js';
import { getOwn } from './schema-node.js';

export class NamedSchemas {
  readonly #references: ReferenceResolver;
  readonly #file: unknown;
  readonly #pointer: string;
  readonly #schemas: unknown;
  readonly #names = new Map<unknown, string>();
  /** The items of each named schema's `allOf`, with that schema. */
  readonly #parentLinks = new Map<unknown, unknown>();
  #children?: Map<unknown, unknown[]>;

  constructor(file: unknown, references: ReferenceResolver) {
    this.#references = references;
    this.#file = file;
    const components = getOwn(getOwn(file, 'components'), 'schemas');
    this.#pointer = components ? '#/components/schemas' : '#/definitions';
    this.#schemas = components ?? getOwn(file, 'definitions');
    for (const [name, schema] of Object.entries(this.#schemas ?? {})) {
      if (!isContainer(schema)) continue;
      this.#names.set(schema, name);
      if (!Array.isArray(schema.allOf)) continue;
      for (const link of schema.allOf) this.#parentLinks.set(link, schema);
    }
  }

  nameOf(schema: unknown): string | undefined {
    return this.#names.get(schema);
  }

  /** Returns the reference to the schema with this name, or undefined if there is none. */
  referenceTo(name: string): string | undefined {
    if (getOwn(this.#schemas, name) === undefined) return undefined;
    return `${this.#pointer}/${encodeURIComponent(escapeKey(name))}`;
  }

  /** Whether a named schema extends another through this subschema. */
  isParentLink(schema: unknown): boolean {
    return this.#parentLinks.has(schema);
  }

  /** Returns the names of the schemas that extend `parent`, directly or through others. */
  descendantsOf(parent: unknown): string[] {
    this.#children ??= this.#findChildren();
    const found = new Set([parent]);
    for (const each of found) this.#children.get(each)?.forEach((child) => found.add(child));
    return [...found].slice(1).map((schema) => this.#names.get(schema)!);
  }

  #findChildren(): Map<unknown, unknown[]> {
    const children = new Map<unknown, unknown[]>();
    for (const [link, child] of this.#parentLinks) {
      const reference = getOwn(link, '$ref');
      const parent =
        typeof reference === 'string' ? this.#references.find(reference, this.#file)?.schema : link;
      append(children, parent, child);
    }
    return children;
  }
}
