// What a form needs to know of a union, whatever its value. Each part is worked out once, on demand.
import type { VariantSelector } from '../../model/schema-info.js';
import { createSchemaNode, withAlwaysApplied, type SchemaNode } from '../schema-node.js';
import { isEnum } from '../union-tags.js';
import { annotation, hintedTypeOf, listedValuesOf, typesOf } from './keywords.js';
import { constantName, variantNames } from './variant-names.js';
import { acceptsOnlyNull } from './variants.js';

type Offer = Pick<VariantSelector, 'names' | 'constants'>;

/** Constants of text beside free text. The last name is that of the free text. */
export interface TextOffer extends Offer {
  /** The subschema that shapes the text field. */
  text: SchemaNode;
}

/** Replaces each variant that is only a union with that union's variants. */
function flattened(variants: SchemaNode[], seen = new Set<SchemaNode>()): SchemaNode[] {
  return variants.flatMap((variant) => {
    if (seen.has(variant) || acceptsOnlyNull(variant)) return [];
    seen.add(variant);
    const unions = withAlwaysApplied(variant).flatMap(({ oneOf, anyOf }) =>
      [oneOf, anyOf].filter((each) => !!each),
    );
    return unions.length === 1 && !isEnum(variant) ? flattened(unions[0]!, seen) : variant;
  });
}

function constantOf(variant: SchemaNode): unknown {
  const values = listedValuesOf(withAlwaysApplied(variant));
  return values.length === 1 ? values[0] : undefined;
}

function isText(variant: SchemaNode): boolean {
  const parts = withAlwaysApplied(variant);
  const types = typesOf(parts)?.filter((type) => type !== 'null') ?? [hintedTypeOf(parts)];
  return types.join() === 'string';
}

function textOfferOf(variants: SchemaNode[]): TextOffer | undefined {
  const free = variants.filter((each) => !isEnum(each));
  if (free.length === 0 || !free.every(isText)) return undefined;
  const titles = new Map<unknown, unknown>();
  for (const parts of variants.filter(isEnum).map((each) => withAlwaysApplied(each))) {
    const values = listedValuesOf(parts).filter((value) => value !== null);
    const title = values.length === 1 ? annotation(parts, 'title') : undefined;
    for (const value of values) titles.set(value, title ?? value);
  }
  const constants = [...titles.keys()];
  if (constants.length === 0 || constants.some((each) => typeof each !== 'string')) {
    return undefined;
  }
  const text = createSchemaNode({ types: ['string'] });
  const [textName] = variantNames(free.length === 1 ? free : [text]);
  return { constants, names: [...[...titles.values()].map(constantName), textName!], text };
}

class UnionSummary {
  /** The variants that allow more than null. */
  readonly variants: SchemaNode[];
  /** Set if every variant, at any depth, is an `enum` or `const`. */
  readonly listed?: SchemaNode[];
  readonly textOffer?: TextOffer;
  #offer?: Offer;

  constructor(union: SchemaNode[]) {
    this.variants = union.filter((each) => !acceptsOnlyNull(each));
    const leaves = flattened(this.variants);
    if (leaves.length > 1 && leaves.every(isEnum)) this.listed = leaves;
    else this.textOffer = textOfferOf(leaves);
  }

  get offer(): Offer {
    const { variants } = this;
    return (this.#offer ??= { names: variantNames(variants), constants: variants.map(constantOf) });
  }
}

const summaries = new WeakMap<SchemaNode[], UnionSummary>();

export function summaryOf(union: SchemaNode[]): UnionSummary {
  if (!summaries.has(union)) summaries.set(union, new UnionSummary(union));
  return summaries.get(union)!;
}
