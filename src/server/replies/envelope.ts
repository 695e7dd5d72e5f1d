// Finds what a reply says about itself: its status and its headline. A form may have fields with
// the same names as these keys.
import type { Container } from '../../model/path.js';
import { isList, isText, type ReplyErrorCollector } from './error-collector.js';
import { holdsOnlyMessages, isReadable, toLeaf, type Entry } from './message-text.js';

const STATUS_KEYS = /^(status|statusCode|success|succeeded|ok)$/;

/** The keys that may hold a headline, the most specific first. */
const HEADLINE_KEYS = ['detail', 'message', 'Message', 'error_description', 'title', 'error'];

export function isStatus([name, value]: Entry, collector: ReplyErrorCollector): boolean {
  const isFieldMessage = isText(value) && isReadable(value) && collector.isField?.([name]);
  return STATUS_KEYS.test(name) && !isList(value) && !isFieldMessage;
}

/** Whether the reply is like `{ message: '…', email: '…' }`, for a form with both fields. */
function isMapOfFields(body: Container, collector: ReplyErrorCollector): boolean {
  const all = Object.entries(body);
  const entries = all.filter((entry) => !isStatus(entry, collector));
  // With a status, `title` and `detail` alone are problem details, whatever the form's fields are.
  const hasStatus = entries.length < all.length;
  const fields = entries.filter((entry) => collector.isField?.(toLeaf(entry).keys));
  const hasOtherField = fields.some(([name]) => !HEADLINE_KEYS.includes(name));
  const mayHoldMessages = (entry: Entry): boolean =>
    holdsOnlyMessages(toLeaf(entry), collector) ||
    (isText(entry[1]) && HEADLINE_KEYS.includes(entry[0]));
  return fields.length > 1 && (hasOtherField || !hasStatus) && entries.every(mayHoldMessages);
}

/** Returns the keys that hold a message about the whole reply, the most specific first. */
export function headlineKeysOf(body: Container, collector: ReplyErrorCollector): string[] {
  const keys = HEADLINE_KEYS.filter((key) => isText(body[key]));
  const areFields = keys.every((key) => collector.isField?.([key]));
  return keys.length > 0 && areFields && isMapOfFields(body, collector) ? [] : keys;
}
