// Tells apart the fields that share a label, as in "Street, Billing" or "Item, Row 2".
import { append } from '../../append.js';
import { liveFieldOf } from '../../field/live-field.js';
import type { FieldState } from '../../state/field/field-state.js';
import type { FormScope } from '../../state/form/form-scope.js';
import type { FormNode, Member } from '../../state/form/node.js';
import { stepOf } from '../steps/step-of.js';
import { fieldLabel, legendsAround } from './label-of.js';

/** A legend, the name of a step, or the number of a row, from 1. */
export type Qualifier = string | number;

/** Returns the numbers of the rows that are or hold this node, the outermost first. */
export const rowNumbersOf = (node?: FormNode): number[] =>
  node?.keys.filter((key) => typeof key === 'number').map((index) => index + 1) ?? [];

/** Returns the ways to qualify a member's label, the shortest first. */
function candidatesFor({ field, node }: Member, label: string): Qualifier[][] {
  const { host } = liveFieldOf(field);
  const legends = legendsAround(host).filter((legend) => legend !== label);
  const nearest = legends.slice(0, 1);
  const rows = rowNumbersOf(node);
  const step = [stepOf(host)?.dataset.step ?? []].flat();
  const all = [...legends.toReversed(), ...rows];
  return [[], nearest, rows, [...nearest, ...rows], all, step, [...step, ...all]];
}

/** Returns for each field the least that tells it from the other members with its label. */
export function qualifiersOf(members: readonly Member[]): Map<FieldState, Qualifier[]> {
  const byLabel = new Map<string, Member[]>();
  for (const member of members) append(byLabel, fieldLabel(member.field), member);
  const qualifiers = new Map<FieldState, Qualifier[]>();
  for (const [label, sharing] of byLabel) {
    const candidates = sharing.map((each) =>
      sharing.length > 1 ? candidatesFor(each, label) : [[]],
    );
    const distinctCounts = candidates[0]!.map(
      (_, at) => new Set(candidates.map((each) => JSON.stringify(each[at]))).size,
    );
    const best = distinctCounts.indexOf(Math.max(...distinctCounts));
    sharing.forEach(({ field }, at) => qualifiers.set(field, candidates[at]![best]!));
  }
  return qualifiers;
}

export const joinQualifiers = (qualifiers: readonly Qualifier[], scope: FormScope): string =>
  qualifiers
    .map((each) => (typeof each === 'number' ? scope.translate('ui.row', { row: each }) : each))
    .filter(Boolean)
    .join(', ');

export const qualifiedLabel = (
  field: FieldState,
  qualifiers: readonly Qualifier[] | undefined,
  scope: FormScope,
): string => joinQualifiers([fieldLabel(field), ...(qualifiers ?? [])], scope);
