import { append } from '../../append.js';
import type { FieldError, Problem } from '../../messages/problem.js';
import { formatPath, type Key } from '../../model/path.js';
import { FieldMatcher } from '../../server/field-matcher.js';
import { readServerErrors } from '../../server/replies.js';
import type { ServerError } from '../../server/replies/error-collector.js';
import { withoutPasswords } from '../../server/redact-passwords.js';
import { NONE, reuseIfEqual } from '../field/status.js';
import type { FormScope } from './form-scope.js';
import type { FormNode, Member } from './node.js';
import type { FormPlugin } from './plugin.js';
import type { Save, SentField } from './save.js';

/** The nearest existing node to a path, and the remaining keys of that path. */
type NodeAndRest = readonly [node: FormNode, rest: readonly Key[]];

/** Where an error shows: on fields, or else at a location. An outdated error has neither. */
interface ErrorTarget {
  members: readonly Member[];
  location?: NodeAndRest;
}

type NamedField = Pick<SentField, 'member' | 'keys' | 'text' | 'value'> &
  Partial<Pick<SentField, 'isWithheld'>>;

interface UnmatchedError {
  location: NodeAndRest;
  message: string;
}

const holdsPassword = ({ member: { field } }: NamedField): boolean =>
  field.options.type === 'password' || !!field.owner.control.isPassword;

/** Returns the ways in which a reply may spell a field's value when it sends the value back. */
function spellingsOf({ member, text, value }: NamedField): string[] {
  const items = [value].flat().filter((each) => typeof each !== 'object' && each !== undefined);
  const texts = [text, member.field.entry.text, ...items.map(String)];
  return texts.flatMap((each) => [each, each.trim(), each.trim().toLowerCase()]);
}

function editableTarget(members: readonly Member[], location: NodeAndRest): ErrorTarget {
  const editable = members.filter(({ field }) => !field.status.barred);
  return editable.length > 0 ? { members: editable } : { members: NONE, location };
}

