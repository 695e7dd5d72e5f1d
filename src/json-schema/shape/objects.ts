// The parts of a schema for an object → its fields.
import type { Definition } from '../../model/definition.js';
import { ObjectDefinition } from '../../model/object.js';
import { isContainer, isMissing, type Container } from '../../model/path.js';
import { has, keysIn } from '../collections.js';
import { passes } from '../evaluate.js';
import {
  closure,
  fixedParts,
  idOf,
  isNever,
  madeUp,
  mayApply,
  nodesForKey,
  type SchemaNode,
} from '../node.js';
import { propertiesOf } from './keywords.js';
import type { Common } from './leaves.js';
import type { Parts } from './parts.js';

/** Makes the definition of a part, which takes a shape once it has a value. */
export type Define = (nodes: SchemaNode[], required: boolean) => Definition;

export interface Keys {
  active: string[];
  required: string[];
  /** Keys of the value that only another branch describes. */
  leftOver: string[];
}

const under = (key: string, nodes: SchemaNode[]): SchemaNode[] =>
  nodes.flatMap((node) => nodesForKey(node, key));

/** What some schemas say of the keys that they do not name. */
const forOtherKeys = (nodes: SchemaNode[]): SchemaNode[] =>
  nodes.flatMap(({ additionalProperties, unevaluatedProperties, patternProperties = [] }) => {
    const all = [
      ...patternProperties.map(([, each]) => each),
      additionalProperties,
      unevaluatedProperties,
    ];
    return all.filter((each) => !!each);
  });

export class ObjectShaper {
  readonly #define: Define;
  readonly #fixed: SchemaNode[];
  readonly #branches: SchemaNode[];
  readonly #named: Set<string>;
  readonly #unions = new Map<string, SchemaNode>();

  constructor(nodes: SchemaNode[], define: Define) {
    this.#define = define;
    this.#fixed = fixedParts(...nodes);
    this.#branches = closure(nodes, mayApply);
    this.#named = new Set(propertiesOf(this.#branches));
  }

  keysOf({ nodes }: Parts, value: unknown): Keys {
    const object: Container = isContainer(value) ? value : {};
    const needs = nodes.flatMap(({ dependentRequired = [] }) => dependentRequired);
    const needed = needs.flatMap(([key, names]) => (has(object, key) ? names : []));
    const required = [...nodes.flatMap((node) => node.required ?? []), ...needed];
    const isAllowed = (key: string): boolean => !under(key, nodes).some(isNever);
    const named = new Set([...propertiesOf(nodes), ...required, ...needs.map(([key]) => key)]);
    const leftOver = keysIn(object).filter((key) => this.#named.has(key) && !named.has(key));
    return { active: [...named].filter(isAllowed), required, leftOver: leftOver.filter(isAllowed) };
  }

  objectOf(parts: Parts, { active, required, leftOver }: Keys, common: Common): Definition {
    const { nodes, isDynamic } = parts;
    const fields = [
      ...active.map(
        (key) => [key, this.#define(this.#nodesOf(key, parts), required.includes(key))] as const,
      ),
      ...leftOver.map((key) => [key, this.#inAnyBranch(key)!] as const),
    ];
    const others = forOtherKeys(nodes);
    const allowed = others.filter((each) => !isNever(each));
    const allowsEntries =
      allowed.length > 0 || (others.length === 0 && fields.length === 0 && !isDynamic);
    const entryFor = (key: string, value?: unknown): Definition | undefined => {
      // A key that is not allowed shows too, so that it can be removed.
      if (!allowsEntries && others.length === 0) return undefined;
      const matching = under(key, nodes).filter((node) => !isNever(node));
      // A key that no pattern matches may yet be renamed to match, if its value suits.
      const likely = allowed.slice(0, 1).filter((node) => isMissing(value) || passes(node, value));
      return this.#define(matching.length > 0 ? matching : likely, true);
    };
    const object = {
      kind: nodes.flatMap(({ id, properties }) => (properties ? id : [])).join(),
      activeKeys: active,
      commonKeys: propertiesOf(this.#fixed),
      allowsEntries,
      entryFor,
      inAnyBranch: (key: string) => this.#inAnyBranch(key),
    };
    return new ObjectDefinition(Object.fromEntries(fields), {
      ...common,
      schemaInfo: { ...common.schemaInfo, object },
    });
  }

  #nodesOf(key: string, { nodes, tags }: Parts): SchemaNode[] {
    const variants = tags.get(key);
    if (!variants) return under(key, nodes);
    // The field that picks a variant offers those of them all.
    const own = under(key, nodes).filter((node) => !variants.includes(node));
    const isListed = fixedParts(...own).some((node) => node.values ?? node.oneOf ?? node.anyOf);
    return isListed ? own : [...own, this.#unionOf(variants)];
  }

  #inAnyBranch(key: string): Definition | undefined {
    const named = (nodes: SchemaNode[]): SchemaNode[] =>
      nodes.flatMap(({ properties }) => properties?.get(key) ?? []);
    const isRequired = this.#fixed.some(({ required }) => required?.includes(key));
    if (named(this.#fixed).length > 0) return this.#define(named(this.#fixed), isRequired);
    return this.#named.has(key)
      ? this.#define([this.#unionOf(named(this.#branches))], isRequired)
      : undefined;
  }

  #unionOf(anyOf: SchemaNode[]): SchemaNode {
    const id = idOf(anyOf);
    if (!this.#unions.has(id)) this.#unions.set(id, madeUp({ anyOf }));
    return this.#unions.get(id)!;
  }
}
