import { snapshot } from '../../../model/data.js';
import { formatPath, getAt, isMissing, type Container } from '../../../model/path.js';
import type { StandardIssue, StandardSchema } from '../../../model/standard-schema.js';
import { andThen, toRuleFailure, type Rule, type RuleFailure } from '../../../rules/rule.js';
import { pathFromSteps } from '../../../server/replies/error-paths.js';
import type { FieldType } from '../../../types/field-type.js';
import type { StateOptions } from '../../field/options.js';
import type { FormScope } from '../form-scope.js';
import type { FormNode } from '../node.js';
import { schemaRule, type SchemaValidator } from './empty-values.js';
import type { ModelAdapter } from './model-adapter.js';
import { mappingWith } from './value-mapping.js';
import type { ModelTree } from './model-tree.js';
import type { Failures } from './nested-rules.js';
import { DefinitionAdapter } from './definition-adapter.js';

// A library may use a subclass of Array, which `map` would keep and `Array.from` does not.
const toFailures = (issues: readonly StandardIssue[]): RuleFailure[] =>
  Array.from(issues, ({ message, path }) => ({
    message,
    paths: [formatPath(pathFromSteps(Array.from(path ?? [])))],
  }));

/** Whether `output` is what `Number`, `BigInt`, `Date` or `String` makes of an empty value. */
function isCoerced(given: unknown, output: unknown): boolean {
  if (isMissing(given) && output === String(given)) return true;
  const isZero = output === 0 || output === 0n || (output instanceof Date && +output === 0);
  return isZero && (given === null || given === '');
}

/** Relaxes a type, so that its own validation does not hide the schema's message. */
function lenientType(type: StateOptions['type']): StateOptions['type'] {
  if (type === 'integer') return 'number';
  if (typeof type !== 'object' || type.typed) return type;
  const parseEntered: FieldType['parse'] = (text, context) => {
    const read = (type.parseEntered ?? type.parse)(text, context);
    return typeof read === 'string' ? read : text;
  };
  return { parse: (text) => text, parseEntered, inputMode: type.inputMode, ltr: type.ltr };
}

/** Adapts another library's schema, which validates the whole form with its own messages. */
export class StandardSchemaAdapter implements ModelAdapter, SchemaValidator {
  readonly allowsEmptyText = true;
  readonly tree?: ModelTree;
  readonly scope: FormScope;
  readonly #schema: StandardSchema;
  readonly #definitionAdapter?: DefinitionAdapter;

  constructor(schema: StandardSchema, tree: ModelTree | undefined, scope: FormScope) {
    this.tree = tree;
    this.scope = scope;
    this.#schema = schema;
    this.#definitionAdapter = tree && new DefinitionAdapter(tree, scope);
  }

  /** Returns only the options for parsing and display. Rules would hide the schema's messages. */
  optionsAt(node: FormNode): StateOptions | undefined {
    const all: (StateOptions & { hint?: string }) | undefined =
      this.#definitionAdapter?.optionsAt(node);
    if (!all) return { mapping: mappingWith(null) };
    const { label, hint, parseItem, choices, type, showsRequired, mapping } = all;
    const { required, schemaInfo } = this.tree!.at(node)!.shape.options;
    const storesEmptyText = required && schemaInfo?.allowsEmptyText && !schemaInfo.nullable;
    const options = {
      label,
      hint,
      parseItem,
      choices,
      type: lenientType(type),
      showsRequired: showsRequired && !storesEmptyText,
      mapping: storesEmptyText ? { ...mapping, empty: '' } : mapping,
    };
    return Object.fromEntries(Object.entries(options).filter(([, value]) => value));
  }

  rules(): Rule[] {
    return [this.#rule];
  }

  validate(values: Container): Failures {
    const result = this.#schema['~standard'].validate(snapshot(values));
    return andThen(result, (answer) =>
      answer.issues ? toFailures(answer.issues) : this.#coercionFailures(values, answer.value),
    );
  }

  readonly #rule = schemaRule(this);

  /** Reports `required` for each empty field that the schema has coerced into a value. */
  #coercionFailures(given: Container, output: unknown): RuleFailure[] {
    const nodes = [...this.scope.members.all].flatMap(({ node }) => node ?? []);
    const coerced = nodes.filter((node) => {
      const { keys } = node;
      const value = getAt(given, keys);
      if (!isCoerced(value, getAt(output, keys))) return false;
      return value !== null || !this.tree?.at(node)?.shape.options.schemaInfo?.nullable;
    });
    return coerced.map(({ path }) => toRuleFailure({ code: 'required' }, [path]));
  }
}
