// Reads an issue, which is one error as an object. Knows the formats of Standard Schema, RFC 9457,
// JSON:API, Spring, Symfony, Ajv, FastAPI, express-validator, Django, GraphQL, class-validator and
// ASP.NET Identity.
import { startsWith, type Container, type Key } from '../../model/path.js';
import { pathOfIssue } from './error-paths.js';
import { isCode, isList, isObject, isText, type ReplyErrorCollector } from './error-collector.js';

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

const KEYS_THAT_MAY_HOLD_CODES = ['reason', 'error'];

/** Identity's error is `{ code, description }`. With further keys, that is more likely a row. */
export function identityMessageKeyOf(issue: Container): string | undefined {
  const [code = '', description = '', ...more] = Object.keys(issue).sort();
  const isIdentity = /^code description$/i.test(`${code} ${description}`) && more.length === 0;
  return isIdentity && isText(issue[description]) ? description : undefined;
}

export const messageKeyOf = (issue: Container): string | undefined =>
  MESSAGE_KEYS.find((key) => isText(issue[key])) ?? identityMessageKeyOf(issue);

/** Whether the object is an error of class-validator. */
const isConstraintError = ({ property, constraints, children }: Container): boolean =>
  isText(property) && (isObject(constraints) || isList(children));

export function isIssue(value: unknown): value is Container {
  if (!isObject(value)) return false;
  return !!messageKeyOf(value) || isConstraintError(value) || 'defaultMessage' in value;
}

function messageOf(issue: Container): string {
  const key = messageKeyOf(issue);
  // If Spring cannot convert a value, its message is an exception's text that quotes the value.
  if (!key || issue.bindingFailure === true) return '';
  const text = issue[key] as string;
  return KEYS_THAT_MAY_HOLD_CODES.includes(key) && text.length > 1 && isCode(text) ? '' : text;
}

/** `keys` is the path under which the reply holds the issue. The issue's own path may repeat it. */
export function readIssue(
  issue: Container,
  keys: readonly Key[],
  collector: ReplyErrorCollector,
): void {
  const ownPath = pathOfIssue(issue, collector);
  const isRepeated = ownPath.length > 0 && startsWith(keys.toReversed(), ownPath.toReversed());
  const path = isRepeated ? keys : [...keys, ...ownPath];
  const readInner = (inner: unknown, innerPath: readonly Key[]): void => {
    if (isList(inner)) collector.each(inner, (each) => readInner(each, innerPath));
    else if (isIssue(inner)) readIssue(inner, innerPath, collector);
  };

  if (isConstraintError(issue)) {
    const messages = Object.values(issue.constraints ?? {}).filter(isText);
    collector.each(messages, (message) => collector.add(path, message));
    return readInner(issue.children, path);
  }
  collector.add(path, messageOf(issue), isList(issue.loc));
  readInner(issue.nestedErrors, []);
}
