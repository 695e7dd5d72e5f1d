// A reply that is itself a map of errors, as those of Rails and Django are. Nothing marks it as
// one, so each entry has to look the part.
import type { Container } from '../../model/path.js';
import { isIssue } from './issues.js';
import { holdsNoMessages, isAboutWhole, readEntry } from './maps.js';
import { fromName } from './places.js';
import { isCode, isList, isObject, isSentence, isText, type Reading } from './reading.js';

type Test = (text: string) => boolean;

/** Whether it ends in nothing but lists of errors. */
function holdsLists(value: unknown, passes: Test, reading: Reading): boolean {
  if (!isList(value) && !isObject(value)) return false;
  const isError = (item: unknown): boolean =>
    isList(value) && (isText(item) ? passes(item) : isIssue(item));
  let holds = true;
  reading.each(isList(value) ? value : Object.values(value), (item) => {
    holds &&= isError(item) || item === null || holdsLists(item, passes, reading);
  });
  return holds;
}

const anyText: Test = () => true;
const inWords: Test = (text) =>
  isSentence(text) || (/^\p{Lu}\p{Ll}+\.?$/u.test(text) && !isCode(text));

/** `isEnvelope` says that the reply has a headline or a status, which a map of errors has not. */
export function readBareMap(body: Container, isEnvelope: boolean, reading: Reading): void {
  const entries = Object.entries(body);
  const isField = (name: string): boolean => reading.mayBeField(fromName(name));
  const isPure = entries.every(([, value]) => typeof value === 'object');
  const lists = entries.filter(([name, value]) => {
    if (isAboutWhole(name) && isIssue(value)) return true;
    if (isAboutWhole(name) || name === 'nested') return holdsLists(value, anyText, reading);
    if (isIssue(value) && isField(name) && !isEnvelope) return true;
    if (isField(name)) return holdsLists(value, isPure ? anyText : inWords, reading);
    const isOfAnotherField =
      !isEnvelope || (isObject(value) && !holdsNoMessages(name, [name], reading));
    return isOfAnotherField && holdsLists(value, isEnvelope ? isSentence : inWords, reading);
  });
  reading.each(lists, ([name, value]) => readEntry(name, value, [], reading));

  // One sentence for a field, in place of a list: beside such lists, or with nothing else around.
  const texts = entries.filter(
    ([name, value]) => isText(value) && isSentence(value) && isField(name),
  );
  const areErrors = reading.errors.length > 0 || (!isEnvelope && texts.length === entries.length);
  if (areErrors) reading.each(texts, ([name, text]) => reading.add(fromName(name), text as string));
}
