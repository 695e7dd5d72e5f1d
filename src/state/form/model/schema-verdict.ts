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
  type Holder,
  type Key,
} from '../../../model/path.js';
import { Run } from '../../../model/run.js';
import type { RuleFailure } from '../../../rules/rule.js';
import type { FormScope } from '../form-scope.js';
import type { FormRule } from '../plugin.js';
import { ruleFor, type Judge } from './empties.js';
import { isReadOnly, type ModelNode, type ModelTree } from './model-tree.js';
import { toFailure } from './nested-rules.js';

/** One rule for all of a part that JSON Schema describes, since any value may bear on any other. */
export class SchemaVerdict implements Judge {
  readonly takesBlankText = false;
  readonly tree: ModelTree;
  readonly scope: FormScope;
  readonly #keys: readonly Key[];
  readonly #schema: Definition;
  /** The paths whose fields `extend` has replaced. */
  readonly #replaced: string[] = [];

  constructor({ definition, node }: ModelNode, tree: ModelTree, scope: FormScope) {
    this.tree = tree;
    this.scope = scope;
    this.#keys = node.keys;
    this.#schema = definition;
    if (!(definition instanceof ObjectDefinition)) return;
    for (const [key, field] of Object.entries(definition.fields)) {
      if (!field.options.exact) this.#replaced.push(childPath(node.path, key));
    }
  }

  readonly rule: FormRule = ruleFor(this);

  verdictOn(values: Holder): RuleFailure[] {
    const run = new Run(this.scope.locale, [...this.#keys]);
    run.prefers = (path, variant) => {
      const found = this.tree.atKeys(parsePath(path));
      return !!found?.isDrawn && !!found.shape.options.exact?.parts?.has(variant);
    };
    this.#schema.read(getAt(values, this.#keys), run);
    const mendable = run.found.filter(({ path }) => this.#isMendable(path));
    return mendable.map((each) => toFailure(this.#asSeen(each, values)));
  }

  /** As with any read-only field, what the person cannot change does not hold the form back. */
  #isMendable(path: string): boolean {
    if (this.#replaced.some((each) => isWithin(path, each))) return false;
    const node = this.scope.record.root.at(parsePath(path));
    return (
      !node.members.some(({ field }) => field.options.readOnly) && !isReadOnly(node, this.tree)
    );
  }

  /** To the person, a value that is null or false has not been given. */
  #asSeen(found: ProblemAtPath, values: Holder): ProblemAtPath {
    const path = canonicalPath(found.path);
    const value = getAt(values, parsePath(path));
    if (found.problem.code !== 'type') return { ...found, path };
    if (isMissing(value)) return { ...found, path, problem: { code: 'required' } };
    const isUnticked = this.scope.members.at(path)[0]?.field.typed === false;
    return {
      ...found,
      path,
      problem: isUnticked ? { code: 'required', key: 'required.tick' } : found.problem,
    };
  }
}
