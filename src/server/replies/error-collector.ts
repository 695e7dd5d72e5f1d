// Collects the errors of one reply, and holds the small tests that all the readers share.
import { DEPTH_LIMIT, isContainer, type Container, type Key } from '../../model/path.js';

export interface ServerError {
  keys: readonly Key[];
  /** Empty if the server reported an error without a message that the user can read. */
  message: string;
  /** Whether some of the keys may name a union's variant instead of a property of the data. */
  tagged?: boolean;
}

const MAX_VALUES = 100_000;
const MAX_MESSAGE_LENGTH = 10_000;

/** A line of a stack trace. A message's own line may start with "at" or "#1" too. */
const TRACE_LINES = [
  // JavaScript, with a file or with V8's indentation.
  /at .*[/\\.:][a-z]\w*:\d+:\d+/,
  /(?<= {4})at (new |async )?\S+ \(/,
  // .NET and Java.
  /at [^\s.(]+\.[^\s(]+\(|--- End of /,
  // PHP.
  /#\d+ (\S+\(\d+\):|\{main}|\[internal)|Stack ?[Tt]race:/,
  // Python.
  /File ".*", line \d|Traceback \(/,
];

export const STACK_TRACE = new RegExp(
  `\\r?\\n[ \\t]*(${TRACE_LINES.map(({ source }) => source).join('|')})`,
);

export const isText = (value: unknown): value is string =>
  typeof value === 'string' && value !== '';

export const isObject = (value: unknown): value is Container =>
  isContainer(value) && !Array.isArray(value);

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export const firstText = (...values: unknown[]): string | undefined => values.find(isText);

/** Whether the text is an error code, such as `too_short`, `E1042` or `NotNull.user.name`. */
export const isCode = (text: string): boolean =>
  /^[\w.:/-]+$/.test(text) && !/^[A-Z][a-z]+\.?$/.test(text);

/** Whether the text has several words, or is in a script that puts no spaces between words. */
export const isSentence = (text: string): boolean =>
  /\p{L}\S* +\S|[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]{2}/u.test(text.slice(0, 200));

/** The errors found in one reply so far. Throws a `RangeError` if the reply is too big or deep. */
export class ReplyErrorCollector {
  readonly errors: ServerError[] = [];
  /** Whether the form has a field for a path. If this is undefined, any path may be a field. */
  readonly isField?: (keys: readonly Key[]) => boolean;
  /** Whether the form sent this text: from the field at a path, or else from any field. */
  readonly wasSubmitted: (keys: readonly Key[], text: string) => boolean;
  #valueCount = 0;
  #depth = 0;

  constructor(
    isField?: ReplyErrorCollector['isField'],
    wasSubmitted: ReplyErrorCollector['wasSubmitted'] = () => false,
  ) {
    this.isField = isField;
    this.wasSubmitted = wasSubmitted;
  }

  mayBeField(keys: readonly Key[]): boolean {
    return this.isField?.(keys) ?? true;
  }

  add(keys: readonly Key[], text: string, tagged?: boolean): void {
    const [message = ''] = text.slice(0, MAX_MESSAGE_LENGTH + 1).split(STACK_TRACE, 1);
    const isUsable = message.length <= MAX_MESSAGE_LENGTH && !/^\s*<(!doctype|html)/i.test(message);
    if (this.wasSubmitted(keys, text)) return;
    this.errors.push({
      keys: keys.slice(0, DEPTH_LIMIT),
      message: isUsable ? message : '',
      tagged,
    });
  }

  /** Like `forEach`, with limits. The readers loop with it, so a huge or cyclic reply ends soon. */
  each<Item>(items: readonly Item[], read: (item: Item, index: number) => void): void {
    this.#valueCount += items.length;
    if (this.#valueCount > MAX_VALUES || ++this.#depth > DEPTH_LIMIT) {
      throw new RangeError('The reply is too large.');
    }
    items.forEach(read);
    this.#depth--;
  }
}
