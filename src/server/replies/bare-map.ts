// Reads a reply that is itself a map from field names to errors, as Rails and Django send. No key
// marks the reply as errors, so an entry counts only if it looks like one.
import type { Container } from '../../model/path.js';
import { isIssue } from './issues.js';
import { holdsNoMessages, isObjectLevelKey, readEntry } from './maps.js';
import { pathFromName } from './error-paths.js';
import {
  isCode,
  isList,
  isObject,
  isSentence,
  isText,
  type ReplyErrorCollector,
} from './error-collector.js';

type TextTest = (text: string) => boolean;

/** Whether the value holds only lists of errors, at any depth. */
function holdsOnlyErrorLists(
  value: unknown,
  passes: TextTest,
  collector: ReplyErrorCollector,
): boolean {
  if (!isList(value) && !isObject(value)) return false;
  const isError = (item: unknown): boolean =>
    isList(value) && (isText(item) ? passes(item) : isIssue(item));
  let holds = true;
  collector.each(isList(value) ? value : Object.values(value), (item) => {
    holds &&= isError(item) || item === null || holdsOnlyErrorLists(item, passes, collector);
  });
  return holds;
}

const anyText: TextTest = () => true;
const isReadableText: TextTest = (text) =>
  isSentence(text) || (/^\p{Lu}\p{Ll}+\.?$/u.test(text) && !isCode(text));

/** `isEnvelope` is true if the reply has a headline or a status, which a bare map does not have. */
export function readBareMap(
  body: Container,
  isEnvelope: boolean,
  collector: ReplyErrorCollector,
): void {
  const entries = Object.entries(body);
  const isField = (name: string): boolean => collector.mayBeField(pathFromName(name));
  const hasOnlyObjectValues = entries.every(([, value]) => typeof value === 'object');
  const lists = entries.filter(([name, value]) => {
    if (isObjectLevelKey(name) && isIssue(value)) return true;
    if (isObjectLevelKey(name) || name === 'nested') {
      return holdsOnlyErrorLists(value, anyText, collector);
    }
    if (isIssue(value) && isField(name) && !isEnvelope) return true;
    if (isField(name)) {
      return holdsOnlyErrorLists(value, hasOnlyObjectValues ? anyText : isReadableText, collector);
    }
    const mayBeUnknownField =
      !isEnvelope || (isObject(value) && !holdsNoMessages(name, [name], collector));
    return (
      mayBeUnknownField &&
      holdsOnlyErrorLists(value, isEnvelope ? isSentence : isReadableText, collector)
    );
  });
  collector.each(lists, ([name, value]) => readEntry(name, value, [], collector));

  // A field may have one sentence instead of a list. The sentence counts as an error only if other
  // errors were found, or if the whole reply consists of such sentences.
  const texts = entries.filter(
    ([name, value]) => isText(value) && isSentence(value) && isField(name),
  );
  const areErrors = collector.errors.length > 0 || (!isEnvelope && texts.length === entries.length);
  if (areErrors) {
    collector.each(texts, ([name, text]) => collector.add(pathFromName(name), text as string));
  }
}
