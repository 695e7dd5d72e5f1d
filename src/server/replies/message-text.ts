// Tells messages from the other text in a reply: submitted values, codes and stack traces.
import { isContainer, type Key } from '../../model/path.js';
import { pathFromName } from './error-paths.js';
import { isIssue, messageKeyOf } from './issues.js';
import {
  isList,
  isSentence,
  isText,
  STACK_TRACE,
  type ReplyErrorCollector,
} from './error-collector.js';

/** A value that is not looked into any further, with its place in the reply. */
export interface Leaf {
  keys: readonly Key[];
  value: unknown;
  isInList?: boolean;
}

export type Entry = [name: string, value: unknown];

export const toLeaf = ([name, value]: Entry): Leaf => ({ keys: pathFromName(name), value });

/** Keys under which a reply may hold the submitted data. */
const DATA_KEYS =
  /^_?(data|input|output|body|payload|request|received|submitted|old|original|values?|rejected.*|param(eter)?s|arg(ument)?s|context|ctx|meta|code|type|kind|id|path)$/i;

/** Keys under which a reply may hold details for developers. */
const DEVELOPER_KEYS = /^_?(debug|headers|codes|stack.*|(.*back|.*stack)?_?trace.*|exception.*)$/i;

const MAX_LEAVES = 2_000;

/** Whether a key that is no field's name may hold something other than messages. */
export const isDoubtfulKey = (key: Key): boolean =>
  DATA_KEYS.test(`${key}`) || DEVELOPER_KEYS.test(`${key}`);

/** Whether the text is a sentence, or one word that is not written like a code. */
export const isReadable = (text: string): boolean =>
  isSentence(text) || /^(\p{Lu}\p{Ll}+|[\p{Lo}\p{M}]+)[.!]?$/u.test(text);

/** Whether the text may be a short message, such as `required`, and is no exception's name. */
const isWord = (text: string): boolean =>
  /^[\p{L}\p{M}_]+[.!]?$/u.test(text) && !/(Error|Exception)$/.test(text);

/** Returns the filled leaves of a value. What is too large or cyclic stays one leaf. */
export function leavesOf(root: Leaf): Leaf[] {
  const found = [root];
  const leaves: Leaf[] = [];
  for (const leaf of found) {
    const { keys, value } = leaf;
    if (isContainer(value) && !isIssue(value) && found.length < MAX_LEAVES) {
      for (const [name, each] of Object.entries(value)) {
        const isItem = isList(value) && (isText(each) || isIssue(each));
        const path = isItem ? keys : [...keys, ...pathFromName(name)];
        found.push({ keys: path, value: each, isInList: isItem });
      }
    } else if ((value ?? '') !== '') leaves.push(leaf);
  }
  return leaves;
}

/** Whether a leaf reads like a message, in a place where a reply may also hold other things. */
export function isMessage(
  { keys, value, isInList }: Leaf,
  collector: ReplyErrorCollector,
): boolean {
  const text = isIssue(value) ? value[messageKeyOf(value)!] : value;
  if (!isText(text) || STACK_TRACE.test(`\n${text}`) || collector.wasSubmitted(keys, text)) {
    return false;
  }
  const isFieldName = (name: Key): boolean => !!collector.isField?.([name]);
  if (collector.isField?.(keys)) return isWord(text) || isSentence(text) || isIssue(value);
  if (keys.some((key) => DEVELOPER_KEYS.test(`${key}`))) return !!isInList && isSentence(text);
  if (isInList) return isWord(text) || isSentence(text);
  // `{ data: { name: 'Ann Lee' } }` is a copy of the record, if the form has a field `name`.
  const isCopy = isContainer(value)
    ? Object.keys(value).some(isFieldName)
    : keys.some(isDoubtfulKey) && isFieldName(keys.at(-1)!);
  return isReadable(text) && !isCopy;
}

export function holdsOnlyMessages(root: Leaf, collector: ReplyErrorCollector): boolean {
  const leaves = leavesOf(root);
  return leaves.length > 0 && leaves.every((leaf) => isMessage(leaf, collector));
}
