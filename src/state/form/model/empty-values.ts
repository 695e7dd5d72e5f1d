// An empty field could mean a missing key, null, '', false or an empty list. This file tries each
// candidate until the schema accepts one.
import { ChoiceDefinition } from '../../../model/choice.js';
import { sameData, setAt, snapshot } from '../../../model/data.js';
import type { Definition } from '../../../model/definition.js';
import { ListDefinition } from '../../../model/list.js';
import { isEmpty, ObjectDefinition } from '../../../model/object.js';
import {
  formatPath,
  getAt,
  isContainer,
  isMissing,
  isSafePath,
  parsePath,
  type Container,
  type Key,
} from '../../../model/path.js';
import { andThen, type RuleFailure } from '../../../rules/rule.js';
import type { FieldState } from '../../field/field-state.js';
import type { FormScope } from '../form-scope.js';
import type { FormNode } from '../node.js';
import type { FormRule, Write } from '../plugin.js';
import type { Baseline } from '../record/baseline.js';
import { isHidden } from '../values.js';
import type { ModelTree } from './model-tree.js';
import type { Failures } from './nested-rules.js';

export interface SchemaValidator {
  readonly scope: FormScope;
  readonly tree?: ModelTree;
  /** An empty text field may be `''` where the schema requires its key. */
  readonly allowsEmptyText: boolean;
  validate(values: Container): Failures;
}

export interface TrialResult {
  failures: RuleFailure[];
  fills: Write[];
}

interface EmptyPart {
  keys: readonly Key[];
  original: unknown;
  /** The candidates left to try. If none passes, the last stays and its message shows. */
  untried: unknown[];
}

const isText = ({ spec: { type }, typedValue }: FieldState): boolean =>
  !type.typed && !type.canonical && typedValue === null;

/**
 * Whether a value that counts as empty is an answer all the same. It is if its field shows it, or if
 * it is a `false` that was loaded or chosen, and not merely a box that nobody has ticked.
 */
function isAnswered(node: FormNode, baseline: Baseline): boolean {
  const field = node.members[0]?.field;
  if (field?.reading.value && field.options.mapping) return true;
  if (node.value !== false || !field?.options.mapping) return false;
  return baseline.valueAt(node) === false || !!field.options.mapping.storesFalse;
}

/** Whether the user has picked a variant in place of a stored value, and has yet to fill it in. */
const isPickedVariant = (node: FormNode, baseline: Baseline, tree?: ModelTree): boolean =>
  baseline.edited.has(node) &&
  isContainer(node.value) &&
  tree?.at(node)?.kind === 'union' &&
  !isEmpty(baseline.deepValueAt(node));

class EmptyValueTrials {
  readonly #validator: SchemaValidator;
  readonly #emptyParts = new Map<string, EmptyPart>();
  #values: Container;

  constructor(validator: SchemaValidator, values: Container) {
    this.#validator = validator;
    this.#values = values;
  }

  /** The recursion ends because only parts on the page are tried, and each candidate only once. */
  run(): TrialResult | PromiseLike<TrialResult> {
    return andThen(this.#validator.validate(this.#values), (failures) =>
      this.#tryNextValues(failures) ? this.run() : { failures, fills: this.#fills },
    );
  }

