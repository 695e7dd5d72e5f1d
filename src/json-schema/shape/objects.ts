// Creates the definition of an object and its fields from the subschemas that apply to it.
import type { Definition } from '../../model/definition.js';
import { ObjectDefinition } from '../../model/object.js';
import { isContainer, isMissing, isPlain, type Container } from '../../model/path.js';
import { hasDefinedKey, definedKeys } from '../check-collections.js';
import { passes } from '../evaluate.js';
import {
  reachableNodes,
  withAlwaysApplied,
  cacheKeyOf,
  isFalseSchema,
  createSchemaNode,
  possiblyApplied,
  nodesForKey,
  type SchemaNode,
} from '../schema-node.js';
import { propertiesOf } from './keywords.js';
import type { ShapeOptions } from './leaves.js';
import type { ActiveSubschemas } from './active-subschemas.js';

/** Returns the definition for a list of subschemas. Its shape is chosen later, from a value. */
export type DefinitionFactory = (nodes: SchemaNode[], required: boolean) => Definition;

export interface ObjectKeys {
  /** The keys that the active subschemas name and allow. */
  active: string[];
  required: string[];
  /** Keys that the value has, but that only a branch which does not apply now describes. */
  leftOver: string[];
}

const subschemasForKey = (key: string, nodes: SchemaNode[]): SchemaNode[] =>
  nodes.flatMap((node) => nodesForKey(node, key));

/** Returns the subschemas for the keys that `properties` does not name. */
const subschemasForOtherKeys = (nodes: SchemaNode[]): SchemaNode[] =>
  nodes.flatMap(({ additionalProperties, unevaluatedProperties, patternProperties = [] }) => {
    const all = [
      ...patternProperties.map(([, each]) => each),
      additionalProperties,
      unevaluatedProperties,
    ];
    return all.filter((each) => !!each);
  });

export class ObjectShapeBuilder {
  readonly #define: DefinitionFactory;
  readonly #alwaysApplied: SchemaNode[];
  readonly #allBranches: SchemaNode[];
  readonly #keysInAnyBranch: Set<string>;
  readonly #unionCache = new Map<string, SchemaNode>();
  #freeFormNodes?: Record<'list' | 'object', SchemaNode>;

  constructor(nodes: SchemaNode[], define: DefinitionFactory) {
    this.#define = define;
    this.#alwaysApplied = withAlwaysApplied(...nodes);
    this.#allBranches = reachableNodes(nodes, possiblyApplied);
    this.#keysInAnyBranch = new Set(propertiesOf(this.#allBranches));
  }

  keysOf({ nodes }: ActiveSubschemas, value: unknown): ObjectKeys {
    const object: Container = isContainer(value) ? value : {};
    const dependencies = nodes.flatMap(({ dependentRequired = [] }) => dependentRequired);
    const dependentKeys = dependencies.flatMap(([key, names]) =>
      hasDefinedKey(object, key) ? names : [],
    );
    const required = [...nodes.flatMap((node) => node.required ?? []), ...dependentKeys];
    const isAllowed = (key: string): boolean => !subschemasForKey(key, nodes).some(isFalseSchema);
    const namedKeys = new Set([
      ...propertiesOf(nodes),
      ...required,
      ...dependencies.map(([key]) => key),
    ]);
    const leftOver = definedKeys(object).filter(
      (key) => this.#keysInAnyBranch.has(key) && !namedKeys.has(key),
    );
    return {
      active: [...namedKeys].filter(isAllowed),
      required,
      leftOver: leftOver.filter(isAllowed),
    };
  }

  createDefinition(
    parts: ActiveSubschemas,
    { active, required, leftOver }: ObjectKeys,
    options: ShapeOptions,
  ): Definition {
    const { nodes, isDynamic } = parts;
    const fields = [
      ...active.map(
        (key) =>
          [key, this.#define(this.#nodesForField(key, parts), required.includes(key))] as const,
      ),
      ...leftOver.map((key) => [key, this.#definitionInAnyBranch(key)!] as const),
    ];
    const others = subschemasForOtherKeys(nodes);
    const allowed = others.filter((each) => !isFalseSchema(each));
    const allowsEntries =
      allowed.length > 0 || (others.length === 0 && fields.length === 0 && !isDynamic);
    const entryFor = (key: string, value?: unknown): Definition | undefined => {
      if (!allowsEntries && others.length === 0) return undefined;
      // A forbidden key gets a definition too, so that it shows and the user can remove it.
      const matching = subschemasForKey(key, nodes).filter((node) => !isFalseSchema(node));
      // The user may still rename a key that matches no pattern. Until then the key gets the first
      // allowed subschema, if its value passes that subschema.
      const fallback = allowed
        .slice(0, 1)
        .filter((node) => isMissing(value) || passes(node, value));
      return this.#define(matching.length > 0 ? matching : fallback, true);
    };
    const object = {
      kind: nodes.flatMap(({ id, properties }) => (properties ? id : [])).join(),
      activeKeys: active,
      commonKeys: propertiesOf(this.#alwaysApplied),
      allowsEntries,
      entryFor,
      freeFormFor: (key: string, value: unknown) =>
        this.#freeFormDefinition(subschemasForKey(key, nodes), value),
      unlisted: () => this.#define([], true),
      inAnyBranch: (key: string) => this.#definitionInAnyBranch(key),
    };
    return new ObjectDefinition(Object.fromEntries(fields), {
      ...options,
      schemaInfo: { ...options.schemaInfo, object },
    });
  }

  #freeFormDefinition(nodes: SchemaNode[], value: unknown): Definition | undefined {
    const isList = Array.isArray(value);
    if (!isPlain(value) || (isList && value.some(isContainer))) return undefined;
    const hasType = withAlwaysApplied(...nodes).some(
      (node) => isFalseSchema(node) || (node.types ?? node.values ?? node.oneOf ?? node.anyOf),
    );
    if (hasType) return undefined;
    this.#freeFormNodes ??= {
      list: createSchemaNode({ types: ['array'] }),
      object: createSchemaNode({ types: ['object'] }),
    };
    return this.#define([...nodes, this.#freeFormNodes[isList ? 'list' : 'object']], true);
  }

  #nodesForField(key: string, { nodes, tags }: ActiveSubschemas): SchemaNode[] {
    const variants = tags.get(key);
    if (!variants) return subschemasForKey(key, nodes);
    // The field that selects a variant offers the tag values of all the variants.
    const own = subschemasForKey(key, nodes).filter((node) => !variants.includes(node));
    const isListed = withAlwaysApplied(...own).some(
      (node) => node.values ?? node.oneOf ?? node.anyOf,
    );
    return isListed ? own : [...own, this.#unionOf(variants)];
  }

  #definitionInAnyBranch(key: string): Definition | undefined {
    const subschemasIn = (nodes: SchemaNode[]): SchemaNode[] =>
      nodes.flatMap(({ properties }) => properties?.get(key) ?? []);
    const isRequired = this.#alwaysApplied.some(({ required }) => required?.includes(key));
    if (subschemasIn(this.#alwaysApplied).length > 0) {
      return this.#define(subschemasIn(this.#alwaysApplied), isRequired);
    }
    return this.#keysInAnyBranch.has(key)
      ? this.#define([this.#unionOf(subschemasIn(this.#allBranches))], isRequired)
      : undefined;
  }

  #unionOf(anyOf: SchemaNode[]): SchemaNode {
    const id = cacheKeyOf(anyOf);
    if (!this.#unionCache.has(id)) this.#unionCache.set(id, createSchemaNode({ anyOf }));
    return this.#unionCache.get(id)!;
  }
}
