// Chooses the definition to render for a value of a JSON Schema. Validation is in `evaluate.ts`.
import { ChoiceDefinition } from '../../model/choice.js';
import { sameData } from '../../model/data.js';
import type { Definition, DefinitionOptions, Exactness } from '../../model/definition.js';
import type { ShapeMemory, TypeName } from '../../model/schema-info.js';
import { ListDefinition } from '../../model/list.js';
import { jsonKey } from '../../model/json-key.js';
import { isMissing } from '../../model/path.js';
import {
  allowsType,
  reachableNodes,
  withoutUndefined,
  withAlwaysApplied,
  cacheKeyOf,
  isFalseSchema,
  isNumeric,
  possiblyApplied,
  nodeForIndex,
  jsonTypeOf,
  type JsonType,
  type SchemaNode,
} from '../schema-node.js';
import { multipleChoiceCodec } from './codecs.js';
import { annotation, hintedTypeOf, typesOf } from './keywords.js';
import {
  addUnlisted,
  createChoiceDefinition,
  createOptionalBoolean,
  isUnlisted,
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
import { chosenTypeFor, controlTypeFor } from './untyped.js';

const MAX_CACHED_SHAPES = 200;

/** What a rendered shape depends on, apart from its subschemas and its layout. */
interface ValueState {
  chosenType?: TypeName;
  /** A value that the schema's choices lack. */
  unlisted?: unknown;
  /** A list has an item that no checkbox would show. */
  hasUnlistedItem?: boolean;
  /** Set for a boolean that may be left out or null. */
  isUnset?: boolean;
}

/** Returns undefined if the value is best edited as raw JSON. */
function typeToRender(nodes: SchemaNode[], value: unknown): JsonType | undefined {
  const hinted = hintedTypeOf(nodes);
  const types = typesOf(nodes)?.filter((type) => type !== 'null') ?? (hinted ? [hinted] : []);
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
    const chosenType = memory && chosenTypeFor(parts, value, memory);
    if (memory) memory.chosenType = chosenType;
    const type = chosenType ? controlTypeFor(chosenType) : typeToRender(parts.nodes, value);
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
    const state = memory && { chosenType, ...this.#stateOf(parts, type, value) };
    const chosen = parts.selectors.map((selector) => selector.chosen).join();
    const variation = `${chosen} ${jsonKey(state && withoutUndefined(state))}`;
    const cacheKey = `${kind} ${isCollection || controlStyle} ${variation} ${JSON.stringify(keys)}`;
    if (this.#shapeCache.size > MAX_CACHED_SHAPES) this.#shapeCache.clear();
    if (!this.#shapeCache.has(cacheKey)) {
      this.#shapeCache.set(
        cacheKey,
        this.#createDefinition(parts, type, isCollection ? (keys ?? 'list') : controlStyle, state),
      );
    }
    return this.#shapeCache.get(cacheKey)!;
  }

  #stateOf(parts: ActiveSubschemas, type: JsonType | undefined, value: unknown): ValueState {
    const { required, schemaInfo } = this.#options;
    if (type === 'array' && Array.isArray(value) && value.length > 0) {
      const items = parts.nodes.flatMap((node) => node.items ?? []);
      const item = this.#define(items, true).shapeFor(undefined);
      const isListed = (each: unknown): boolean =>
        (item as ChoiceDefinition).values.some((choice) => sameData(choice, each));
      if (item instanceof ChoiceDefinition) {
        return value.every(isListed) ? {} : { hasUnlistedItem: true };
      }
    }
    const mayBeUnset = type === 'boolean' && (!required || schemaInfo!.nullable);
    return {
      unlisted: isUnlisted(parts, value) ? value : undefined,
      isUnset: mayBeUnset ? isMissing(value) : undefined,
    };
  }

  /** `state` is undefined if the page supplies the control. */
  #createDefinition(
    parts: ActiveSubschemas,
    type: JsonType | undefined,
    layout: ObjectKeys | ControlStyle | 'list',
    state?: ValueState,
  ): Definition {
    const { nodes, selectors } = parts;
    const { chosenType, unlisted, hasUnlistedItem, isUnset } = state ?? {};
    const isRendered = !!state;
    const isDynamic = parts.isDynamic || chosenType === 'null';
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
      schemaInfo: {
        ...ownOptions.schemaInfo!,
        selectors,
        chosenType,
        isDynamic,
        subschemas: new Set(nodes),
      },
    };
    const values = enumLabels(parts);
    if (values && !(type === 'boolean' && layout === 'line')) {
      if (unlisted !== undefined) addUnlisted(values, unlisted);
      return createChoiceDefinition(values, options, isRendered);
    }
    if (typeof layout === 'object') {
      return this.#objectShaper!.createDefinition(parts, layout, options);
    }
    if (layout === 'list') {
      return this.#listDefinition(nodes, options, isRendered && !hasUnlistedItem);
    }
    if (isUnset !== undefined && layout === 'line' && !chosenType) {
      return createOptionalBoolean(nodes, options);
    }
    if (type === 'object' || type === 'array') return createJsonDefinition(options);
    const limits =
      layout === 'line' || layout === 'lines'
        ? limitsOf(withAlwaysApplied(...this.#nodes), type)
        : {};
    return createLeafDefinition(type, nodes, { ...options, ...limits }, layout, isRendered);
  }

  #listDefinition(
    nodes: SchemaNode[],
    options: ShapeOptions,
    allowsCheckboxes: boolean,
  ): Definition {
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
      allowsCheckboxes && tupleLength === 0 && item.shapeFor(undefined) instanceof ChoiceDefinition;
    const choice = hasChoices && item.shapeFor(undefined, { chosenVariants: new Map() });
    if (choice instanceof ChoiceDefinition && choice.options.schemaInfo!.selectors!.length === 0) {
      options.schemaInfo.codec = multipleChoiceCodec(choice);
    }
    return new ListDefinition(item, { ...options, minItems, maxItems: maxLength });
  }
}
