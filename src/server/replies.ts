// Reads the paths and messages from a server's error reply, in any of the common formats. The rest
// of the reply is ignored.
import { isContainer, type Container } from '../model/path.js';
import { readBareMap } from './replies/bare-map.js';
import { headlineKeysOf } from './replies/envelope.js';
import { leavesOf, toLeaf, type Entry } from './replies/message-text.js';
import { identityMessageKeyOf, isIssue, readIssue } from './replies/issues.js';
import { isZodErrorTree, readErrors } from './replies/maps.js';
import { pathFromName, pathOfIssue } from './replies/error-paths.js';
import {
  isCode,
  isList,
  isObject,
  isText,
  ReplyErrorCollector,
  type ServerError,
} from './replies/error-collector.js';
import { readPrefixedMessages } from './replies/prefixed-messages.js';

/** Keys under which a reply holds errors in any format. */
const ERROR_KEYS =
  /^(errors|(field|form|global|validation)_?errors|model_?state|invalid.?params|violations)$/i;

/**
 * Keys that may also be a field's name, so they count only if they hold a list of error objects.
 */
const ISSUE_KEYS = /^(issues|details?|error|message|inner)$/;

const isIssueList = (value: unknown): boolean => isList(value) && value.slice(0, 100).some(isIssue);

/** Hono's zod validator sends the issues as JSON in the message. */
function tryParseJson(text: unknown): unknown {
  try {
    return isText(text) && /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Whether a key such as `message` or `details` holds the errors of a field or group of that name:
 * either paths below it lead to fields, or other fields have their errors beside it.
 */
function belongsToField(name: string, body: Container, collector: ReplyErrorCollector): boolean {
  const holdsFieldErrors = (entry: Entry): boolean =>
    isContainer(entry[1]) && leavesOf(toLeaf(entry)).some(({ keys }) => collector.isField?.(keys));
  if (!holdsFieldErrors([name, body[name]])) return false;
  const hasSibling = (entry: Entry): boolean => entry[0] !== name && holdsFieldErrors(entry);
  return !collector.isField?.([name]) || Object.entries(body).some(hasSibling);
}

function readErrorKeys(body: Container, collector: ReplyErrorCollector): void {
  // yup repeats the messages of `inner` under `errors`, without their paths.
  const entries = Object.entries(isIssueList(body.inner) ? { inner: body.inner } : body);
  collector.each(entries, ([name, value]) => {
    const holdsIssues =
      ISSUE_KEYS.test(name) && isIssueList(value) && !belongsToField(name, body, collector);
    const holdsErrors = ERROR_KEYS.test(name) || holdsIssues;
    if (holdsErrors && !(isList(value) && value.every(isText) && collector.isField?.([name]))) {
      readErrors(value, [], collector);
    }
  });
  if (body.errors || collector.errors.length === 0) return;
  readListsBeside(body, collector);
  // In problem details, any key but `errors` may be an extension with another meaning.
  const hasPaths = collector.errors.some(({ keys }) => keys.length > 0);
  if (isText(body.detail) && !hasPaths) collector.add([], body.detail);
}

/** Reads the fields' own lists in a reply such as `{ formErrors: […], email: […] }`. */
function readListsBeside(body: Container, collector: ReplyErrorCollector): void {
  const lists = Object.entries(body).filter(([name, value]) => {
    const isRead = ERROR_KEYS.test(name) || ISSUE_KEYS.test(name);
    return !isRead && isList(value) && collector.isField?.(pathFromName(name));
  });
  readBareMap(Object.fromEntries(lists), collector);
}

/** zod keeps its issues in a property that is not enumerable. */
function readWrapped(body: Container, collector: ReplyErrorCollector): void {
  const unwrap = (name: string): unknown => !belongsToField(name, body, collector) && body[name];
  const wrapped = ['error', 'detail', 'message'].map(unwrap);
  const inner = [unwrap('issues'), tryParseJson(body.message), ...wrapped].find(
    (each) => isObject(each) || isIssueList(each),
  );
  if (!inner) return;
  readBody(inner, collector);
  if (collector.errors.length > 0) readListsBeside(body, collector);
}

/** Reads the reply's own message, which is usually about the whole form. */
function readHeadline(body: Container, collector: ReplyErrorCollector): void {
  const isAlone = collector.errors.length === 0;
  const keys = pathOfIssue({ field: body.field, param: body.param }, collector);
  if (isAlone && keys.length > 0 && isIssue(body)) {
    return readIssue({ ...body, path: keys }, [], collector);
  }
  const name = headlineKeysOf(body, collector).find((key) => {
    const isShownAtField = !isAlone && collector.isField?.([key]);
    return !isShownAtField && !(key === 'message' && tryParseJson(body[key]));
  });
  if (!name) return;
  const headline = body[name] as string;
  if (name !== 'error' || !isCode(headline)) collector.add([], headline);
  else if (isAlone) collector.add([], '');
}

/** Reads a reply in no known format. Its headline shows too, since the rest is only a guess. */
function readUnknownFormat(body: Container, collector: ReplyErrorCollector): void {
  readWrapped(body, collector);
  if (collector.errors.some(({ keys }) => keys.length > 0 && collector.mayBeField(keys))) return;
  if (collector.errors.length === 0) readBareMap(body, collector);
  readHeadline(body, collector);
}

/** The readers are tried in order, until one of them finds an error. */
const READERS = [readErrorKeys, readPrefixedMessages, readUnknownFormat];

function readBody(body: unknown, collector: ReplyErrorCollector): void {
  if (isList(body)) {
    const isRows = body.slice(0, 100).some(isObject) && !isIssueList(body);
    return isRows ? readBareMap({ ...body }, collector) : readErrors(body, [], collector);
  }
  if (!isObject(body) || isZodErrorTree(body)) return readErrors(body, [], collector);
  if (identityMessageKeyOf(body) && !collector.isField?.(['description'])) {
    return readIssue(body, [], collector);
  }
  collector.each(READERS, (read) => {
    if (collector.errors.length === 0) read(body, collector);
  });
}

/**
 * Returns the errors in a reply. `isField` resolves ambiguous keys, such as whether `title` is the
 * reply's headline or a field. `wasSubmitted` tells the form's own values from messages. A reply
 * that is too large or too deep gives one error with no message.
 */
export function readServerErrors(
  body: unknown,
  isField?: ReplyErrorCollector['isField'],
  wasSubmitted?: ReplyErrorCollector['wasSubmitted'],
): ServerError[] {
  const collector = new ReplyErrorCollector(isField, wasSubmitted);
  try {
    readBody(tryParseJson(body) ?? body, collector);
    return collector.errors;
  } catch {
    return [{ keys: [], message: '' }];
  }
}
