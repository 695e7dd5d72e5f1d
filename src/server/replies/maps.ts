// Errors by the name of their field: ASP.NET, Laravel, Rails, Django and its REST framework, and
// zod's and valibot's own forms.
import type { Container, Key } from '../../model/path.js';
import { isIssue, messageKeyOf, readIssue } from './issues.js';
import { fromName } from './places.js';
import { isList, isObject, isSentence, isText, type Reading } from './reading.js';

/** What is listed under these is about the object that holds them. */
const OF_THE_WHOLE =
  /^(__all__|non_?field_?errors|_errors|_schema|_alternative.*|_unknown_fields|formErrors)$/i;

/** So is what is under these, unless the form has a field of that name. */
const USUALLY_OF_THE_WHOLE = /^(base|root|form|errors?|messages?|details?)$/;

/** Where replies keep what was sent, and what is meant for developers. */
const NO_MESSAGES =
  /^_?(data|input|output|body|payload|request|received|submitted|old|original|values?|rejected.*|param(eter)?s|arg(ument)?s|context|ctx|meta|debug|headers|codes?|type|kind|id|path|stack.*|.*trace.*|exception.*)$/i;

function placeFor(name: string, keys: readonly Key[], reading: Reading): readonly Key[] {
  const place = [...keys, ...fromName(name)];
  const isWhole =
    OF_THE_WHOLE.test(name) || (USUALLY_OF_THE_WHOLE.test(name) && !reading.mayBeField(place));
  return isWhole ? keys : place;
}

export const isAboutWhole = (name: string): boolean => OF_THE_WHOLE.test(name) || name === 'base';

export const holdsNoMessages = (name: string, place: readonly Key[], reading: Reading): boolean =>
  NO_MESSAGES.test(name) && !reading.isField?.(place);

/** zod's `treeifyError`. */
export const isTree = (value: Container): boolean =>
  isList(value.errors) && (isObject(value.properties) || isList(value.items));

function readTree(node: unknown, keys: readonly Key[], reading: Reading): void {
  if (!isObject(node)) return;
  const { errors, properties, items } = node;
  readErrors(errors, keys, reading);
  reading.each(Object.entries(isObject(properties) ? properties : {}), ([name, child]) => {
    readTree(child, [...keys, ...fromName(name)], reading);
  });
  reading.each(isList(items) ? items : [], (item, at) => readTree(item, [...keys, at], reading));
}

export function readEntry(
  name: string,
  value: unknown,
  keys: readonly Key[],
  reading: Reading,
): void {
  // The flattened forms of zod and valibot.
  const isFlattened = /^(fieldErrors|nested)$/.test(name) && !reading.isField?.([...keys, name]);
  if (isFlattened && isObject(value)) return readErrors(value, keys, reading);
  if (OF_THE_WHOLE.test(name) && isIssue(value)) return readIssue(value, keys, reading);
  const place = placeFor(name, keys, reading);
  if (typeof value === 'string') {
    const isNoField = !reading.mayBeField(place) && place !== keys;
    const isDoubtful =
      holdsNoMessages(name, place, reading) || (isNoField && keys.length > 0 && !isSentence(value));
    if (isDoubtful) return;
  } else if (
    holdsNoMessages(name, place, reading) &&
    !(isList(value) && isListOfSentences(name, value))
  ) {
    return;
  }
  readErrors(value, place, reading);
}

/** A server may check a `type` or a `code` that the form has no field for. */
function isListOfSentences(name: string, list: unknown[]): boolean {
  return (
    /^(code|type|kind|id|path|value|body)$/.test(name) &&
    list.every((each) => isText(each) && isSentence(each))
  );
}

/** In `{ contact: { message: '…' } }`, `message` may be the name of a field. */
function isOneIssue(value: Container, keys: readonly Key[], reading: Reading): boolean {
  return isIssue(value) && !reading.isField?.([...keys, messageKeyOf(value) ?? '']);
}

/** For a value that the reply itself calls errors. */
export function readErrors(value: unknown, keys: readonly Key[], reading: Reading): void {
  if (isText(value)) return reading.add(keys, value);
  if (isList(value)) {
    return reading.each(value, (item, at) => {
      if (isIssue(item) && !reading.isField?.([...keys, at, messageKeyOf(item) ?? ''])) {
        readIssue(item, keys, reading);
      } else readErrors(item, isText(item) ? keys : [...keys, at], reading);
    });
  }
  if (!isObject(value)) return;
  if (isTree(value)) return readTree(value, keys, reading);
  if (keys.length > 0 && isOneIssue(value, keys, reading)) return readIssue(value, keys, reading);
  reading.each(Object.entries(value), ([name, each]) => readEntry(name, each, keys, reading));
}
