// A model, taken apart into options for each field and rules for the form, so that a key runs only
// its own share.
import type { Definition } from '../../../model/definition.js';
import { ListDefinition } from '../../../model/list.js';
import { isAdded, isEmpty, ObjectDefinition } from '../../../model/object.js';
import { childPath, formatPath, getAt, getKey, parsePath, type Key } from '../../../model/path.js';
import { failure, type Rule, type RuleResult } from '../../../rules/rule.js';
import type { StateOptions } from '../../field/options.js';
import { copyValues } from '../values.js';
import { optionsFor } from './field-options.js';
import type { FormModel, ModelHost } from './form-model.js';
import { isOptional, locate } from './locate.js';
import { judgeAll, ofPart, onlyWhile, unlessEmpty } from './nested-rules.js';
import { SchemaVerdict } from './schema-verdict.js';

function rulesOfGroup(definition: ObjectDefinition, keys: readonly Key[]): Rule[] {
  const rules = (definition.options.rules ?? []).map((rule) => ofPart(rule, definition, keys));
  const mayBeLeftOut = keys.length > 0 && isOptional(definition);
  return mayBeLeftOut ? rules.map((rule) => unlessEmpty(rule, keys)) : rules;
}

function rulesOfList(definition: ListDefinition, keys: readonly Key[]): Rule[] {
  const count = (items: unknown[]): RuleResult => {
    const problem = definition.countProblem(items.length);
    return problem && failure(problem);
  };
  return [count, ...(definition.options.rules ?? [])].map((rule) => ofPart(rule, definition, keys));
}

/** Those that `extend` has given to a part of a schema. */
function addedRules(definition: Definition, keys: readonly Key[]): Rule[] {
  const rules = (definition.options.rules ?? []).map((rule) => ofPart(rule, definition, keys));
  return keys.length > 0 ? rules.map((rule) => unlessEmpty(rule, keys)) : rules;
}

interface Kept {
  rules: Rule[];
}

/** One walk through the model. */
interface Walk {
  kept: Map<string, Kept>;
}

export class OwnModel implements FormModel {
  readonly definition: Definition;
  readonly #host: ModelHost;
  /** Options that name no path, so that a row can move and keep them. */
  readonly #sameAnywhere = new WeakMap<Definition, StateOptions>();
  #kept = new Map<string, Kept>();

  constructor(definition: Definition, host: ModelHost) {
    this.definition = definition;
    this.#host = host;
  }

  optionsAt(keys: readonly Key[]): StateOptions | undefined {
    const located = locate(this.definition, keys, this.#host);
    const { shape, group, condition, isEntry } = located;
    if (!shape || keys.length === 0) return undefined;
    const dependsOnPlace = group ?? condition ?? isEntry;
    const known = dependsOnPlace ? undefined : this.#sameAnywhere.get(shape);
    if (known) return known;
    const options = optionsFor(located, keys, () => this.#host.scope.locale);
    const namesPaths = dependsOnPlace || options.equals || options.rules?.length;
    if (!namesPaths) this.#sameAnywhere.set(shape, options);
    return options;
  }

  rules(): Rule[] {
    const { record } = this.#host.scope;
    const walk: Walk = { kept: new Map() };
    this.#visit(walk, this.definition, [], '', copyValues(record.root, record));
    this.#kept = walk.kept;
    return [...walk.kept.values()].flatMap(({ rules }) => rules);
  }

  #visit(walk: Walk, definition: Definition, keys: Key[], path: string, value: unknown): void {
    if (definition.options.exact) return this.#visitSchema(walk, definition, keys, path, value);
    const node = this.#host.scope.record.root.find(keys);
    if (node?.members.length) return;
    const hasFields = !path || !!node?.fieldCount;
    const visit = (child: Definition, key: Key): void =>
      this.#visit(walk, child, [...keys, key], childPath(path, key), getKey(value, key));
    if (hasFields && definition instanceof ObjectDefinition) {
      for (const [key, field] of Object.entries(definition.fields)) visit(field, key);
      this.#keep(walk, `${path} rules`, keys, () => ({ rules: rulesOfGroup(definition, keys) }));
    } else if (hasFields && definition instanceof ListDefinition) {
      if (Array.isArray(value)) value.forEach((_, at) => visit(definition.item, at));
      this.#keep(walk, `${path} rules`, keys, () => ({ rules: rulesOfList(definition, keys) }));
    } else {
      this.#keep(walk, path, keys, () => ({ rules: [this.#withoutField(definition, keys)] }));
    }
  }

  #visitSchema(
    walk: Walk,
    definition: Definition,
    keys: Key[],
    path: string,
    value: unknown,
  ): void {
    const { members } = this.#host.scope;
    this.#keep(walk, `${path} schema`, keys, () => {
      const verdict = new SchemaVerdict(this.definition, definition, keys, this.#host);
      return { rules: [verdict.rule] };
    });
    if (members.at(path).length === 0) {
      this.#keep(walk, `${path} rules`, keys, () => ({ rules: addedRules(definition, keys) }));
    }
    if (!(definition instanceof ObjectDefinition)) return;
    for (const [key, field] of Object.entries(definition.fields)) {
      const [below, at] = [[...keys, key], childPath(path, key)];
      if (!isAdded(field) || members.at(at).length > 0) continue;
      if (field.options.exact) {
        this.#keep(walk, `${at} rules`, below, () => ({ rules: addedRules(field, below) }));
      } else this.#visit(walk, field, below, at, getKey(value, key));
    }
  }

  #keep({ kept }: Walk, id: string, keys: readonly Key[], make: () => Kept): void {
    const known = this.#kept.get(id);
    if (known) return void kept.set(id, known);
    const made = make();
    const { condition } = made.rules.length > 0 ? locate(this.definition, keys, this.#host) : {};
    if (condition) made.rules = made.rules.map((rule) => onlyWhile(rule, condition));
    kept.set(id, made);
  }

  /** The rule for a part of the model that the form has no field for. */
  #withoutField(definition: Definition, keys: readonly Key[]): Rule {
    const { group } = locate(this.definition, keys, this.#host);
    return (data, context) => {
      if (group && isEmpty(getAt(data, group))) return undefined;
      return judgeAll(
        definition,
        parsePath(formatPath(keys)),
        getAt(data, keys),
        context,
        this.#host.scope.locale,
      );
    };
  }
}
