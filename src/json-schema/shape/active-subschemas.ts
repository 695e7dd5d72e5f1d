// Finds the subschemas that apply to a value now. It follows references, conditions and the
// selected variant of each union.
import type { ShapeMemory, VariantSelector } from '../../model/schema-info.js';
import { getKey, isContainer } from '../../model/path.js';
import { hasDefinedKey } from '../check-collections.js';
import { passes } from '../evaluate.js';
import { withAlwaysApplied, type SchemaNode } from '../schema-node.js';
import { tagsOf } from '../union-tags.js';
import { propertiesOf, typesOf } from './keywords.js';
import { summaryOf, type TextOffer } from './union-summary.js';
import {
  bestVariantIndex,
  discriminatorOf,
  ownTagOf,
  renderTheSame,
  tagsAgree,
  variantsByType,
} from './variants.js';

export interface ActiveSubschemas {
  nodes: SchemaNode[];
  /** Unions in which every variant is an `enum` or `const`. Such a union renders as one choice. */
  listed: SchemaNode[][];
  /** For each key that selects a variant, the subschemas that the variants have for that key. */
  tags: Map<string, SchemaNode[]>;
  selectors: VariantSelector[];
  /** Whether other subschemas could apply to a different value. */
  isDynamic: boolean;
}

class SubschemaCollector implements ActiveSubschemas {
  readonly tags = new Map<string, SchemaNode[]>();
  readonly listed: SchemaNode[][] = [];
  readonly selectors: VariantSelector[] = [];
  isDynamic = false;
  readonly #found = new Set<SchemaNode>();
  readonly #value: unknown;
  readonly #memory?: ShapeMemory;

  constructor(value: unknown, memory?: ShapeMemory) {
    this.#value = value;
    this.#memory = memory;
  }

  get nodes(): SchemaNode[] {
    return [...this.#found];
  }

  add(nodes: readonly SchemaNode[]): void {
    const added = withAlwaysApplied(...nodes).filter((node) => !this.#found.has(node));
    for (const node of added) this.#found.add(node);
    for (const node of added) {
      for (const union of [node.oneOf, node.anyOf]) {
        if (union) this.#addUnion(union, node);
      }
      const types = this.#memory && variantsByType(node);
      if (types && typesOf(this.nodes)!.filter((type) => type !== 'null').length > 1) {
        this.#addSelectedVariant(types, types, node);
      }
      this.#addConditional(node);
    }
  }

  #addConditional(node: SchemaNode): void {
    const value = this.#value ?? {};
    this.isDynamic ||= !!(node.if ?? node.dependentSchemas ?? node.dependentRequired);
    const branch = node.if && (passes(node.if, value) ? node.ifTrue : node.ifFalse);
    if (branch) this.add([branch]);
    for (const [key, dependent] of node.dependentSchemas ?? []) {
      if (isContainer(value) && hasDefinedKey(value, key)) this.add([dependent]);
    }
  }

  #addUnion(union: SchemaNode[], owner: SchemaNode): void {
    const { variants, listed, textOffer } = summaryOf(union);
    if (variants.length === 0) return;
    if (variants.length === 1) return this.add(variants);
    if (listed) return void this.listed.push(listed);
    if (textOffer && this.#memory) return this.#addTextWithConstants(union, textOffer);
    if (renderTheSame(variants)) return this.#addTypeOnly(variants[0]!);

    // If one of the object's own fields tells the variants apart, that field selects the variant.
    const ownKeys = propertiesOf(this.nodes);
    const tag = ownKeys.find((key) =>
      variants.every((each) => tagsOf(each).some(([name]) => name === key)),
    );
    if (tag === undefined) return this.#addSelectedVariant(union, variants, owner);
    this.isDynamic = true;
    const tagValue = getKey(this.#value, tag);
    const matchesTag = (each: SchemaNode): boolean =>
      tagsOf(each).every(([name, node]) => name !== tag || passes(node, tagValue));
    const variant = variants.find(matchesTag);
    this.tags.set(
      tag,
      variants.flatMap((each) =>
        tagsOf(each).flatMap(([name, node]) => (name === tag ? node : [])),
      ),
    );
    if (variant) this.add([variant]);
  }

  /** Every choice has the same text field. The select follows what the user types there. */
  #addTextWithConstants(union: SchemaNode[], { names, constants, text }: TextOffer): void {
    const { chosenVariants, isStale } = this.#memory!;
    const freeText = constants.length;
    const staysFree = chosenVariants.get(union) === freeText && !isStale;
    const index = staysFree ? -1 : constants.indexOf(this.#value);
    const chosen = index < 0 ? freeText : index;
    chosenVariants.set(union, chosen);
    this.isDynamic = true;
    this.selectors.push({ union, chosen, names, constants });
    this.#found.add(text);
  }

  #addTypeOnly(variant: SchemaNode): void {
    this.#found.add({
      id: -variant.id,
      place: variant.place,
      source: {},
      types: typesOf(withAlwaysApplied(variant)),
    });
  }

  /**
   * Keeps the variant that was selected before, or a half-filled variant could turn into another.
   * The selection changes only if the app has written data that belongs to another variant.
   */
  #addSelectedVariant(union: SchemaNode[], variants: SchemaNode[], owner: SchemaNode): void {
    const memory = this.#memory;
    const value = this.#value;
    const discriminator = discriminatorOf(owner, variants);
    const tagValue = discriminator && getKey(value, discriminator.key);
    const discriminated =
      typeof tagValue === 'string' ? discriminator!.names.indexOf(tagValue) : -1;
    const best = discriminated < 0 ? bestVariantIndex(variants, value) : discriminated;
    const remembered = memory?.chosenVariants.get(union);
    const shouldSwitch = (): boolean =>
      discriminated >= 0 ||
      (!passes(variants[remembered!]!, value) && passes(variants[best]!, value));
    const chosen =
      remembered === undefined || (memory!.isStale && shouldSwitch()) ? best : remembered;
    memory?.chosenVariants.set(union, chosen);
    const name = discriminator?.names[chosen];
    const tag: VariantSelector['tag'] =
      name === undefined ? ownTagOf(variants[chosen]!, variants) : [discriminator!.key, name];
    const holdsWith = (other: number): boolean =>
      union === owner.anyOf && !discriminator && tagsAgree(variants[chosen]!, variants[other]!);
    this.selectors.push({ union, chosen, ...summaryOf(union).offer, holdsWith, tag });
    this.add([variants[chosen]!]);
  }
}

export function findActiveSubschemas(
  nodes: readonly SchemaNode[],
  value: unknown,
  memory?: ShapeMemory,
): ActiveSubschemas {
  const collector = new SubschemaCollector(value, memory);
  collector.add(nodes);
  const { listed, tags, selectors, isDynamic } = collector;
  return { nodes: collector.nodes, listed, tags, selectors, isDynamic };
}
