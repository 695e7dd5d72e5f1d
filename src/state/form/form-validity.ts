import type { FieldError, ProblemAtPath } from '../../messages/problem.js';
import { formatMessage } from '../../messages/format-message.js';
import { canonicalPath, isWithin } from '../../model/path.js';
import { isError } from '../../rules/rule.js';
import type { FieldState } from '../field/field-state.js';
import { NONE, reuseIfEqual } from '../field/status.js';
import type { FormScope } from './form-scope.js';
import type { Member } from './node.js';
import type { FormPlugin } from './plugin.js';
import type { ServerErrors } from './server-errors.js';

/** An error that the person gets to see, with the field that it is on, if any. */
export interface SummaryItem {
  /** The same object for as long as the error stays. */
  error: FieldError;
  field?: FieldState;
  label?: string;
}

/** The message with the name of its field, for where it stands apart from that. */
export function summaryLine({ error: { message }, label: caption = '' }: SummaryItem): string {
  const label = caption.slice(0, 500).replace(/^[\s*＊]+|[\s*＊:：]+$/g, '');
  return !label || message.startsWith(`${label} `) ? message : `${label}: ${message}`;
}

/** The errors that have no field, and what they were worded from. */
interface OwnErrors {
  errors: readonly FieldError[];
  blocking: boolean;
  withoutField?: readonly ProblemAtPath[];
  unmatchedErrors?: readonly FieldError[];
}

const blocks = ({ problem }: ProblemAtPath): boolean => isError(problem);

/** What is wrong with a form, and which of that shows. */
export class FormValidity implements FormPlugin {
  /** A submit has been tried, so the form's own errors show. */
  revealed = false;
  readonly #scope: FormScope;
  readonly #server: ServerErrors;
  #worded: OwnErrors = { errors: NONE, blocking: false };
  #ownRevision = 0;
  /** Paths with no field whose errors show, since their part of the form has been validated. */
  readonly #revealedPaths = new Set<string>();
  #shownInPart: readonly FieldError[] = NONE;

  constructor(scope: FormScope, server: ServerErrors) {
    this.#scope = scope;
    this.#server = server;
  }

  get invalid(): boolean {
    return this.blockingFields.size > 0 || this.#own().blocking;
  }

  /** The fields that keep the form from being submitted. */
  get blockingFields(): ReadonlySet<Member> {
    const { statusIndex } = this.#scope;
    return this.#server.blocks ? statusIndex.invalid : statusIndex.invalidLocally;
  }

  get hasWarning(): boolean {
    const { statusIndex, crossFieldErrors } = this.#scope;
    return statusIndex.warning.size > 0 || !crossFieldErrors.withoutField.every(blocks);
  }

  /** In page order, the form's own first. */
  get errors(): FieldError[] {
    const { members, statusIndex } = this.#scope;
    const ofFields = members
      .inOrder(statusIndex.invalid)
      .flatMap(({ field }) => field.status.errors);
    return [...this.#own().errors, ...ofFields];
  }

  get warnings(): FieldError[] {
    const { members, statusIndex, crossFieldErrors } = this.#scope;
    const own = crossFieldErrors.withoutField
      .filter((each) => !blocks(each))
      .map((each) => this.#word(each));
    const ofFields = members
      .inOrder(statusIndex.warning)
      .flatMap(({ field }) => field.status.warnings);
    return [...own, ...ofFields];
  }

  /** The errors that show and have no field to show on. */
  get shownFormErrors(): readonly FieldError[] {
    const { unmatchedErrors } = this.#server;
    if (this.revealed) return this.#own().errors;
    if (this.#revealedPaths.size === 0) return unmatchedErrors;
    const isShown = (error: FieldError): boolean =>
      error.code === 'server' || this.#revealedPaths.has(error.path);
    this.#shownInPart = reuseIfEqual(this.#shownInPart, this.#own().errors.filter(isShown));
    return this.#shownInPart;
  }

  get shown(): SummaryItem[] {
    const { members, statusIndex, crossFieldErrors } = this.#scope;
    const labelOf = ({ path, wording }: ProblemAtPath): string => path && (wording?.label ?? path);
    const labels = new Map(crossFieldErrors.withoutField.map((each) => [each.path, labelOf(each)]));
    const own = this.shownFormErrors.map((error) => ({ error, label: labels.get(error.path) }));
    const ofFields = members
      .inOrder(statusIndex.shown)
      .flatMap(({ field }) =>
        field.status.errors.map((error) => ({ error, field, label: field.labelText })),
      );
    return [...own, ...ofFields];
  }

  /** Goes up whenever `errors` changes. */
  get revision(): number {
    this.#own();
    return this.#scope.statusIndex.errorsRevision + this.#ownRevision;
  }

  /** The errors at or below a path; `''` gives those of the object itself. */
  errorsAt(path = ''): FieldError[] {
    const parent = canonicalPath(path);
    if (!parent) return this.errors.filter((error) => !error.path);
    return this.errors.filter((error) => isWithin(canonicalPath(error.path), parent));
  }

  /** The locale or the messages have changed. */
  reformatMessages(): void {
    this.#worded.withoutField = undefined;
    this.#scope.forEachMember(({ field }) => field.update());
  }

  /** Shows the errors that have no field and whose path is wanted. Tells whether there are any. */
  revealFormErrors(isWanted: (path: string) => boolean): boolean {
    const errors = this.#scope.crossFieldErrors.withoutField.filter(blocks);
    const paths = errors.map(({ path }) => path).filter(isWanted);
    for (const path of paths) this.#revealedPaths.add(path);
    return paths.length > 0;
  }

  reset(): void {
    this.revealed = false;
    this.#revealedPaths.clear();
  }

  #own(): OwnErrors {
    const { withoutField } = this.#scope.crossFieldErrors;
    const { unmatchedErrors } = this.#server;
    const old = this.#worded;
    if (withoutField === old.withoutField && unmatchedErrors === old.unmatchedErrors) return old;
    const worded = withoutField.filter(blocks).map((finding) => this.#word(finding));
    // A list's markup and its model may have the same limit.
    const found = [
      ...new Map(worded.map((each) => [`${each.path} ${each.message}`, each])).values(),
    ];
    const errors = reuseIfEqual(old.errors, [...unmatchedErrors, ...found]);
    if (errors !== old.errors) this.#ownRevision++;
    this.#worded = { errors, blocking: found.length > 0, withoutField, unmatchedErrors };
    return this.#worded;
  }

  #word({ problem, path, wording = {} }: ProblemAtPath): FieldError {
    const { locale, messages } = this.#scope;
    return {
      path,
      code: problem.code,
      message: formatMessage(problem, locale, wording, undefined, messages),
    };
  }
}
