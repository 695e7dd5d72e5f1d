// Lists the answers of a form, step by step.
import { append } from '../../append.js';
import { liveFieldOf, type LiveField } from '../../field/live-field.js';
import type { Member } from '../../state/form/node.js';
import {
  qualifiedLabel,
  qualifiersOf,
  rowNumbersOf,
  type Qualifier,
} from '../labels/qualifiers.js';
import type { LiveForm } from '../live-form.js';
import { stepOf } from '../steps/step-of.js';
import { answerText } from './answer-text.js';

export interface Answer {
  field: LiveField;
  /** Tells the field from the others of its step. */
  label: string;
  /** Tells the field from all others, for a user who hears it without the step's heading. */
  fullLabel: string;
  text: string;
}

export interface StepAnswers {
  /** Undefined for the fields that are in no step. */
  step?: HTMLElement;
  answers: Answer[];
}

/** In a step, the list leaves out what comes after it, since the user has not been asked that yet. */
function listedMembers(form: LiveForm, list: Element): Member[] {
  const { members } = form.sync().scope;
  const end = stepOf(list) ? form.scanner.pageOrderOf(list) : Infinity;
  return members.inOrder(members.all).filter(({ field }) => {
    const { host, input } = liveFieldOf(field);
    const isHidden = host.hidden || input.type === 'hidden' || stepOf(host)?.hidden;
    return !field.isDisabled && !isHidden && form.scanner.pageOrderOf(host) < end;
  });
}

/** A field that only one of several rows shows has a label of its own, but still needs its row. */
function withRows({ node }: Member, qualifiers: Qualifier[] = []): Qualifier[] {
  const isAmongRows = node?.selfAndAncestors.some(
    ({ key, parent }) => typeof key === 'number' && parent!.size > 1,
  );
  return isAmongRows && qualifiers.length === 0 ? rowNumbersOf(node) : qualifiers;
}

/** Returns the answers that the element `list` shows. */
export function listAnswers(form: LiveForm, list: Element): StepAnswers[] {
  const { scope } = form.state;
  const members = listedMembers(form, list);
  const inForm = qualifiersOf(members);
  const byStep = new Map<HTMLElement | undefined, Member[]>();
  for (const member of members) append(byStep, stepOf(liveFieldOf(member.field).host), member);

  return Array.from(byStep, ([step, stepMembers]) => {
    const inStep = byStep.size > 1 ? qualifiersOf(stepMembers) : inForm;
    const answers = stepMembers.map((member) => {
      const state = member.field;
      const field = liveFieldOf(state);
      const labelAmong = (qualifiers: typeof inForm): string =>
        qualifiedLabel(state, withRows(member, qualifiers.get(state)), scope);
      const text = answerText(field, scope);
      return { field, label: labelAmong(inStep), fullLabel: labelAmong(inForm), text };
    });
    return { step, answers };
  });
}
