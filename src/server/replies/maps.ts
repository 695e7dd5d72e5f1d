// Reads errors that are keyed by field name. Knows the formats of ASP.NET, Laravel, Rails, Django,
// Django REST framework, zod and valibot.
import type { Container, Key } from '../../model/path.js';
import { isIssue, messageKeyOf, readIssue } from './issues.js';
import { pathFromName } from './error-paths.js';
import {
  isList,
  isObject,
  isSentence,
  isText,
  type ReplyErrorCollector,
} from './error-collector.js';

/** Keys whose errors are about the containing object, not about one of its fields. */
const OBJECT_LEVEL_KEYS =
  /^(__all__|non_?field_?errors|_errors|_schema|_alternative.*|_unknown_fields|formErrors)$/i;

/** Keys whose errors are about the containing object, unless the form has a field of that name. */
const LIKELY_OBJECT_LEVEL_KEYS = /^(base|root|form|errors?|messages?|details?)$/;

/** Keys under which a reply holds the submitted data, or details for developers. */
const NON_MESSAGE_KEYS =
  /^_?(data|input|output|body|payload|request|received|submitted|old|original|values?|rejected.*|param(eter)?s|arg(ument)?s|context|ctx|meta|debug|headers|codes?|type|kind|id|path|stack.*|.*trace.*|exception.*)$/i;

function pathForEntry(
  name: string,
  keys: readonly Key[],
  collector: ReplyErrorCollector,
): readonly Key[] {
  const path = [...keys, ...pathFromName(name)];
  const isObjectLevel =
    OBJECT_LEVEL_KEYS.test(name) ||
    (LIKELY_OBJECT_LEVEL_KEYS.test(name) && !collector.mayBeField(path));
  return isObjectLevel ? keys : path;
}

export const isObjectLevelKey = (name: string): boolean =>
  OBJECT_LEVEL_KEYS.test(name) || name === 'base';

export const holdsNoMessages = (
  name: string,
  path: readonly Key[],
  collector: ReplyErrorCollector,
): boolean => NON_MESSAGE_KEYS.test(name) && !collector.isField?.(path);

/** Whether the value is the output of zod's `treeifyError`. */
export const isZodErrorTree = (value: Container): boolean =>
  isList(value.errors) && (isObject(value.properties) || isList(value.items));

function readTree(node: unknown, keys: readonly Key[], collector: ReplyErrorCollector): void {
  if (!isObject(node)) return;
  const { errors, properties, items } = node;
  readErrors(errors, keys, collector);
  collector.each(Object.entries(isObject(properties) ? properties : {}), ([name, child]) => {
    readTree(child, [...keys, ...pathFromName(name)], collector);
  });
  collector.each(isList(items) ? items : [], (item, index) =>
    readTree(item, [...keys, index], collector),
  );
}

export function readEntry(
  name: string,
  value: unknown,
  keys: readonly Key[],
  collector: ReplyErrorCollector,
): void {
  // The flattened forms of zod and valibot.
  const isFlattened = /^(fieldErrors|nested)$/.test(name) && !collector.isField?.([...keys, name]);
  if (isFlattened && isObject(value)) return readErrors(value, keys, collector);
  if (OBJECT_LEVEL_KEYS.test(name) && isIssue(value)) return readIssue(value, keys, collector);
  const path = pathForEntry(name, keys, collector);
  if (typeof value === 'string') {
    const isUnknownField = !collector.mayBeField(path) && path !== keys;
    const isUnlikelyMessage =
      holdsNoMessages(name, path, collector) ||
      (isUnknownField && keys.length > 0 && !isSentence(value));
    if (isUnlikelyMessage) return;
  } else if (
    holdsNoMessages(name, path, collector) &&
    !(isList(value) && isListOfSentences(name, value))
  ) {
    return;
  }
  readErrors(value, path, collector);
}

/** A server may report errors for a `type` or a `code` that the form has no field for. */
function isListOfSentences(name: string, list: unknown[]): boolean {
  return (
    /^(code|type|kind|id|path|value|body)$/.test(name) &&
    list.every((each) => isText(each) && isSentence(each))
  );
}

/** In `{ contact: { message: '…' } }`, `message` may be the name of a field. */
function isOneIssue(
  value: Container,
  keys: readonly Key[],
  collector: ReplyErrorCollector,
): boolean {
  return isIssue(value) && !collector.isField?.([...keys, messageKeyOf(value) ?? '']);
}

/** Reads a value that is known to hold errors: a message, a list, an issue or a map. */
export function readErrors(
  value: unknown,
  keys: readonly Key[],
  collector: ReplyErrorCollector,
): void {
  if (isText(value)) return collector.add(keys, value);
  if (isList(value)) {
    return collector.each(value, (item, index) => {
      if (isIssue(item) && !collector.isField?.([...keys, index, messageKeyOf(item) ?? ''])) {
        readIssue(item, keys, collector);
      } else readErrors(item, isText(item) ? keys : [...keys, index], collector);
    });
  }
  if (!isObject(value)) return;
  if (isZodErrorTree(value)) return readTree(value, keys, collector);
  if (keys.length > 0 && isOneIssue(value, keys, collector)) {
    return readIssue(value, keys, collector);
  }
  collector.each(Object.entries(value), ([name, each]) => readEntry(name, each, keys, collector));
}
