// A reply that is itself a map of errors, as those of Rails and Django are. Nothing marks it as
// one, so each entry has to look the part.
import type { Container } from '../../model/path.js';
import { isIssue } from './issues.js';
import { holdsNoMessages, isAboutWhole, readEntry } from './maps.js';
import { fromName } from './places.js';
import { isCode, isList, isObject, isSentence, isText, type Reading } from './reading.js';

type TextTest = (text: string) => boolean;

/** Whether it ends in nothing but lists of errors. */
function holdsOnlyErrorLists(value: unknown, passes: TextTest, collector: Reading): boolean {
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

/** `isEnvelope` says that the reply has a headline or a status, which a map of errors has not. */
export function readBareMap(body: Container, isEnvelope: boolean, collector: Reading): void {
  const entries = Object.entries(body);
  const isField = (name: string): boolean => collector.mayBeField(fromName(name));
  const hasOnlyObjectValues = entries.every(([, value]) => typeof value === 'object');
  const lists = entries.filter(([name, value]) => {
    if (isAboutWhole(name) && isIssue(value)) return true;
    if (isAboutWhole(name) || name === 'nested')
      return holdsOnlyErrorLists(value, anyText, collector);
    if (isIssue(value) && isField(name) && !isEnvelope) return true;
    if (isField(name))
      return holdsOnlyErrorLists(value, hasOnlyObjectValues ? anyText : isReadableText, collector);
    const mayBeUnknownField =
      !isEnvelope || (isObject(value) && !holdsNoMessages(name, [name], collector));
    return (
      mayBeUnknownField &&
      holdsOnlyErrorLists(value, isEnvelope ? isSentence : isReadableText, collector)
    );
  });
  collector.each(lists, ([name, value]) => readEntry(name, value, [], collector));

  // One sentence for a field, in place of a list: beside such lists, or with nothing else around.
  const texts = entries.filter(
    ([name, value]) => isText(value) && isSentence(value) && isField(name),
  );
  const areErrors = collector.errors.length > 0 || (!isEnvelope && texts.length === entries.length);
  if (areErrors)
    collector.each(texts, ([name, text]) => collector.add(fromName(name), text as string));
}
