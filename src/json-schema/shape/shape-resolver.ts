// Chooses the definition to render for a value of a JSON Schema. Validation is in `evaluate.ts`.
import { ChoiceDefinition } from '../../model/choice.js';
import type { Definition, DefinitionOptions, Exactness } from '../../model/definition.js';
import type { ShapeMemory } from '../../model/schema-info.js';
import { ListDefinition } from '../../model/list.js';
import { isMissing } from '../../model/path.js';
import {
  allowsType,
  reachableNodes,
  withoutUndefined,
  withAlwaysApplied,
  cacheKeyOf,
  hasAnyKeyword,
  isFalseSchema,
  isNumeric,
  possiblyApplied,
  nodeForIndex,
  jsonTypeOf,
  type JsonType,
  type SchemaNode,
} from '../schema-node.js';
import { multipleChoiceCodec } from './codecs.js';
import { annotation, typesOf } from './keywords.js';
import {
  createChoiceDefinition,
  createJsonDefinition,
  createLeafDefinition,
  limitsOf,
  enumLabels,
  controlStyleFor,
  type ShapeOptions,
  type ControlStyle,
} from './leaves.js';
import { ObjectShapeBuilder, type DefinitionFactory, type ObjectKeys } from './objects.js';
import { findActiveSubschemas, type ActiveSubschemas } from './active-subschemas.js';

const MAX_CACHED_SHAPES = 200;

/** Keywords that suggest a type, for a schema that declares none. */
const TYPE_HINTS: [JsonType, (keyof SchemaNode)[]][] = [
  ['object', ['properties', 'patternProperties', 'additionalProperties', 'required']],
  ['array', ['items', 'prefixItems']],
  ['string', ['minLength', 'maxLength', 'pattern']],
  ['number', ['minimum', 'maximum', 'multipleOf']],
];

/** Returns undefined if the value is best edited as raw JSON. */
function typeToRender(nodes: SchemaNode[], value: unknown): JsonType | undefined {
  const hinted = TYPE_HINTS.find(([, keywords]) =>
    nodes.some((node) => hasAnyKeyword(node, keywords)),
  );
  const types = typesOf(nodes)?.filter((type) => type !== 'null') ?? (hinted ? [hinted[0]] : []);
  const valueType = types.find((type) => allowsType([type], jsonTypeOf(value)));
  // Prefer a numeric type, because ASP.NET's schemas also allow a number as a string.
  return valueType ?? types.find(isNumeric) ?? types[0];
}

export function annotationsOf(nodes: readonly SchemaNode[]): DefinitionOptions {
  const text = (keyword: string): string | undefined => {
    const given = annotation(nodes, keyword);
    return typeof given === 'string' ? given : undefined;
  };
  const all = {
    label: text('title'),
    hint: text('description'),
    initial: annotation(nodes, 'default'),
    readOnly: annotation(nodes, 'readOnly'),
  };
  return withoutUndefined(all);
}

/**
 * Returns the same definition object as long as the same subschemas apply. A form can therefore
 * detect a change of shape by comparing definitions.
 */
export class ShapeResolver {
  readonly #nodes: SchemaNode[];
  readonly #define: DefinitionFactory;
  readonly #options: DefinitionOptions & Exactness;
  readonly #shapeCache = new Map<string, Definition>();
  #objectShaper?: ObjectShapeBuilder;

  constructor(
    nodes: SchemaNode[],
    options: DefinitionOptions & Exactness,
    define: DefinitionFactory,
  ) {
    this.#nodes = nodes;
    this.#options = options;
    this.#define = define;
  }

