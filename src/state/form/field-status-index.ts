import type { FieldError } from '../../messages/problem.js';
import { NONE, type FieldStatus } from '../field/status.js';
import type { Member } from './node.js';

const errorsOf = (status?: FieldStatus): readonly FieldError[] => status?.errors ?? NONE;

const shownErrorsOf = (status?: FieldStatus): readonly FieldError[] =>
  status?.shown ? status.errors : NONE;

function toggleMember(set: Set<Member>, member: Member, isIn?: boolean): void {
  if (isIn) set.add(member);
  else set.delete(member);
}

/** The fields in each state. It is updated field by field, so a keystroke never walks the form. */
export class FieldStatusIndex {
  readonly invalid = new Set<Member>();
  /** The invalid fields that have an error other than a server's. */
  readonly invalidLocally = new Set<Member>();
  /** The fields that fail one of their own constraints or rules. */
  readonly failing = new Set<Member>();
  readonly shown = new Set<Member>();
  readonly warning = new Set<Member>();
  readonly pending = new Set<Member>();
  readonly dirty = new Set<Member>();
  /** These counters go up whenever the errors, or the shown errors, change. */
  errorsRevision = 0;
  shownRevision = 0;

  /** Records a field's new status, which is undefined when the field leaves the form. */
  update(member: Member, now?: FieldStatus): void {
    const before = member.status;
    member.status = now;
    toggleMember(this.invalid, member, errorsOf(now).length > 0);
    toggleMember(
      this.invalidLocally,
      member,
      now?.failing || errorsOf(now).some(({ code }) => code !== 'server'),
    );
    toggleMember(this.failing, member, now?.failing);
    toggleMember(this.shown, member, shownErrorsOf(now).length > 0);
    toggleMember(this.warning, member, !!now?.warnings.length);
    toggleMember(this.pending, member, now?.pending);
    toggleMember(this.dirty, member, now?.dirty && !member.field.isDisabled);
    if (errorsOf(before) !== errorsOf(now)) this.errorsRevision++;
    if (shownErrorsOf(before) !== shownErrorsOf(now)) this.shownRevision++;
  }
}
