// A server's reply, in any of the usual formats → paths and messages, and nothing else of it.
import type { Container, Key } from '../model/path.js';
import { readBareMap } from './replies/bare-map.js';
import { isIssue, readIssue } from './replies/issues.js';
import { isTree, readErrors } from './replies/maps.js';
import { placeOf } from './replies/places.js';
import {
  firstText,
  isCode,
  isList,
  isObject,
  isText,
  Reading,
  type ServerError,
} from './replies/reading.js';
import { readSentences } from './replies/sentences.js';

/** Under these, a reply keeps errors in any form. */
const ERROR_KEYS =
  /^(errors|(field|form|global|validation)_?errors|model_?state|invalid.?params|violations)$/i;

/** Under these, only a list of error objects counts. Any of them may also be a field's name. */
const ISSUE_KEYS = /^(issues|details?|error|message|inner)$/;

const isIssueList = (value: unknown): boolean => isList(value) && value.slice(0, 100).some(isIssue);

/** Hono's zod validator sends the issues as JSON in the message. */
function parsed(text: unknown): unknown {
  try {
    return isText(text) && /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function readListed(body: Container, reading: Reading): void {
  // yup repeats the messages of `inner` under `errors`, without their paths.
  const entries = Object.entries(isIssueList(body.inner) ? { inner: body.inner } : body);
  reading.each(entries, ([name, value]) => {
    const isListed = ERROR_KEYS.test(name) || (ISSUE_KEYS.test(name) && isIssueList(value));
    if (isListed && !(isList(value) && value.every(isText) && reading.isField?.([name]))) {
      readErrors(value, [], reading);
    }
  });
}

/** zod keeps its issues in a property that is not enumerable. */
function readWrapped({ error, detail, message, issues }: Container, reading: Reading): void {
  const inner = [issues, parsed(message), error, detail, message].find(
    (each) => isObject(each) || isIssueList(each),
  );
  if (inner) readBody(inner, reading);
}

function readUnmarked(body: Container, reading: Reading): void {
  const hasStatus = ['status', 'statusCode', 'success', 'ok'].some(
    (key) => key in body && !isList(body[key]),
  );
  const hasHeadline = ['message', 'detail', 'title', 'error'].some((key) => isText(body[key]));
  readBareMap(body, hasStatus || hasHeadline, reading);
}

function readHeadline(body: Container, reading: Reading): void {
  const { detail, message, title, error, error_description: description, field, param } = body;
  const keys = placeOf({ field, param });
  if (keys.length > 0 && isIssue(body)) return readIssue({ ...body, path: keys }, [], reading);
  const headline = firstText(
    detail,
    parsed(message) ? '' : message,
    body.Message,
    description,
    title,
  );
  if (headline) reading.add([], headline);
  else if (isText(error)) reading.add([], isCode(error) ? '' : error);
}

/** The first that finds anything has the say. */
const READERS = [readListed, readSentences, readWrapped, readUnmarked, readHeadline];

function readBody(body: unknown, reading: Reading): void {
  if (isList(body)) {
    const isRows = body.slice(0, 100).some((item) => isObject(item) && !isIssue(item));
    return isRows ? readBareMap({ ...body }, false, reading) : readErrors(body, [], reading);
  }
  if (!isObject(body) || isTree(body)) return readErrors(body, [], reading);
  reading.each(READERS, (read) => {
    if (reading.errors.length === 0) read(body, reading);
  });
}

/** `isField` settles what a reply leaves open, such as whether `title` is a headline or a field. */
export function readServerErrors(
  body: unknown,
  isField?: (keys: readonly Key[]) => boolean,
): ServerError[] {
  const reading = new Reading(isField);
  try {
    readBody(parsed(body) ?? body, reading);
    return reading.errors;
  } catch {
    return [{ keys: [], message: '' }];
  }
}
