// A model, taken apart into options for each field and rules for the form, so that a key runs only
// its own share.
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
import { JsonSchemaValidator } from './json-schema-validator.js';

function countRule(list: ListDefinition, keys: readonly Key[], record: FormRecord): FormRule {
  function count(items: unknown[]): RuleResult {
    const problem = list.countProblem(items.length);
    return problem && toRuleFailure(problem);
  }
  /** Blank rows that only the page shows have been counted, so the record needs them too. */
  function emptyValues(): Write[] {
    const node = record.root.at(keys);
    const isShort = record.isBound && !!list.countProblem(node.size) && !isHidden(node, record);
    return isShort ? [[keys, copyValues(node, record)]] : [];
  }
  return { ...asFormRule(count, list, keys), emptyValues };
}

/** The rules of a group or a list itself, and those that `extend` has given to part of a schema. */
function ownRules(definition: Definition, keys: readonly Key[], record: FormRecord): Rule[] {
  const { schemaInfo, rules: given = [] } = definition.options;
  const rules = given.map((rule) => asFormRule(rule, definition, keys));
  if (!schemaInfo && definition instanceof ListDefinition) {
    return [countRule(definition, keys, record), ...rules];
  }
  if (keys.length === 0 || !(schemaInfo ?? isOptional(definition))) return rules;
  return rules.map((rule) => unless(rule, (data) => isEmpty(getAt(data, keys))));
}

/** What the rules for one path are about. */
type Subject = 'schema' | 'own' | 'whole';

export class DefinitionAdapter implements ModelAdapter {
  readonly #tree: ModelTree;
  readonly #scope: FormScope;
  /** Options that name no path, so that a row can move and keep them. */
  readonly #sameAnywhere = new WeakMap<Definition, StateOptions>();
  /** By subject and path, so that a rule which stays is not run again. */
  #rules = new Map<string, Rule[]>();

  constructor(tree: ModelTree, scope: FormScope) {
    this.#tree = tree;
    this.#scope = scope;
  }

  optionsAt(node: FormNode): StateOptions | undefined {
    const found = this.#tree.at(node);
    if (!found) return undefined;
    const dependsOnPlace = optionalGroupOf(found) ?? found.isEntry;
    const known = dependsOnPlace ? undefined : this.#sameAnywhere.get(found.shape);
    if (known) return known;
    const options = optionsFor(found, () => this.#scope.locale);
    const namesPaths = dependsOnPlace || options.equals || options.rules?.length;
    if (!namesPaths) this.#sameAnywhere.set(found.shape, options);
    return options;
  }

  rules(): Rule[] {
    const before = this.#rules;
    this.#rules = new Map();
    for (const [subject, found] of this.#subjectsIn(this.#tree.root)) {
      const id = `${subject} ${found.node.path}`;
      this.#rules.set(id, before.get(id) ?? this.#rulesFor(subject, found));
    }
    return [...this.#rules.values()].flat();
  }

  *#subjectsIn(found: ModelNode): Generator<[Subject, ModelNode], void> {
    const { node, definition, parent } = found;
    if (definition.options.schemaInfo) return yield* this.#subjectsInSchema(found);
    if (node.members.length > 0) return;
    const hasParts = definition instanceof ObjectDefinition || definition instanceof ListDefinition;
    const isOnPage = hasParts && (!parent || node.fieldCount > 0);
    for (const part of isOnPage ? this.#tree.partsOf(found) : []) yield* this.#subjectsIn(part);
    yield [isOnPage ? 'own' : 'whole', found];
  }

  *#subjectsInSchema(found: ModelNode): Generator<[Subject, ModelNode], void> {
    const { node, definition } = found;
    yield ['schema', found];
    if (node.members.length === 0) yield ['own', found];
    const fields = definition instanceof ObjectDefinition ? Object.entries(definition.fields) : [];
    for (const [key, field] of fields) {
      const part = isAddedToSchema(field) && this.#tree.at(node.child(key));
      if (!part || part.node.members.length > 0) continue;
      if (field.options.schemaInfo) yield ['own', part];
      else yield* this.#subjectsIn(part);
    }
  }

  #rulesFor(subject: Subject, found: ModelNode): Rule[] {
    const scope = this.#scope;
    const { definition, node } = found;
    const { keys } = node;
    const rules = {
      schema: () => [new JsonSchemaValidator(found, this.#tree, scope).rule],
      own: () => ownRules(definition, keys, scope.record),
      whole: () => [this.#withoutField(found)],
    }[subject]();
    // Another row may come to stand at this path, so the node is looked up each time.
    const isSkipped = (data: unknown): boolean => scope.isHidden(scope.record.root.at(keys), data);
    return keys.length > 0 ? rules.map((rule) => unless(rule, isSkipped)) : rules;
  }

  /** The rule for a part of the model that the form has no field for. */
  #withoutField(found: ModelNode): Rule {
    const { definition } = found;
    const { keys } = found.node;
    const group = optionalGroupOf(found)?.keys;
    return (data, context) => {
      if (group && isEmpty(getAt(data, group))) return undefined;
      return validatePart(definition, keys, getAt(data, keys), context, this.#scope.locale);
    };
  }
}