  shapeFor(value: unknown, memory?: ShapeMemory): Definition {
    const parts = findActiveSubschemas(this.#nodes, value, memory);
    const type = typeToRender(parts.nodes, value);
    const kind = `${cacheKeyOf(parts.nodes)} ${type}`;
    const isCollection =
      (type === 'object' || type === 'array') && (isMissing(value) || jsonTypeOf(value) === type);
    let controlStyle = controlStyleFor(type, parts.nodes, value);
    if (memory?.controlStyle?.kind === kind && controlStyle === 'line') {
      controlStyle = memory.controlStyle.name as ControlStyle;
    }
    if (memory) memory.controlStyle = { kind, name: controlStyle };

    if (type === 'object') this.#objectShaper ??= new ObjectShapeBuilder(this.#nodes, this.#define);
    const keys =
      type === 'object' && isCollection ? this.#objectShaper!.keysOf(parts, value) : undefined;
    const cacheKey = `${kind} ${isCollection || controlStyle} ${!!memory} ${JSON.stringify(keys)}`;
    if (this.#shapeCache.size > MAX_CACHED_SHAPES) this.#shapeCache.clear();
    if (!this.#shapeCache.has(cacheKey)) {
      this.#shapeCache.set(
        cacheKey,
        this.#createDefinition(
          parts,
          type,
          isCollection ? (keys ?? 'list') : controlStyle,
          !!memory,
        ),
      );
    }
    return this.#shapeCache.get(cacheKey)!;
  }

  #createDefinition(
    parts: ActiveSubschemas,
    type: JsonType | undefined,
    layout: ObjectKeys | ControlStyle | 'list',
    isRendered: boolean,
  ): Definition {
    const { nodes, selectors, isDynamic } = parts;
    const ownOptions = this.#options;
    // A variant's title names the variant, not the field.
    const inherited =
      selectors.length > 0
        ? {}
        : annotationsOf(
            reachableNodes(this.#nodes, (node) =>
              possiblyApplied(node).filter((each) => nodes.includes(each) && !node.if),
            ),
          );
    const options: ShapeOptions = {
      ...inherited,
      ...ownOptions,
      schemaInfo: { ...ownOptions.schemaInfo!, selectors, isDynamic, subschemas: new Set(nodes) },
    };
    const values = enumLabels(parts);
    if (values && !(type === 'boolean' && layout === 'line')) {
      return createChoiceDefinition(values, options, isRendered);
    }
    if (typeof layout === 'object') {
      return this.#objectShaper!.createDefinition(parts, layout, options);
    }
    if (layout === 'list') return this.#listDefinition(nodes, options, isRendered);
    if (type === 'object' || type === 'array') return createJsonDefinition(options);
    const limits =
      layout === 'line' || layout === 'lines'
        ? limitsOf(withAlwaysApplied(...this.#nodes), type)
        : {};
    return createLeafDefinition(type, nodes, { ...options, ...limits }, layout, isRendered);
  }

  #listDefinition(nodes: SchemaNode[], options: ShapeOptions, isRendered: boolean): Definition {
    const nodesAt = (index: number): SchemaNode[] =>
      nodes.flatMap((node) => nodeForIndex(node, index) ?? []);
    const tupleLength = Math.max(...nodes.map(({ prefixItems }) => prefixItems?.length ?? 0));
    const minItems = Math.max(...nodes.map((node) => node.minItems ?? 0));
    const rest = nodesAt(tupleLength);
    const hasRest = rest.length > 0 && !rest.some(isFalseSchema);
    const maxLength = Math.min(
      ...nodes.map(({ maxItems = Infinity }) => maxItems),
      tupleLength > 0 && !hasRest ? tupleLength : Infinity,
    );
    if (tupleLength > 0) {
      options.schemaInfo.tupleItems = Array.from({ length: tupleLength }, (_, index) =>
        this.#define(nodesAt(index), index < minItems),
      );
    }
    const item = this.#define(rest, true);
    // Only a choice is resolved as rendered. For a list of itself, that would never end.
    const hasChoices =
      isRendered && tupleLength === 0 && item.shapeFor(undefined) instanceof ChoiceDefinition;
    const choice = hasChoices && item.shapeFor(undefined, { chosenVariants: new Map() });
    if (choice instanceof ChoiceDefinition && choice.options.schemaInfo!.selectors!.length === 0) {
      options.schemaInfo.codec = multipleChoiceCodec(choice);
    }
    return new ListDefinition(item, { ...options, minItems, maxItems: maxLength });
  }
}
