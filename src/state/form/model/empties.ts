// An empty field could be a missing key, null, '', false or no items. The schema's verdict decides.
import { ChoiceDefinition } from '../../../model/choice.js';
import { sameData, setAt, snapshot } from '../../../model/data.js';
import type { Definition } from '../../../model/definition.js';
import { ListDefinition } from '../../../model/list.js';
import { isEmpty, ObjectDefinition } from '../../../model/object.js';
import {
  formatPath,
  getAt,
  isHolder,
  isMissing,
  isSafe,
  parsePath,
  type Holder,
  type Key,
} from '../../../model/path.js';
import { andThen, type RuleFailure } from '../../../rules/rule.js';
import type { FieldState } from '../../field/field-state.js';
import type { FormScope } from '../form-scope.js';
import type { FormRule, Write } from '../plugin.js';
import { isHidden } from '../values.js';
import type { ModelTree } from './model-tree.js';
import type { Failures } from './nested-rules.js';

export interface Judge {
  readonly scope: FormScope;
  readonly tree?: ModelTree;
  /** An empty text field may be `''` where the schema requires its key. */
  readonly takesBlankText: boolean;
  verdictOn(values: Holder): Failures;
}

export interface Settled {
  failures: RuleFailure[];
  fills: Write[];
}

interface Spot {
  keys: readonly Key[];
  original: unknown;
  /** The last one stays if none passes, so its message is the one that shows. */
  untried: unknown[];
}

const isText = ({ spec: { type }, typed }: FieldState): boolean =>
  !type.typed && !type.canonical && typed === null;

class Trials {
  readonly #judge: Judge;
  readonly #spots = new Map<string, Spot>();
  #values: Holder;

  constructor(judge: Judge, values: Holder) {
    this.#judge = judge;
    this.#values = values;
  }

  /** It ends because only what is on the page is tried, and each of its empty values only once. */
  run(): Settled | PromiseLike<Settled> {
    return andThen(this.#judge.verdictOn(this.#values), (failures) =>
      this.#tryOthers(failures) ? this.run() : { failures, fills: this.#fills },
    );
  }

  get #fills(): Write[] {
    const all = [...this.#spots.values()].map(({ keys, original }) => ({
      keys,
      original,
      now: getAt(this.#values, keys),
    }));
    const { record } = this.#judge.scope;
    return all
      .filter(({ original, now }) => !sameData(original, now))
      .filter(({ keys }) => !isHidden(record.root.at(keys), record))
      .map(({ keys, now }) => [keys, snapshot(now)]);
  }

  /** Moves the outermost empty part around each failure on to its next value. */
  #tryOthers(failures: readonly RuleFailure[]): boolean {
    const due = new Set<Spot>();
    for (const { paths } of failures) {
      const keys = parsePath(paths![0]!);
      const around = isSafe(keys) ? keys.map((_, at) => keys.slice(0, at + 1)) : [];
      const spot = around.map((each) => this.#spotAt(each)).find((each) => each?.untried.length);
      if (spot) due.add(spot);
    }
    if (due.size > 0) this.#values = snapshot(this.#values) as Holder;
    for (const { keys, untried } of due) setAt(this.#values, keys, untried.shift());
    return due.size > 0;
  }

  #spotAt(keys: readonly Key[]): Spot | undefined {
    const path = formatPath(keys);
    const original = getAt(this.#values, keys);
    if (!isEmpty(original)) return undefined;
    if (!this.#spots.has(path)) {
      const all = this.#emptiesAt(keys, original);
      const others = all.filter((each) => each !== original);
      const endsAsItWas = others.length > 0 && all.at(-1) === original;
      this.#spots.set(path, {
        keys,
        original,
        untried: endsAsItWas ? [...others, original] : others,
      });
    }
    return this.#spots.get(path);
  }

  #emptiesAt(keys: readonly Key[], value: unknown): unknown[] {
    const { scope, tree } = this.#judge;
    const { root, baseline } = scope.record;
    const node = root.at(keys);
    const field = node.members[0]?.field;
    const { shape, isDrawn } = tree?.at(node) ?? {};
    const isOnPage = node.fieldCount > 0 || isDrawn;
    if (!isOnPage) return !shape && value === null ? [undefined] : [];
    const { exact, required } = shape?.options ?? {};
    const isRow = typeof keys.at(-1) === 'number' && required !== false;
    const asNull = !shape || exact?.nullable ? [null] : [];
    const absent = isRow ? [] : [...asNull, ...(required ? [] : [undefined])];

    const isTuple = !!exact?.places;
    if (!isTuple && (shape instanceof ListDefinition || Array.isArray(value ?? field?.typed))) {
      // A list that came with no items is not the person's to drop.
      return isMissing(baseline.valueAt(node)) ? [...absent, value ?? []] : [value ?? []];
    }
    if (isTuple || shape instanceof ObjectDefinition || (!shape && !field)) {
      const blank = isTuple ? [] : {};
      return [...absent, isHolder(value) ? value : blank];
    }
    if (field?.typed === false) return [...absent, false];
    if (required && shape instanceof ChoiceDefinition && shape.values.length === 1) {
      return [...shape.values];
    }
    return this.#emptiesOfValue(field, shape, isRow ? [] : [...asNull, undefined]);
  }

  #emptiesOfValue(
    field: FieldState | undefined,
    shape: Definition | undefined,
    absent: unknown[],
  ): unknown[] {
    const mayBeBlank = this.#judge.takesBlankText && !!field && shape?.options.required !== false;
    if (!mayBeBlank) return absent;
    if (isText(field)) return [...absent, ''];
    return shape && !shape.options.exact?.takesBlank ? absent : ['', ...absent];
  }
}

/** A rule that judges the values with each empty part as whichever empty value the schema takes. */
export function ruleFor(judge: Judge): FormRule {
  let emptyValues: readonly Write[] = [];
  return {
    isItemised: true,
    emptyValues: () => emptyValues,
    check: (data, context) =>
      andThen(new Trials(judge, judge.scope.allValues(data)).run(), ({ failures, fills }) => {
        if (!context.signal.aborted) emptyValues = fills;
        return failures;
      }),
  };
}
