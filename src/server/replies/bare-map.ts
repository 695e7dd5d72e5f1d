// Reads a reply that is itself a map from field names to errors, as Rails and Django send. No key
// marks the reply as errors, so an entry counts only if it looks like one.
import type { Container } from '../../model/path.js';
import { isIssue } from './issues.js';
import { isObjectLevelKey, readEntry } from './maps.js';
import { pathFromName } from './error-paths.js';
import { headlineKeysOf, isStatus } from './envelope.js';
import {
  holdsOnlyMessages,
  isDoubtfulKey,
  isMessage,
  isReadable,
  leavesOf,
  toLeaf,
  type Entry,
  type Leaf,
} from './message-text.js';
import {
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

/** Whether a leaf is under a field's name, directly or inside one wrapper such as `data`. */
const namesField = ({ keys }: Leaf, collector: ReplyErrorCollector): boolean =>
  collector.mayBeField(keys) || collector.mayBeField(keys.slice(1));

/** Returns the entries that hold lists of errors, or an error object. */
function errorListsOf(
  body: Container,
  hasHeadline: boolean,
  collector: ReplyErrorCollector,
): Entry[] {
  const entries = Object.entries(body);
  const isEnvelope = hasHeadline || entries.some((entry) => isStatus(entry, collector));
  const hasOnlyObjectValues = entries.every(([, value]) => typeof value === 'object');
  return entries.filter((entry) => {
    const [name, value] = entry;
    if (isObjectLevelKey(name) && isIssue(value)) return true;
    if (isObjectLevelKey(name) || name === 'nested') {
      return holdsOnlyErrorLists(value, anyText, collector);
    }
    if (collector.mayBeField(pathFromName(name))) {
      if (isIssue(value) && !isEnvelope) return true;
      return holdsOnlyErrorLists(value, hasOnlyObjectValues ? anyText : isReadable, collector);
    }
    if (isDoubtfulKey(name)) return false;
    if (!isEnvelope) return holdsOnlyErrorLists(value, isReadable, collector);
    // Any other object beside a headline is an extension, such as `lockedBy: { names: […] }`.
    const isAboutField = (leaf: Leaf): boolean =>
      body.detail ? collector.mayBeField(leaf.keys) : namesField(leaf, collector);
    const isAboutFields =
      /error|valid|field|message/i.test(name) || leavesOf(toLeaf(entry)).some(isAboutField);
    return isObject(value) && isAboutFields && holdsOnlyErrorLists(value, isSentence, collector);
  });
}

/** Returns the entries that hold messages in any other form, unless the entries are a record. */
function looseMessagesOf(entries: Entry[], collector: ReplyErrorCollector): Entry[] {
  const leaves = entries.flatMap((entry) => leavesOf(toLeaf(entry)));
  const isEcho = ({ keys, value }: Leaf): boolean =>
    typeof value !== 'object' && collector.wasSubmitted(keys, `${value as string}`);
  const isStoredValue = (leaf: Leaf): boolean =>
    (namesField(leaf, collector) || leaf.keys[0] === 'id') &&
    !isEcho(leaf) &&
    !isMessage(leaf, collector);
  if (leaves.some(isStoredValue)) return [];
  // Beside submitted values, an unknown key more likely holds a value that the form does not show.
  const takesUnknownKeys = !leaves.some(isEcho);
  return entries.filter((entry) => {
    const leaf = toLeaf(entry);
    const isExpected =
      takesUnknownKeys || leavesOf(leaf).every(({ keys }) => collector.mayBeField(keys));
    return isExpected && holdsOnlyMessages(leaf, collector);
  });
}

export function readBareMap(body: Container, collector: ReplyErrorCollector): void {
  const hasHeadline = headlineKeysOf(body, collector).length > 0;
  const lists = new Map(errorListsOf(body, hasHeadline, collector));
  collector.each([...lists], ([name, value]) => readEntry(name, value, [], collector));

  const rest = Object.entries(body).filter(([name]) => !lists.has(name));
  const candidates = hasHeadline ? [] : rest.filter((entry) => !isStatus(entry, collector));
  const loose = new Map(looseMessagesOf(candidates, collector));
  const hasLists = collector.errors.length > 0;
  // Beside lists of errors, a sentence under a field's name is an error too.
  const isFieldSentence = ([name, value]: Entry): boolean =>
    hasLists && isText(value) && isSentence(value) && collector.mayBeField(pathFromName(name));
  const texts = rest.filter((entry) => loose.has(entry[0]) || isFieldSentence(entry));
  collector.each(texts, ([name, value]) => readEntry(name, value, [], collector));
}