/** Shows the errors of a server's reply on the form's fields. */
export class ServerErrors implements FormPlugin {
  /** The errors that match no field. They show but do not block, since no edit could clear them. */
  unmatchedErrors: readonly FieldError[] = NONE;
  /** Whether server errors block a submit. They do until a value or a row changes. */
  blocks = false;
  readonly #scope: FormScope;
  #unmatched: readonly UnmatchedError[] = NONE;
  #rowsRevision = 0;

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  /** Replaces the current server errors with those in `body`. */
  set(body: unknown): void {
    const { members, record } = this.#scope;
    const fields = [...members.all].map((member) => ({
      member,
      keys: member.node?.keys ?? NONE,
      text: member.field.reading.value,
      value: member.field.typedValue,
    }));
    this.blocks = true;
    this.#show(body, fields, (found, keys) =>
      editableTarget(
        found.map(({ member }) => member),
        record.root.nearest(found[0]?.keys ?? keys),
      ),
    );
  }

  /**
   * Shows why a save failed. Errors for fields that were edited since are dropped. If no error is
   * left, a general message shows.
   */
  showSaveFailure(body: unknown, save?: Save): void {
    this.#scope.scheduler.batch(() => {
      this.blocks = !!save?.isCurrent;
      const count = save
        ? this.#show(body, save.fields, (...error) => this.#targetAfterSave(save, ...error))
        : 0;
      if (count > 0) return;
      const message = this.#scope.translate('custom.unsaved');
      this.#setUnmatched([{ location: [this.#scope.record.root, NONE], message }]);
    });
  }

  /** Moves unmatched errors to these fields, which a form has drawn in order to show them. */
  moveTo(members: readonly Member[]): void {
    const editable = members.filter(({ field }) => !field.status.barred);
    const matcher = new FieldMatcher(
      editable.map((member) => ({ member, keys: member.node?.keys ?? NONE })),
    );
    const byMember = new Map<Member, Problem[]>();
    const staying = this.#unmatched.filter(({ location: [node, rest], message }) => {
      const found = matcher.nearestFields([...node.keys, ...rest]);
      for (const { member } of found) append(byMember, member, { code: 'server', message });
      return found.length === 0;
    });
    this.#setUnmatched(staying);
    for (const [{ field }, problems] of byMember) field.setExternalErrors('server', problems);
  }

  valueChanged({ node }: Member): void {
    if (this.#unmatched.length > 0) {
      this.#setUnmatched(this.#unmatched.filter(({ location }) => location[0] !== node));
    }
    this.#stopBlocking();
  }

  recordChanged(): void {
    if (this.#rowsRevision === this.#scope.record.rowsRevision) return;
    this.#setUnmatched(this.#unmatched);
    this.#stopBlocking();
  }

  /** Drops the errors that match no field. */
  reset(): void {
    this.#setUnmatched(NONE);
  }

  #stopBlocking(): void {
    if (!this.blocks) return;
    this.blocks = false;
    this.#scope.scheduler.update();
  }

  /** Recomputes the errors' paths, since rows may have moved. Drops the errors of removed rows. */
  #setUnmatched(unmatched: readonly UnmatchedError[]): void {
    this.#rowsRevision = this.#scope.record.rowsRevision;
    this.#unmatched = unmatched.filter(({ location: [node] }) => node.isAttached);
    const errors = this.#unmatched.map(({ location: [node, rest], message }): FieldError => {
      return { path: formatPath([...node.keys, ...rest]), code: 'server', message };
    });
    this.unmatchedErrors = reuseIfEqual(this.unmatchedErrors, errors);
  }

  #targetAfterSave(save: Save, [first]: SentField[], keys: readonly Key[]): ErrorTarget {
    if (!first) return { members: NONE, location: save.nearest(keys) };
    const node = first.node!;
    const unchanged = node.members.filter((member) => save.stillHolds(member, first));
    const hasChanged = node.members.length > 0 && unchanged.length === 0;
    return hasChanged ? { members: NONE } : editableTarget(unchanged, [node, NONE]);
  }

  /** Shows the errors in `body`. Returns the number of fields with errors plus unmatched errors. */
  #show<Field extends NamedField>(
    body: unknown,
    fields: readonly Field[],
    targetOf: (found: Field[], keys: readonly Key[]) => ErrorTarget,
  ): number {
    const matcher = new FieldMatcher(fields);
    const passwords = fields.filter(holdsPassword).map(({ text }) => text);
    const byMember = new Map<Member, Problem[]>();
    const unmatched: UnmatchedError[] = [];
    const seen = new Set<string>();
    const submitted = new Set(fields.flatMap(spellingsOf));
    const wasSubmitted = (keys: readonly Key[], text: string): boolean => {
      if (!text || !submitted.has(text)) return false;
      const found = matcher.nearestFields(keys);
      return found.length === 0 || found.flatMap(spellingsOf).includes(text);
    };
    for (const error of readServerErrors(body, (keys) => !!matcher.fieldsAt(keys), wasSubmitted)) {
      const found = matcher.nearestFields(error.keys, error.tagged);
      const message = withoutPasswords(this.#messageOf(error), passwords);
      const line = `${formatPath(found[0]?.keys ?? error.keys)} ${message}`;
      if (seen.has(line)) continue;
      seen.add(line);
      const { members, location } = targetOf(found, error.keys);
      for (const member of members) append(byMember, member, { code: 'server', message });
      if (location) unmatched.push({ location, message });
    }
    this.#setUnmatched(unmatched);
    // The reply says nothing about a withheld value, so an earlier reply's error stays.
    const withheld = new Set(fields.filter((each) => each.isWithheld).map(({ member }) => member));
    this.#scope.forEachMember((member) => {
      if (!withheld.has(member)) member.field.setExternalErrors('server', byMember.get(member));
    });
    return byMember.size + this.unmatchedErrors.length;
  }

  #messageOf({ keys, message }: ServerError): string {
    return message || this.#scope.translate(keys.length > 0 ? 'custom' : 'custom.unsaved');
  }
}
