// Reads the paths and messages from a server's error reply, in any of the common formats. The rest
// of the reply is ignored.
import type { Container, Key } from '../model/path.js';
import { readBareMap } from './replies/bare-map.js';
import { isIssue, readIssue } from './replies/issues.js';
import { isZodErrorTree, readErrors } from './replies/maps.js';
import { pathOfIssue } from './replies/error-paths.js';
import {
  firstText,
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

function readErrorKeys(body: Container, collector: ReplyErrorCollector): void {
  // yup repeats the messages of `inner` under `errors`, without their paths.
  const entries = Object.entries(isIssueList(body.inner) ? { inner: body.inner } : body);
  collector.each(entries, ([name, value]) => {
    const holdsErrors = ERROR_KEYS.test(name) || (ISSUE_KEYS.test(name) && isIssueList(value));
    if (holdsErrors && !(isList(value) && value.every(isText) && collector.isField?.([name]))) {
      readErrors(value, [], collector);
    }
  });
}

/** zod keeps its issues in a property that is not enumerable. */
function readWrapped(
  { error, detail, message, issues }: Container,
  collector: ReplyErrorCollector,
): void {
  const inner = [issues, tryParseJson(message), error, detail, message].find(
    (each) => isObject(each) || isIssueList(each),
  );
  if (inner) readBody(inner, collector);
}

function readAsBareMap(body: Container, collector: ReplyErrorCollector): void {
  const hasStatus = ['status', 'statusCode', 'success', 'ok'].some(
    (key) => key in body && !isList(body[key]),
  );
  const hasHeadline = ['message', 'detail', 'title', 'error'].some((key) => isText(body[key]));
  readBareMap(body, hasStatus || hasHeadline, collector);
}

/** Reads a reply that has only one message, which is usually about the whole form. */
function readHeadline(body: Container, collector: ReplyErrorCollector): void {
  const { detail, message, title, error, error_description: description, field, param } = body;
  const keys = pathOfIssue({ field, param });
  if (keys.length > 0 && isIssue(body)) return readIssue({ ...body, path: keys }, [], collector);
  const headline = firstText(
    detail,
    tryParseJson(message) ? '' : message,
    body.Message,
    description,
    title,
  );
  if (headline) collector.add([], headline);
  else if (isText(error)) collector.add([], isCode(error) ? '' : error);
}

/** The readers are tried in order, until one of them finds an error. */
const READERS = [readErrorKeys, readPrefixedMessages, readWrapped, readAsBareMap, readHeadline];

function readBody(body: unknown, collector: ReplyErrorCollector): void {
  if (isList(body)) {
    const isRows = body.slice(0, 100).some((item) => isObject(item) && !isIssue(item));
    return isRows ? readBareMap({ ...body }, false, collector) : readErrors(body, [], collector);
  }
  if (!isObject(body) || isZodErrorTree(body)) return readErrors(body, [], collector);
  collector.each(READERS, (read) => {
    if (collector.errors.length === 0) read(body, collector);
  });
}

/**
 * Returns the errors in a reply. `isField` resolves ambiguous keys, such as whether `title` is the
 * reply's headline or a field. A reply that is too large or too deep gives one error with no
 * message.
 */
export function readServerErrors(
  body: unknown,
  isField?: (keys: readonly Key[]) => boolean,
): ServerError[] {
  const collector = new ReplyErrorCollector(isField);
  try {
    readBody(tryParseJson(body) ?? body, collector);
    return collector.errors;
  } catch {
    return [{ keys: [], message: '' }];
  }
}
