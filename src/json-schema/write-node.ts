// Serializes compiled nodes back to JSON Schema, in the requested dialect.
import { NUMBER_KEYWORDS } from './compile-assertions.js';
import {
  alwaysApplied,
  withoutUndefined,
  isFalseSchema,
  SINGLE_SUBSCHEMA_KEYWORDS,
  type JsonSchema,
  type SchemaNode,
} from './schema-node.js';

const ANNOTATIONS =
  /^(title|description|default|examples?|deprecated|(read|write)Only|format|content(Encoding|MediaType)|x-.*)$/;

/** OpenAPI 3.0 has no type for null, and `nullable` counts only beside a `type`. */
const openApiNull = (): JsonSchema => ({ type: 'string', nullable: true, enum: [null] });

/** In OpenAPI 3.0, each of these keywords can refuse null in spite of `nullable`. */
const APPLICATORS = ['allOf', 'anyOf', 'oneOf', 'not', 'if'];

function allowNullInOpenApi(schema: JsonSchema): JsonSchema {
  const listed = schema.enum as unknown[] | undefined;
  const hasApplicator = APPLICATORS.some((keyword) => keyword in schema);
  if (!hasApplicator && !Array.isArray(schema.type)) {
    return withoutUndefined({
      ...schema,
      nullable: schema.type ? true : undefined,
      enum: listed && [...new Set([...listed, null])],
    });
  }
  const { title, description, default: initial, readOnly, ...rest } = schema;
  const anyOf = [rest, openApiNull()];
  return withoutUndefined({ title, description, default: initial, readOnly, anyOf });
}

export class NodeWriter {
  /** The subschemas that several places refer to, by name. They go under `sharedKeyword`. */
  readonly shared: JsonSchema = {};
  readonly sharedKeyword: string;
  readonly #target: string;
  readonly #names = new Map<SchemaNode, string>();

  constructor(target: string) {
    this.#target = target;
    this.sharedKeyword = target === 'draft-2020-12' ? '$defs' : 'definitions';
  }

  /** Returns the node's own keywords. Unlike `#write`, it never returns only a `$ref`. */
  writeInline(node: SchemaNode): JsonSchema {
    const annotations = Object.entries(node.source).filter(([keyword]) =>
      ANNOTATIONS.test(keyword),
    );
    const { pattern, required, uniqueItems } = node;
    const all = alwaysApplied(node);
    const schema = withoutUndefined({
      ...Object.fromEntries(annotations),
      ...Object.fromEntries(NUMBER_KEYWORDS.map((keyword) => [keyword, node[keyword]])),
      ...Object.fromEntries(
        SINGLE_SUBSCHEMA_KEYWORDS.map((keyword) => [keyword, this.#write(node[keyword])]),
      ),
      ...this.#typeKeywords(node),
      ...this.#exclusiveBoundKeywords(node),
      ...this.#itemKeywords(node),
      ...this.#propertyKeywords(node),
      pattern: pattern && node.source.pattern,
      required: required && [...required],
      uniqueItems: uniqueItems || undefined,
      allOf: all.length > 0 ? this.#writeAll(all) : undefined,
      anyOf: this.#writeAll(node.anyOf),
      oneOf: this.#writeAll(node.oneOf),
      then: this.#write(node.ifTrue),
      else: this.#write(node.ifFalse),
    });
    if (!node.nullable) return schema;
    return this.#isOpenApi ? allowNullInOpenApi(schema) : { anyOf: [schema, { type: 'null' }] };
  }

  get #isOpenApi(): boolean {
    return this.#target === 'openapi-3.0';
  }

  #write(node?: SchemaNode): unknown {
    if (!node) return undefined;
    if (isFalseSchema(node)) return false;
    if (!node.isShared) return this.writeInline(node);
    if (!this.#names.has(node)) {
      const name = `schema${this.#names.size + 1}`;
      this.#names.set(node, name);
      this.shared[name] = {};
      this.shared[name] = this.writeInline(node);
    }
    return { $ref: `#/${this.sharedKeyword}/${this.#names.get(node)}` };
  }

  #writeAll(nodes?: SchemaNode[]): unknown[] | undefined {
    return nodes?.map((node) => this.#write(node));
  }

  #typeKeywords({ types, values }: SchemaNode): JsonSchema {
    const listed = values && [...values.values()];
    const nonNullTypes = types?.filter((type) => type !== 'null');
    if (types?.length === 0) return { not: {} };
    if (this.#isOpenApi && nonNullTypes?.length === 0) {
      return listed?.includes(null) === false ? { not: {} } : openApiNull();
    }
    if (this.#isOpenApi && nonNullTypes?.length === 1) {
      return {
        type: nonNullTypes[0],
        nullable: (types!.length > 1 && listed?.includes(null) !== false) || undefined,
        enum: listed,
      };
    }
    return { type: types?.length === 1 ? types[0] : types && [...types], enum: listed };
  }

  #exclusiveBoundKeywords({
    minimum,
    maximum,
    exclusiveMinimum: above,
    exclusiveMaximum: below,
  }: SchemaNode): JsonSchema {
    if (!this.#isOpenApi) return { exclusiveMinimum: above, exclusiveMaximum: below };
    return {
      ...(above !== undefined && !(minimum! > above) && { minimum: above, exclusiveMinimum: true }),
      ...(below !== undefined && !(maximum! < below) && { maximum: below, exclusiveMaximum: true }),
    };
  }

  #itemKeywords({ prefixItems, items }: SchemaNode): JsonSchema {
    const [tupleItems, rest] = [this.#writeAll(prefixItems), this.#write(items)];
    const usesItemsArray = tupleItems && this.#target !== 'draft-2020-12';
    return usesItemsArray
      ? { items: tupleItems, additionalItems: rest }
      : { prefixItems: tupleItems, items: rest };
  }

  #propertyKeywords(node: SchemaNode): JsonSchema {
    const writeMap = (entries?: Iterable<[string, SchemaNode]>): JsonSchema | undefined =>
      entries && Object.fromEntries([...entries].map(([key, each]) => [key, this.#write(each)]));
    const dependentRequired = node.dependentRequired && Object.fromEntries(node.dependentRequired);
    const dependentSchemas = writeMap(node.dependentSchemas);
    const usesDependencies = this.#target === 'draft-07' && (dependentRequired ?? dependentSchemas);
    return {
      properties: writeMap(node.properties),
      patternProperties: writeMap(
        node.patternProperties?.map(([{ source }, each]) => [source, each]),
      ),
      ...(usesDependencies
        ? { dependencies: { ...dependentRequired, ...dependentSchemas } }
        : { dependentRequired, dependentSchemas }),
    };
  }
}
