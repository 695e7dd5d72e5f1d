import type { ProblemAtPath } from '../../../messages/problem.js';
import type { Definition } from '../../../model/definition.js';
import { ObjectDefinition } from '../../../model/object.js';
import {
  canonicalPath,
  childPath,
  getAt,
  isMissing,
  isWithin,
  parsePath,
  type Container,
  type Key,
} from '../../../model/path.js';
import { ValidationRun } from '../../../model/validation-run.js';
import type { RuleFailure } from '../../../rules/rule.js';
import type { FormScope } from '../form-scope.js';
import type { FormRule } from '../plugin.js';
import { schemaRule, type SchemaValidator } from './empty-values.js';
import { isReadOnly, type ModelNode, type ModelTree } from './model-tree.js';
import { toFailure } from './nested-rules.js';

/** Validates a JSON Schema part with one rule, since any value in it may affect any other. */
export class JsonSchemaValidator implements SchemaValidator {
  readonly allowsEmptyText = false;
  readonly tree: ModelTree;
  readonly scope: FormScope;
  readonly #keys: readonly Key[];
  readonly #schema: Definition;
  /** The paths whose fields `extend` has replaced. */
  readonly #replacedPaths: string[] = [];

  constructor({ definition, node }: ModelNode, tree: ModelTree, scope: FormScope) {
    this.tree = tree;
    this.scope = scope;
    this.#keys = node.keys;
    this.#schema = definition;
    if (!(definition instanceof ObjectDefinition)) return;
    for (const [key, field] of Object.entries(definition.fields)) {
      if (!field.options.schemaInfo) this.#replacedPaths.push(childPath(node.path, key));
    }
  }

  readonly rule: FormRule = schemaRule(this);

  validate(values: Container): RuleFailure[] {
    const run = new ValidationRun(this.scope.locale, [...this.#keys]);
    run.prefersVariant = (path, variant) => {
      const found = this.tree.atKeys(parsePath(path));
      return !!found?.isRendered && !!found.shape.options.schemaInfo?.subschemas?.has(variant);
    };
    this.#schema.read(getAt(values, this.#keys), run);
    const fixable = run.problems.filter(({ path }) => this.#isFixableByUser(path));
    return fixable.map((each) => toFailure(this.#asUserSeesIt(each, values)));
  }

  /**
   * False for a read-only or replaced path. What the user cannot change must not block the form.
   */
  #isFixableByUser(path: string): boolean {
    if (this.#replacedPaths.some((each) => isWithin(path, each))) return false;
    const node = this.scope.record.root.at(parsePath(path));
    return (
      !node.members.some(({ field }) => field.options.readOnly) && !isReadOnly(node, this.tree)
    );
  }

  /** Turns a type problem into `required` if the value is missing or its box is unchecked. */
  #asUserSeesIt(found: ProblemAtPath, values: Container): ProblemAtPath {
    const path = canonicalPath(found.path);
    const value = getAt(values, parsePath(path));
    if (found.problem.code !== 'type') return { ...found, path };
    if (isMissing(value)) return { ...found, path, problem: { code: 'required' } };
    const isUnchecked = this.scope.members.at(path)[0]?.field.typedValue === false;
    return {
      ...found,
      path,
      problem: isUnchecked ? { code: 'required', key: 'required.tick' } : found.problem,
    };
  }
}
