// The values of JSON Schema's `format` keyword, as field types.
import { date } from '../types/date.js';
import { email } from '../types/email.js';
import type { FieldType, TypeContext } from '../types/field-type.js';
import { password } from '../types/password.js';

const TIME_WITH_OFFSET =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([-+])([01]\d|2[0-3]):([0-5]\d))$/i;
const MINUTES_PER_DAY = 24 * 60;

function isTimeWithOffset(text: string): boolean {
  const [, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] =
    TIME_WITH_OFFSET.exec(text) ?? [];
  if (second !== '60') return !!hour;
  // A leap second is valid only in the last minute of a UTC day.
  const offset = (sign === '-' ? -1 : 1) * (+offsetHour * 60 + +offsetMinute);
  const utcMinutes = +hour! * 60 + +minute! - offset;
  return (utcMinutes + MINUTES_PER_DAY) % MINUTES_PER_DAY === MINUTES_PER_DAY - 1;
}

function isDateTime(text: string): boolean {
  return (
    !!date.canonical(text.slice(0, 10)) &&
    /t/i.test(text.charAt(10)) &&
    isTimeWithOffset(text.slice(11))
  );
}

const NOT_IN_URI = /[^!-~]|["<>\\^`{|}]|%(?![\da-f]{2})/i;
const AUTHORITY = /\/\/([^/?#@[\]]*@)?(\[[\da-f:.]+]|[^/?#@:[\]]*)(:\d*)?(?![^/?#])/.source;
const URI = new RegExp(`^[a-z][a-z\\d+.-]*:(${AUTHORITY}|(?!//))[^#[\\]]*(#[^#[\\]]*)?$`, 'i');

const isUri = (text: string): boolean => !NOT_IN_URI.test(text) && URI.test(text);

const isUuid = (text: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);

/** The usual kind of address, which needs none of the further checks. */
const PLAIN_MAILBOX = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]{1,63}(?:\.[a-zA-Z\d]{1,63})*$/;

/** Unlike HTML, RFC 5321 allows quoted names and bracketed hosts, and forbids stray dots. */
function isMailbox(text: string, context: TypeContext): boolean {
  if (PLAIN_MAILBOX.test(text)) return true;
  if (!text.includes('@')) return false;
  const simplified = text
    .replace(/^"([ !#-[\]-~]|\\[ -~])*"@/, 'a@')
    .replace(/@\[(IPv6:[\da-f:.]+|((25[0-5]|2[0-4]\d|1?\d?\d)(\.|(?=]))){4})]$/i, '@a');
  return !/^\.|\.[.@]/.test(simplified) && email.parse(simplified, context) === simplified;
}

const mailbox: FieldType = {
  ...email,
  parse: (text, context) => (isMailbox(text, context) ? text : undefined),
  parseEntered(text, context) {
    const bare = email.parseEntered!(text, context);
    return mailbox.parse(typeof bare === 'string' ? bare : text, context);
  },
  begins: undefined,
};

const formatType = (example: string, passes: (text: string) => boolean): FieldType => ({
  parse: (text) => (passes(text) ? text : undefined),
  example,
  ltr: true,
});

/**
 * The formats that are validated. Any other format is only an annotation. `time` and `date-time`
 * have a UTC offset here, unlike the kit's own types.
 */
const FORMATS: Record<string, FieldType> = {
  date,
  email: mailbox,
  'idn-email': email,
  password,
  uri: { ...formatType('https://example.com', isUri), inputMode: 'url' },
  uuid: formatType('123e4567-e89b-42d3-a456-426614174000', isUuid),
  time: formatType('14:30:00Z', isTimeWithOffset),
  'date-time': formatType('2026-12-31T14:30:00Z', isDateTime),
};

export const fieldTypeForFormat = (name: unknown): FieldType | undefined =>
  typeof name === 'string' && Object.hasOwn(FORMATS, name) ? FORMATS[name] : undefined;
