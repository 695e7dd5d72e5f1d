// Finds the values that a background save must not send, because they have an error or may get one.
import type { Condition } from '../../model/condition.js';
import { parsePath } from '../../model/path.js';
import { isError } from '../../rules/rule.js';
import type { RuleCheck } from '../field/rule-check.js';
import type { FormCondition } from './conditions.js';
import { KEYS_SUFFIX, type FormScope } from './form-scope.js';
import { isHiddenByCondition, type FormNode, type Member } from './node.js';
import type { FormRule } from './plugin.js';
import type { Baseline } from './record/baseline.js';
import { isHidden } from './values.js';

/** For each node, the value to send in its place. */
export type WithheldValues = ReadonlyMap<FormNode, unknown>;

/** Returns the paths of the values that a check has refused, or has yet to answer for. */
function pathsInDoubt({ problems, pending, reads, rule }: RuleCheck): string[] {
  const errors = problems.filter(isError);
  if (errors.length === 0 && !pending) return [];
  const named = errors.flatMap(({ paths }) => paths ?? []);
  return (rule as FormRule).reportsPerPath && !pending ? named : [...named, ...reads];
}

function pathsInDoubtOfField({ field }: Member): string[] {
  const checks = field.validation.rules?.checks ?? [];
  return [field.options.equals || [], ...checks.map(pathsInDoubt)].flat();
}

/** A rule of the form that names no value and reads none is about all of them. */
function pathsInDoubtOfForm(check: RuleCheck): string[] {
  const paths = pathsInDoubt(check);
  return paths.length === 0 && (check.pending || check.problems.some(isError)) ? [''] : paths;
}

/** Returns a function that finds the outermost row around a node that the baseline lacks. */
function newRowFinder(baseline: Baseline): (node: FormNode) => FormNode | undefined {
  const savedRows = new Map<FormNode, Set<FormNode>>();
  function isNewRow(row: FormNode): boolean {
    const list = row.parent!;
    if (!Array.isArray(list.value) || (list.lists.length === 0 && !baseline.edited.has(list))) {
      return false;
    }
    if (!savedRows.has(list)) savedRows.set(list, new Set(baseline.rowsAt(list)));
    return !savedRows.get(list)!.has(row);
  }
  return (node) => node.selfAndAncestors.findLast(isNewRow);
}

/**
 * Returns the parts that are hidden only because of a withheld value. The value that is sent in its
 * place may call for them, and leaving them out would delete them on the server.
 */
function hiddenInDoubt(root: FormNode, withheld: readonly FormNode[]): FormNode[] {
  const changed = new Set(
    withheld
      .filter(({ members }) => members.every(({ field }) => field.status.dirty))
      .flatMap((node) => node.descendants()),
  );
  // A set's iterator also visits the sources that are added during the loop.
  function isInDoubt(condition: Condition): boolean {
    const sources = new Set<FormNode | Condition>([condition]);
    for (const source of sources) {
      if (changed.has(source as FormNode)) return true;
      (source as FormCondition).sources?.forEach((each) => sources.add(each));
    }
    return false;
  }
  return (changed.size > 0 ? root.descendants() : []).filter((node) => {
    const controls = [...node.members, ...node.lists];
    const conditions = [
      ...node.selfAndAncestors.map((each) => each.condition),
      ...controls.flatMap((each) => each.conditions),
    ];
    const hiding = conditions.filter((each) => each?.result === false);
    return (
      controls.every(isHiddenByCondition) &&
      hiding.length > 0 &&
      hiding.every((each) => isInDoubt(each!))
    );
  });
}

/**
 * A rule over several values puts all of them in doubt. Sending only some would store a
 * combination that no rule has accepted.
 */
export function withheldValues({ statusIndex, rules, record }: FormScope): WithheldValues {
  const baseline = record.baselines.at(-1)!;
  const members = [...statusIndex.invalid, ...statusIndex.pending];
  const paths = [
    ...members.flatMap(pathsInDoubtOfField),
    ...rules.checks.flatMap(pathsInDoubtOfForm),
  ];
  const nodes = members.flatMap(({ node }) => node ?? []);
  for (const path of new Set(paths)) {
    const isAboutKeys = path.endsWith(KEYS_SUFFIX);
    const node = record.root.at(parsePath(isAboutKeys ? path.slice(0, -1) : path));
    if (isAboutKeys && !baseline.isChanged(node)) continue;
    nodes.push(node.selfAndAncestors.find(({ members }) => members.length > 0) ?? node);
  }

  const newRowAround = newRowFinder(baseline);
  const withheld = new Map<FormNode, unknown>();
  // A part of a new variant has no saved value, but the variant's place has.
  const isReplaced = (node: FormNode): boolean =>
    !Array.isArray(node.value) && baseline.isChanged(node);
  const shown = nodes
    .filter((node) => !isHidden(node, record))
    .map((node) => node.selfAndAncestors.findLast(isReplaced) ?? node);
  for (const node of [...shown, ...hiddenInDoubt(record.root, shown)]) {
    const newRow = newRowAround(node);
    const field = node.members[0]?.field;
    // Without data a field keeps its own baseline, which a reset of the native form changes.
    const hasOwnBaseline = field && !record.isBound && baseline === record.baseline;
    if (!newRow) {
      withheld.set(node, hasOwnBaseline ? field.typedBaseline : baseline.deepValueAt(node));
    } else if (field) {
      withheld.set(node, field.options.mapping && node !== newRow ? undefined : null);
    } else {
      // A group in a new row has no saved value, so the row waits.
      withheld.set(newRow.parent!, baseline.deepValueAt(newRow.parent!));
    }
  }
  return withheld;
}
