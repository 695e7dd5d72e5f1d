// Reads errors that are keyed by field name. Knows the formats of ASP.NET, Laravel, Rails, Django,
// Django REST framework, zod and valibot.
import type { Container, Key } from '../../model/path.js';
import { isIssue, messageKeyOf, readIssue } from './issues.js';
import { pathFromName } from './error-paths.js';
import { holdsOnlyMessages, isDoubtfulKey, isReadable } from './message-text.js';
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
  const isDoubtful = isDoubtfulKey(name) && !collector.isField?.(path);
  if (isDoubtful && !holdsOnlyMessages({ keys: path, value }, collector)) return;
  readErrors(value, path, collector);
}

/** In `{ contact: { message: '…', name: '…' } }`, the keys may be the names of fields. */
function isOneIssue(
  value: Container,
  keys: readonly Key[],
  collector: ReplyErrorCollector,
): boolean {
  if (!isIssue(value)) return false;
  const names = isText(value.path) ? [messageKeyOf(value) ?? ''] : Object.keys(value);
  return !names.some((name) => collector.isField?.([...keys, name]));
}

function readMap(map: Container, keys: readonly Key[], collector: ReplyErrorCollector): void {
  // A nested object may describe an error by codes, as in `{ resource: 'Issue', code: 'missing' }`.
  // One word under an unknown key therefore counts only if all of the object's text is readable.
  const takesWords = keys.length === 0 || Object.values(map).filter(isText).every(isReadable);
  collector.each(Object.entries(map), ([name, value]) => {
    const path = pathForEntry(name, keys, collector);
    const isUnknownField = !collector.mayBeField(path) && path !== keys;
    const mayBeCode = !takesWords && isUnknownField && isText(value) && !isSentence(value);
    if (!mayBeCode) readEntry(name, value, keys, collector);
  });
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
  readMap(value, keys, collector);
}