  get #fills(): Write[] {
    const all = [...this.#emptyParts.values()].map(({ keys, original }) => ({
      keys,
      original,
      now: getAt(this.#values, keys),
    }));
    const { record } = this.#validator.scope;
    return all
      .filter(({ original, now }) => !sameData(original, now))
      .filter(({ keys }) => !isHidden(record.root.at(keys), record))
      .map(({ keys, now }) => [keys, snapshot(now)]);
  }

  /**
   * For each failure, tries the next candidate of the outermost empty part on its path. Returns
   * false if no candidate is left.
   */
  #tryNextValues(failures: readonly RuleFailure[]): boolean {
    const due = new Set<EmptyPart>();
    for (const { paths } of failures) {
      const keys = parsePath(paths![0]!);
      const around = isSafePath(keys) ? keys.map((_, at) => keys.slice(0, at + 1)) : [];
      const part = around
        .map((each) => this.#emptyPartAt(each))
        .find((each) => each?.untried.length);
      if (part) due.add(part);
    }
    if (due.size > 0) this.#values = snapshot(this.#values) as Container;
    for (const { keys, untried } of due) setAt(this.#values, keys, untried.shift());
    return due.size > 0;
  }

  #emptyPartAt(keys: readonly Key[]): EmptyPart | undefined {
    const path = formatPath(keys);
    const original = getAt(this.#values, keys);
    if (!isEmpty(original)) return undefined;
    if (!this.#emptyParts.has(path)) {
      const all = this.#candidatesAt(keys, original);
      const others = all.filter((each) => each !== original);
      const endsAsItWas = others.length > 0 && all.at(-1) === original;
      this.#emptyParts.set(path, {
        keys,
        original,
        untried: endsAsItWas ? [...others, original] : others,
      });
    }
    return this.#emptyParts.get(path);
  }

  #candidatesAt(keys: readonly Key[], value: unknown): unknown[] {
    const { scope, tree } = this.#validator;
    const { root, baseline, isBound } = scope.record;
    const node = root.at(keys);
    const isMeant = (each: FormNode): boolean =>
      isAnswered(each, baseline) || isPickedVariant(each, baseline, tree);
    if (isBound && node.descendants().some(isMeant)) return [];
    const field = node.members[0]?.field;
    const { shape, isRendered } = tree?.at(node) ?? {};
    const isOnPage = node.fieldCount > 0 || isRendered;
    if (!isOnPage) return !shape && value === null ? [undefined] : [];
    const { schemaInfo, required } = shape?.options ?? {};
    const isRow = typeof keys.at(-1) === 'number' && required !== false;
    const asNull = !shape || schemaInfo?.nullable ? [null] : [];
    const absent = isRow ? [] : [...asNull, ...(required ? [] : [undefined])];

    const isTuple = !!schemaInfo?.tupleItems;
    if (
      !isTuple &&
      (shape instanceof ListDefinition || Array.isArray(value ?? field?.typedValue))
    ) {
      // A list that the baseline already has stays a list when it is empty.
      return isMissing(baseline.valueAt(node)) ? [...absent, value ?? []] : [value ?? []];
    }
    if (isTuple || shape instanceof ObjectDefinition || (!shape && !field)) {
      const blank = isTuple ? [] : {};
      return [...absent, isContainer(value) ? value : blank];
    }
    if (field?.typedValue === false) return [...absent, false];
    if (required && shape instanceof ChoiceDefinition && shape.values.length === 1) {
      return [...shape.values];
    }
    return this.#scalarCandidates(field, shape, isRow ? [] : [...asNull, undefined]);
  }

  #scalarCandidates(
    field: FieldState | undefined,
    shape: Definition | undefined,
    absent: unknown[],
  ): unknown[] {
    const mayBeBlank =
      this.#validator.allowsEmptyText && !!field && shape?.options.required !== false;
    if (!mayBeBlank) return absent;
    if (isText(field)) return [...absent, ''];
    return shape && !shape.options.schemaInfo?.allowsEmptyText ? absent : ['', ...absent];
  }
}

/**
 * Returns a rule that validates the values, using for each empty part an empty value that the
 * schema accepts.
 */
export function schemaRule(validator: SchemaValidator): FormRule {
  let emptyValues: readonly Write[] = [];
  return {
    reportsPerPath: true,
    emptyValues: () => emptyValues,
    check: (data, context) =>
      andThen(
        new EmptyValueTrials(validator, validator.scope.allValues(data)).run(),
        ({ failures, fills }) => {
          if (!context.signal.aborted) emptyValues = fills;
          return failures;
        },
      ),
  };
}
