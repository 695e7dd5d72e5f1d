// Splits a model into options for each field and rules for the form, so that a keystroke runs only
// the rules that it affects.
import type { Definition } from '../../../model/definition.js';
import { ListDefinition } from '../../../model/list.js';
import { isAddedToSchema, isEmpty, ObjectDefinition } from '../../../model/object.js';
import { getAt, type Key } from '../../../model/path.js';
import { toRuleFailure, type Rule, type RuleResult } from '../../../rules/rule.js';
import type { StateOptions } from '../../field/options.js';
import type { FormScope } from '../form-scope.js';
import type { FormNode } from '../node.js';
import type { FormRule, Write } from '../plugin.js';
import type { FormRecord } from '../record/record.js';
import { copyValues, isHidden } from '../values.js';
import { optionsFor } from './field-options.js';
import type { ModelAdapter } from './model-adapter.js';
import { isOptional, optionalGroupOf, type ModelNode, type ModelTree } from './model-tree.js';
import { validatePart, asFormRule, unless } from './nested-rules.js';

function countRule(list: ListDefinition, keys: readonly Key[], record: FormRecord): FormRule {
  function count(items: unknown[]): RuleResult {
    const problem = list.countProblem(items.length);
    return problem && toRuleFailure(problem);
  }
  /** The count included blank rows that only the page shows, so the record needs them too. */
  function emptyValues(): Write[] {
    const node = record.root.at(keys);
    const isShort = record.isBound && !!list.countProblem(node.size) && !isHidden(node, record);
    return isShort ? [[keys, copyValues(node, record)]] : [];
  }
  return { ...asFormRule(count, list, keys), emptyValues };
}

/** Returns a group's or list's own rules, or those that `extend` added to part of a schema. */
function ownRules(definition: Definition, keys: readonly Key[], record: FormRecord): Rule[] {
  const { schemaInfo, rules: given = [] } = definition.options;
  const rules = given.map((rule) => asFormRule(rule, definition, keys));
  if (!schemaInfo && definition instanceof ListDefinition) {
    return [countRule(definition, keys, record), ...rules];
  }
  if (keys.length === 0 || !(schemaInfo ?? isOptional(definition))) return rules;
  return rules.map((rule) => unless(rule, (data) => isEmpty(getAt(data, keys))));
}

/**
 * Which rules run at a path: the JSON Schema's, the definition's `own`, or one rule for a `whole`
 * part that has no field.
 */
type RuleKind = 'schema' | 'own' | 'whole';

/** Returns the rule for a part of the model that comes from a JSON Schema. */
type SchemaRuleFor = (modelNode: ModelNode) => Rule | undefined;

export class DefinitionAdapter implements ModelAdapter {
  readonly #schemaRuleFor?: SchemaRuleFor;
  readonly #tree: ModelTree;
  readonly #scope: FormScope;
  /** Caches the options that contain no path, so that a row keeps them when it moves. */
  readonly #pathIndependentOptions = new WeakMap<Definition, StateOptions>();
  /** The rules by kind and path. A rule that is reused does not have to run again. */
  #rules = new Map<string, Rule[]>();

  constructor(tree: ModelTree, scope: FormScope, schemaRuleFor?: SchemaRuleFor) {
    this.#tree = tree;
    this.#scope = scope;
    this.#schemaRuleFor = schemaRuleFor;
  }

  get hasSchemaPart(): boolean {
    return [...this.#rules.keys()].some((id) => id.startsWith('schema '));
  }

  optionsAt(node: FormNode): StateOptions | undefined {
    const modelNode = this.#tree.at(node);
    if (!modelNode) return undefined;
    const dependsOnPath = optionalGroupOf(modelNode) ?? modelNode.isEntry;
    const cached = dependsOnPath ? undefined : this.#pathIndependentOptions.get(modelNode.shape);
    if (cached) return cached;
    const options = optionsFor(modelNode, () => this.#scope.locale);
    const namesPaths = dependsOnPath || options.equals || options.rules?.length;
    if (!namesPaths) this.#pathIndependentOptions.set(modelNode.shape, options);
    return options;
  }

  rules(): Rule[] {
    const before = this.#rules;
    this.#rules = new Map();
    for (const [kind, modelNode] of this.#ruleTargetsIn(this.#tree.root)) {
      const id = `${kind} ${modelNode.node.path}`;
      this.#rules.set(id, before.get(id) ?? this.#rulesFor(kind, modelNode));
    }
    return [...this.#rules.values()].flat();
  }

  *#ruleTargetsIn(modelNode: ModelNode): Generator<[RuleKind, ModelNode], void> {
    const { node, definition, parent } = modelNode;
    if (definition.options.schemaInfo) return yield* this.#ruleTargetsInSchema(modelNode);
    if (node.members.length > 0) return;
    const hasParts = definition instanceof ObjectDefinition || definition instanceof ListDefinition;
    const isOnPage = hasParts && (!parent || node.fieldCount > 0);
    for (const part of isOnPage ? this.#tree.partsOf(modelNode) : []) {
      yield* this.#ruleTargetsIn(part);
    }
    yield [isOnPage ? 'own' : 'whole', modelNode];
  }

  *#ruleTargetsInSchema(modelNode: ModelNode): Generator<[RuleKind, ModelNode], void> {
    const { node, definition } = modelNode;
    yield ['schema', modelNode];
    if (node.members.length === 0) yield ['own', modelNode];
    const fields = definition instanceof ObjectDefinition ? Object.entries(definition.fields) : [];
    for (const [key, field] of fields) {
      const part = isAddedToSchema(field) && this.#tree.at(node.child(key));
      if (!part || part.node.members.length > 0) continue;
      if (field.options.schemaInfo) yield ['own', part];
      else yield* this.#ruleTargetsIn(part);
    }
  }

  #rulesFor(kind: RuleKind, modelNode: ModelNode): Rule[] {
    const scope = this.#scope;
    const { definition, node } = modelNode;
    const { keys } = node;
    const rules = {
      schema: () => [this.#schemaRuleFor?.(modelNode) ?? []].flat(),
      own: () => ownRules(definition, keys, scope.record),
      whole: () => [this.#ruleWithoutField(modelNode)],
    }[kind]();
    // Another row may move to this path, so the node is looked up each time.
    const isSkipped = (data: unknown): boolean => scope.isHidden(scope.record.root.at(keys), data);
    return keys.length > 0 ? rules.map((rule) => unless(rule, isSkipped)) : rules;
  }

  /** The rule for a part of the model that the form has no field for. */
  #ruleWithoutField(modelNode: ModelNode): Rule {
    const { definition } = modelNode;
    const { keys } = modelNode.node;
    const group = optionalGroupOf(modelNode)?.keys;
    return (data, context) => {
      if (group && isEmpty(getAt(data, group))) return undefined;
      return validatePart(definition, keys, getAt(data, keys), context, this.#scope.locale);
    };
  }
}
