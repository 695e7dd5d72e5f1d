// One error as an object: Standard Schema, RFC 9457, JSON:API, Spring, Symfony, Ajv, FastAPI,
// express-validator, Django, GraphQL and class-validator.
import { startsWith, type Container, type Key } from '../../model/path.js';
import { placeOf } from './places.js';
import { isCode, isList, isObject, isText, type Reading } from './reading.js';

const MESSAGE_KEYS = [
  'defaultMessage',
  'detail',
  'message',
  'msg',
  'errorMessage',
  'ErrorMessage',
  'reason',
  'title',
  'error',
];

/** These often hold a code. */
const DOUBTFUL_KEYS = ['reason', 'error'];

export const messageKeyOf = (issue: Container): string | undefined =>
  MESSAGE_KEYS.find((key) => isText(issue[key]));

const isConstraintError = ({ property, constraints, children }: Container): boolean =>
  isText(property) && (isObject(constraints) || isList(children));

export function isIssue(value: unknown): value is Container {
  if (!isObject(value)) return false;
  return !!messageKeyOf(value) || isConstraintError(value) || 'defaultMessage' in value;
}

function messageOf(issue: Container): string {
  const key = messageKeyOf(issue);
  // Spring's text for a value that it cannot convert is an exception's, and quotes the value.
  if (!key || issue.bindingFailure === true) return '';
  const text = issue[key] as string;
  return DOUBTFUL_KEYS.includes(key) && text.length > 1 && isCode(text) ? '' : text;
}

/** `keys` is where the reply has put it, which may or may not be said again inside. */
export function readIssue(issue: Container, keys: readonly Key[], reading: Reading): void {
  const own = placeOf(issue);
  const isRepeated = own.length > 0 && startsWith(keys.toReversed(), own.toReversed());
  const place = isRepeated ? keys : [...keys, ...own];
  const readInner = (inner: unknown, at: readonly Key[]): void => {
    if (isList(inner)) reading.each(inner, (each) => readInner(each, at));
    else if (isIssue(inner)) readIssue(inner, at, reading);
  };

  if (isConstraintError(issue)) {
    const messages = Object.values(issue.constraints ?? {}).filter(isText);
    reading.each(messages, (message) => reading.add(place, message));
    return readInner(issue.children, place);
  }
  reading.add(place, messageOf(issue), isList(issue.loc));
  readInner(issue.nestedErrors, []);
}
