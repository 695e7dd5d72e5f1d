// Compiles a schema to nodes. An invalid or unsupported keyword throws, with its name and location.
import { isContainer } from '../model/path.js';
import { escapeKey } from '../model/json-pointer.js';
import { readPropertyNames, readAssertions } from './compile-assertions.js';
import { DiscriminatorCompiler } from './discriminator.js';
import { makeReadOnlyKeysOptional } from './read-only-keys.js';
import { compileSchemaPattern } from './schema-pattern.js';
import {
  createSchemaNode,
  possiblyApplied,
  keywordError,
  SINGLE_SUBSCHEMA_KEYWORDS,
  type JsonSchema,
  type SchemaNode,
} from './schema-node.js';
import { MAX_SCHEMA_DEPTH, ReferenceResolver } from './references.js';

const MAX_NODES = 50_000;

const UNSUPPORTED = ['$dynamicRef', '$recursiveRef', '$vocabulary'];

class Compiler {
  readonly nodes = new Map<unknown, SchemaNode>();
  readonly discriminators: DiscriminatorCompiler;
  readonly #references: ReferenceResolver;

  constructor(references: ReferenceResolver) {
    this.#references = references;
    this.discriminators = new DiscriminatorCompiler(references, ({ schema, place }) =>
      this.nodeFor(schema, place, 'discriminator'),
    );
  }

  /** Returns a node that `fill` completes later, so that long `$ref` chains need no recursion. */
  nodeFor(schema: unknown, place: string, keyword: string): SchemaNode {
    const isSchema = typeof schema === 'boolean' || (isContainer(schema) && !Array.isArray(schema));
    if (!isSchema) throw keywordError(keyword, place, 'must be an object or a boolean');
    const known = this.nodes.get(schema);
    if (known) return Object.assign(known, { isShared: typeof schema !== 'boolean' });
    if (this.nodes.size >= MAX_NODES) {
      throw new RangeError(`JSON Schema: it has more than ${MAX_NODES} subschemas at ${place}.`);
    }
    const source = typeof schema === 'boolean' ? { type: schema ? undefined : [] } : schema;
    const node = createSchemaNode({ place, source });
    this.nodes.set(schema, node);
    return node;
  }

  fill(node: SchemaNode): void {
    const { source, place } = node;
    const unsupported = UNSUPPORTED.find((keyword) => keyword in source);
    if (unsupported) throw keywordError(unsupported, place);
    node.nullable = source.nullable === true;
    if (source.$ref !== undefined) {
      const target = this.#references.resolve(source.$ref, source, '$ref', place);
      const referred = this.nodeFor(target.schema, target.place, '$ref');
      node.ref = this.discriminators.standIn(referred, node);
      if (this.#references.scopeOf(source).dialect.ignoresRefSiblings) return;
    }
    readAssertions(node);
    for (const keyword of SINGLE_SUBSCHEMA_KEYWORDS) node[keyword] = this.#subschema(node, keyword);
    for (const keyword of ['allOf', 'anyOf', 'oneOf'] as const) {
      node[keyword] = this.#subschemaList(node, keyword);
    }
    node.ifTrue = node.if && this.#subschema(node, 'then');
    node.ifFalse = node.if && this.#subschema(node, 'else');
    this.#fillItems(node);
    this.#fillProperties(node);
  }

  #fillItems(node: SchemaNode): void {
    const isOldTuple = Array.isArray(node.source.items);
    node.prefixItems = this.#subschemaList(node, isOldTuple ? 'items' : 'prefixItems');
    node.items = this.#subschema(node, isOldTuple ? 'additionalItems' : 'items');
  }

  #fillProperties(node: SchemaNode): void {
    const { place } = node;
    const schemasIn = (
      keyword: string,
      entries = entriesIn(node, keyword),
    ): [string, SchemaNode][] =>
      entries.map(([key, each]) => [
        key,
        this.nodeFor(each, `${place}/${keyword}/${escapeKey(key)}`, keyword),
      ]);
    const undefinedIfEmpty = <Item>(list: Item[]): Item[] | undefined =>
      list.length > 0 ? list : undefined;

    const legacyDependencies = entriesIn(node, 'dependencies');
    const requiredEntries = [
      ...entriesIn(node, 'dependentRequired'),
      ...legacyDependencies.filter(([, each]) => Array.isArray(each)),
    ];
    const schemaEntries = [
      ...schemasIn('dependentSchemas'),
      ...schemasIn(
        'dependencies',
        legacyDependencies.filter(([, each]) => !Array.isArray(each)),
      ),
    ];
    if (node.source.properties) node.properties = new Map(schemasIn('properties'));
    if (schemaEntries.length > 0) node.dependentSchemas = new Map(schemaEntries);
    node.dependentRequired = undefinedIfEmpty(
      requiredEntries.map(([key, names]) => [
        key,
        readPropertyNames(names, 'dependentRequired', place),
      ]),
    );
    node.patternProperties = undefinedIfEmpty(
      schemasIn('patternProperties').map(([key, each]) => [
        compileSchemaPattern(key, 'patternProperties', place),
        each,
      ]),
    );
  }

  #subschema({ source, place }: SchemaNode, keyword: string): SchemaNode | undefined {
    return source[keyword] === undefined
      ? undefined
      : this.nodeFor(source[keyword], `${place}/${keyword}`, keyword);
  }

  #subschemaList({ source, place }: SchemaNode, keyword: string): SchemaNode[] | undefined {
    const list = source[keyword];
    if (list === undefined) return undefined;
    if (!Array.isArray(list)) throw keywordError(keyword, place, 'must be a list');
    return list.map((each, index) => this.nodeFor(each, `${place}/${keyword}/${index}`, keyword));
  }
}

function entriesIn({ source, place }: SchemaNode, keyword: string): [string, unknown][] {
  const map = source[keyword] ?? {};
  if (!isContainer(map) || Array.isArray(map)) {
    throw keywordError(keyword, place, 'must be an object');
  }
  return Object.entries(map);
}

/** Throws if a schema applies itself to the same value, because validation would never end. */
function assertNoCycles(nodes: Iterable<SchemaNode>): void {
  const heights = new Map<SchemaNode, number>();
  function heightOf(node: SchemaNode, depth: number): number {
    const known = heights.get(node);
    if (known === Infinity) throw keywordError('$ref', node.place, 'leads round in a circle');
    if (depth + (known ?? 0) > MAX_SCHEMA_DEPTH) {
      throw keywordError('$ref', node.place, `leads through more than ${MAX_SCHEMA_DEPTH} schemas`);
    }
    if (known !== undefined) return known;
    heights.set(node, Infinity);
    const inner = [...possiblyApplied(node), node.not, node.if].filter((each) => !!each);
    const height = inner.reduce(
      (highest, each) => Math.max(highest, heightOf(each, depth + 1) + 1),
      0,
    );
    heights.set(node, height);
    return height;
  }
  for (const node of nodes) heightOf(node, 0);
}

export function compileSchema(
  schema: JsonSchema | boolean,
  document: unknown,
  documents: Record<string, unknown>,
): SchemaNode {
  const references = new ReferenceResolver(schema, document, documents);
  const compiler = new Compiler(references);
  const { nodes, discriminators } = compiler;
  const root = discriminators.standIn(compiler.nodeFor(schema, '#', '$schema'));
  for (const node of nodes.values()) compiler.fill(node);
  discriminators.tagUnions(nodes.values());
  assertNoCycles(nodes.values());
  for (const node of nodes.values()) {
    if (references.scopeOf(node.source).dialect.isOpenApi) makeReadOnlyKeysOptional(node);
  }
  return root;
}
