import type { Definition } from '../../../model/definition.js';
import { ObjectDefinition } from '../../../model/object.js';
import {
  canonicalPath,
  childPath,
  formatPath,
  getAt,
  isMissing,
  isWithin,
  parsePath,
  type Holder,
  type Key,
} from '../../../model/path.js';
import { Run, type Found } from '../../../model/run.js';
import { type RuleFailure } from '../../../rules/rule.js';
import type { FormRule } from '../plugin.js';
import { ruleFor, type Judge } from './empties.js';
import type { ModelHost } from './form-model.js';
import { locate } from './locate.js';
import { toFailure } from './nested-rules.js';

/** One rule for all of a part that JSON Schema describes, since any value may bear on any other. */
export class SchemaVerdict implements Judge {
  readonly takesBlankText = false;
  readonly host: ModelHost;
  readonly #root: Definition;
  readonly #keys: readonly Key[];
  readonly #schema: Definition;
  /** The paths whose fields `extend` has replaced. */
  readonly #replaced: string[] = [];

  constructor(root: Definition, definition: Definition, keys: readonly Key[], host: ModelHost) {
    this.host = host;
    this.#root = root;
    this.#keys = keys;
    this.#schema = definition;
    if (!(definition instanceof ObjectDefinition)) return;
    for (const [key, field] of Object.entries(definition.fields)) {
      if (!field.options.exact) this.#replaced.push(childPath(formatPath(keys), key));
    }
  }

  readonly rule: FormRule = ruleFor(this);

  shapeAt(keys: readonly Key[]): Definition | undefined {
    return locate(this.#root, keys, this.host).shape;
  }

  verdictOn(values: Holder): RuleFailure[] {
    const run = new Run(this.host.scope.locale, [...this.#keys]);
    run.prefers = (path, variant) =>
      !!this.host.drawn.get(canonicalPath(path))?.options.exact?.parts?.has(variant);
    this.#schema.read(getAt(values, this.#keys), run);
    const mendable = run.found.filter(({ path }) => this.#isMendable(path));
    return mendable.map((each) => toFailure(this.#asSeen(each, values)));
  }

  /** As with any read-only field, what the person cannot change does not hold the form back. */
  #isMendable(path: string): boolean {
    if (this.#replaced.some((each) => isWithin(path, each))) return false;
    const isBarred = this.host.scope.members.at(path).some(({ field }) => field.options.readOnly);
    return !isBarred && !locate(this.#root, parsePath(path), this.host).isReadOnly;
  }

  /** To the person, a value that is null or false has not been given. */
  #asSeen(found: Found, values: Holder): Found {
    const path = canonicalPath(found.path);
    const value = getAt(values, parsePath(path));
    if (found.problem.code !== 'type') return { ...found, path };
    if (isMissing(value)) return { ...found, path, problem: { code: 'required' } };
    const isUnticked = this.host.scope.members.at(path)[0]?.field.typed === false;
    return {
      ...found,
      path,
      problem: isUnticked ? { code: 'required', key: 'required.tick' } : found.problem,
    };
  }
}
