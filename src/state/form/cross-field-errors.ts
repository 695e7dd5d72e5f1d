import { append } from '../../append.js';
import type { Problem, ProblemAtPath } from '../../messages/problem.js';
import { canonicalPath, parsePath } from '../../model/path.js';
import type { FieldState } from '../field/field-state.js';
import { NONE } from '../field/status.js';
import type { FormNode } from './node.js';
import type { FormRecord } from './record/record.js';
import { isHidden } from './values.js';

interface Placement {
  findings: readonly Problem[];
  byField: Map<FieldState, Problem[]>;
  unplaced: ProblemAtPath[];
}

const sameFindings = (a: readonly Problem[], b: readonly Problem[]): boolean =>
  a.length === b.length && a.every((finding, at) => finding === b[at]);

/** Puts the findings of rules that span fields onto the fields that they name. */
export class CrossFieldErrors {
  readonly #record: FormRecord;
  readonly #bySource = new Map<unknown, Placement>();
  #unplaced?: readonly ProblemAtPath[];

  constructor(record: FormRecord) {
    this.#record = record;
  }

  /** The findings about the form itself, or about a path that has no field. */
  get withoutField(): readonly ProblemAtPath[] {
    this.#unplaced ??= [...this.#bySource.values()]
      .flatMap(({ unplaced }) => unplaced)
      .filter(({ path }) => !isHidden(this.#nodeAround(path), this.#record));
    return this.#unplaced;
  }

  /** A part has been hidden or shown. A finding about a hidden part does not count. */
  visibilityChanged(): void {
    this.#unplaced = undefined;
  }

  /** Replaces what one rule, or one field's rules, have found. */
  set(source: unknown, findings: readonly Problem[]): void {
    const old = this.#bySource.get(source)?.findings ?? NONE;
    if (!sameFindings(findings, old)) this.#put(source, findings);
  }

  /** Places everything again, after fields have come or gone. */
  reassign(): void {
    for (const [source, { findings }] of [...this.#bySource]) this.#put(source, findings);
  }

  /** The node at a path or the nearest above it, as a group of checkboxes holds `tags[1]`. */
  #nodeAround(path: string): FormNode {
    const [node] = this.#record.root.nearest(parsePath(path));
    return node.selfAndAncestors.find(({ members }) => members.length > 0) ?? node;
  }

  #put(source: unknown, findings: readonly Problem[]): void {
    const old = this.#bySource.get(source);
    const now = this.#place(source, findings);
    if (findings.length > 0) this.#bySource.set(source, now);
    else this.#bySource.delete(source);
    if (now.unplaced.length > 0 || old?.unplaced.length) this.#unplaced = undefined;
    const affected = new Set([...(old?.byField.keys() ?? NONE), ...now.byField.keys()]);
    for (const field of affected) field.setExternalErrors(source, now.byField.get(field));
  }

  #place(source: unknown, findings: readonly Problem[]): Placement {
    const byField = new Map<FieldState, Problem[]>();
    const unplaced: ProblemAtPath[] = [];
    for (const finding of findings) {
      for (const path of finding.paths?.length ? finding.paths : ['']) {
        const fields = this.#nodeAround(path).members.map(({ field }) => field);
        if (fields.length === 0) {
          unplaced.push({ problem: finding, path: canonicalPath(path), wording: finding.wording });
        }
        for (const field of fields.filter((each) => each !== source)) {
          append(byField, field, finding);
        }
      }
    }
    return { findings, byField, unplaced };
  }
}
