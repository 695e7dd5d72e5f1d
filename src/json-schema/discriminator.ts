// Reads OpenAPI's `discriminator`, and finds the schemas that its tags name.
import { isContainer } from '../model/path.js';
import { NamedSchemas } from './named-schemas.js';
import type { ReferenceResolver, Target } from './references.js';
import { createSchemaNode, getOwn, keywordError, type SchemaNode } from './schema-node.js';
import { tagVariants, type VariantNames } from './tag-variants.js';

interface Discriminator {
  key: string;
  mapping: [tag: string, target: string][];
}

function readDiscriminator({ source, place }: SchemaNode): Discriminator {
  const given = source.discriminator;
  // Swagger 2 gives only the key.
  const key = isContainer(given) ? given.propertyName : given;
  if (typeof key !== 'string') throw keywordError('discriminator', place, 'needs a "propertyName"');
  const mapping = Object.entries(getOwn(given, 'mapping') ?? {});
  if (mapping.some(([, target]) => typeof target !== 'string')) {
    throw keywordError('discriminator', place, 'must map each tag to a name or a reference');
  }
  return { key, mapping: mapping as Discriminator['mapping'] };
}

/** Returns the variant and the schemas that it only stands for, through `$ref` or a lone `allOf`. */
function withReferred(variant: SchemaNode): SchemaNode[] {
  const chain = new Set([variant]);
  for (const { ref, allOf, properties } of chain) {
    const next = ref ?? (allOf?.length === 1 && !properties ? allOf[0] : undefined);
    if (next) chain.add(next);
  }
  return [...chain];
}

/** Returns the last step of a reference, which is a schema's name or a file's. */
const lastStepOf = ({ source: { $ref } }: SchemaNode): string | undefined =>
  typeof $ref === 'string'
    ? $ref
        .split(/[/#]/)
        .findLast(Boolean)
        ?.replace(/\.(json|ya?ml)$/, '')
    : undefined;

export class DiscriminatorCompiler {
  readonly #references: ReferenceResolver;
  readonly #nodeFor: (target: Target) => SchemaNode;
  readonly #namedByFile = new Map<unknown, NamedSchemas>();
  /** For each parent, the union of the schemas that extend it. */
  readonly #families = new Map<SchemaNode, SchemaNode>();

  constructor(references: ReferenceResolver, nodeFor: (target: Target) => SchemaNode) {
    this.#references = references;
    this.#nodeFor = nodeFor;
  }

  /**
   * Returns the node that a reference to `target` stands for. A parent with a discriminator stands
   * for any schema that extends it, except in the `allOf` of such a schema.
   */
  standIn(target: SchemaNode, referrer?: SchemaNode): SchemaNode {
    const { oneOf, anyOf } = target.source;
    if (oneOf || anyOf || !this.#hasDiscriminator(target)) return target;
    if (referrer && this.#namedAround(referrer).isParentLink(referrer.source)) return target;
    if (!this.#families.has(target)) this.#families.set(target, this.#createFamily(target));
    return this.#families.get(target)!;
  }

  /** Gives each variant its tags. All the nodes must be complete by now. */
  tagUnions(nodes: Iterable<SchemaNode>): void {
    for (const node of nodes) {
      if ((node.oneOf ?? node.anyOf) && this.#hasDiscriminator(node)) this.#tag(node, node);
    }
    for (const [parent, family] of this.#families) if (family !== parent) this.#tag(family, parent);
  }

  #hasDiscriminator({ source }: SchemaNode): boolean {
    return !!source.discriminator && this.#references.scopeOf(source).dialect.isOpenApi;
  }

  #namedAround({ source }: SchemaNode): NamedSchemas {
    const { file } = this.#references.scopeOf(source);
    if (!this.#namedByFile.has(file)) {
      this.#namedByFile.set(file, new NamedSchemas(file, this.#references));
    }
    return this.#namedByFile.get(file)!;
  }

  #createFamily(parent: SchemaNode): SchemaNode {
    const { source, place } = parent;
    const named = this.#namedAround(parent);
    const mapped = readDiscriminator(parent).mapping.map(([, target]) => target);
    const members = [...mapped, ...named.descendantsOf(source)].map((target) => {
      const reference = named.referenceTo(target) ?? target;
      return this.#nodeFor(this.#references.resolve(reference, source, 'discriminator', place));
    });
    if (members.length === 0) return parent;
    const oneOf = [...new Set([...members, parent])];
    return createSchemaNode({ place, ref: parent, oneOf, isShared: true });
  }

  #tag(union: SchemaNode, declaring: SchemaNode): void {
    const { key, mapping } = readDiscriminator(declaring);
    const named = this.#namedAround(declaring);
    const targets = mapping.map(([tag, target]) => {
      const reference = named.referenceTo(target) ?? target;
      return { tag, target, schema: this.#references.find(reference, declaring.source)?.schema };
    });
    const namesOf = (variant: SchemaNode): VariantNames => {
      // A child that adds nothing to its parent is still not that parent.
      const chain = union === declaring ? withReferred(variant) : [variant];
      const [name] = chain.flatMap(
        (each) => this.#namedAround(each).nameOf(each.source) ?? lastStepOf(each) ?? [],
      );
      const mapped = targets.filter(({ target, schema }) =>
        schema ? chain.some(({ source }) => source === schema) : target === name,
      );
      return {
        mapped: mapped.map(({ tag }) => tag),
        implicit: targets.some(({ tag }) => tag === name) ? undefined : name,
      };
    };
    tagVariants(union, key, namesOf, union !== declaring);
  }
}
