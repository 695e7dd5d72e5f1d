import { append } from '../../append.js';
import type { Problem, ProblemAtPath } from '../../messages/problem.js';
import { canonicalPath, parsePath } from '../../model/path.js';
import type { FieldState } from '../field/field-state.js';
import { NONE } from '../field/status.js';
import type { FormNode } from './node.js';
import type { FormRecord } from './record/record.js';
import { isHidden } from './values.js';

interface AssignedProblems {
  problems: readonly Problem[];
  byField: Map<FieldState, Problem[]>;
  withoutField: ProblemAtPath[];
}

const sameProblems = (a: readonly Problem[], b: readonly Problem[]): boolean =>
  a.length === b.length && a.every((problem, at) => problem === b[at]);

/** Assigns the problems of rules that span fields to the fields that the problems name. */
export class CrossFieldErrors {
  readonly #record: FormRecord;
  readonly #bySource = new Map<unknown, AssignedProblems>();
  #withoutField?: readonly ProblemAtPath[];

  constructor(record: FormRecord) {
    this.#record = record;
  }

  /** The problems of the form itself, or of a path that has no field. */
  get withoutField(): readonly ProblemAtPath[] {
    this.#withoutField ??= [...this.#bySource.values()]
      .flatMap(({ withoutField }) => withoutField)
      .filter(({ path }) => !isHidden(this.#nearestNode(path), this.#record));
    return this.#withoutField;
  }

  /** Clears the cache of `withoutField`, which leaves out the problems of hidden parts. */
  visibilityChanged(): void {
    this.#withoutField = undefined;
  }

  /** Replaces the problems from one source: a form rule, or a field's rules. */
  set(source: unknown, problems: readonly Problem[]): void {
    const old = this.#bySource.get(source)?.problems ?? NONE;
    if (!sameProblems(problems, old)) this.#replace(source, problems);
  }

  /** Assigns every problem again, after fields have come or gone. */
  reassign(): void {
    for (const [source, { problems }] of [...this.#bySource]) this.#replace(source, problems);
  }

  /**
   * Returns the nearest node to a path. If a field holds the path as part of its value, as a
   * checkbox group holds `tags[1]`, returns that field's node.
   */
  #nearestNode(path: string): FormNode {
    const [node] = this.#record.root.nearest(parsePath(path));
    return node.selfAndAncestors.find(({ members }) => members.length > 0) ?? node;
  }

  #replace(source: unknown, problems: readonly Problem[]): void {
    const old = this.#bySource.get(source);
    const now = this.#assignToFields(source, problems);
    if (problems.length > 0) this.#bySource.set(source, now);
    else this.#bySource.delete(source);
    if (now.withoutField.length > 0 || old?.withoutField.length) this.#withoutField = undefined;
    const affected = new Set([...(old?.byField.keys() ?? NONE), ...now.byField.keys()]);
    for (const field of affected) field.setExternalErrors(source, now.byField.get(field));
  }

  #assignToFields(source: unknown, problems: readonly Problem[]): AssignedProblems {
    const byField = new Map<FieldState, Problem[]>();
    const withoutField: ProblemAtPath[] = [];
    for (const problem of problems) {
      for (const path of problem.paths?.length ? problem.paths : ['']) {
        const fields = this.#nearestNode(path).members.map(({ field }) => field);
        if (fields.length === 0) {
          withoutField.push({
            problem: problem,
            path: canonicalPath(path),
            wording: problem.wording,
          });
        }
        for (const field of fields.filter((each) => each !== source)) {
          append(byField, field, problem);
        }
      }
    }
    return { problems, byField, withoutField };
  }
}
