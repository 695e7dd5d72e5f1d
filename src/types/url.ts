import {
  hasTabOrLineBreak,
  toHalfWidth,
  stripInvisible,
  stripLayoutMarks,
  trimWords,
} from './characters.js';
import type { FieldType, ParseResult, TypeContext } from './field-type.js';
import { toUrl } from './link.js';

const WEB_SCHEMES = ['https', 'http'];
const ORIGIN = /^\w+:\/\/[^\s/\\?#]+([/?#]|$)/;

/** No host has a joiner after a Latin letter, though the `URL` of some browsers lets that through. */
const JOINER_IN_HOST = /^\w+:\/\/[^/?#]*[a-z\d]\p{Join_C}/iu;

/** A host name with a top-level domain, then an optional port and path. */
const WITHOUT_SCHEME = /^([\p{L}\p{M}\d-]+\.)+(\p{L}[\p{L}\p{M}]+|xn--[\w-]+)(:\d+)?([/?#]\S*)?$/u;
const PREFIX_WITHOUT_SCHEME = /^[\p{L}\p{M}\d.-]+(:\d*)?$/u;
const FILE_NAME = /^[^/?#]*\.(csv|docx?|gif|html?|jpe?g|pdf|php|png|txt|xlsx?)$/i;

function wrongScheme(protocols: readonly string[]): ParseResult {
  const listed = protocols.map((each) => `${each}:`).join(' / ');
  return { key: 'type.protocol', params: { protocols: listed } };
}

function parse(text: string, { protocols = ['http', 'https'] }: TypeContext): ParseResult {
  // An invisible character in a path is part of the address. In a scheme or host, it may be junk.
  const given = stripLayoutMarks(text).trim();
  const address =
    toUrl(given) && !JOINER_IN_HOST.test(given) ? given : stripInvisible(given).trim();
  const protocol = toUrl(address)?.protocol.slice(0, -1);
  // The default message has an https example, so it only fits if https is allowed.
  if (!protocol) return protocols.includes('https') ? undefined : wrongScheme(protocols);
  // `URL` repairs a missing slash or a stray line break, but the value is submitted as typed.
  if (/\p{Cc}/u.test(address) || hasTabOrLineBreak(address)) return undefined;
  if (WEB_SCHEMES.includes(protocol) && !ORIGIN.test(address)) return undefined;
  if (/ (https?:\/\/|www\.)/i.test(address)) return { cause: 'type.several' };
  return protocols.includes(protocol) ? address : wrongScheme(protocols);
}

/** Converts full-width characters only before the path, because a path may really contain them. */
function halfWidthOrigin(text: string): string {
  return text.replace(/^(\w+:\/\/)?[^/?#]*/, (origin) => toHalfWidth(origin).replaceAll('。', '.'));
}

const allowedWebScheme = ({ protocols = WEB_SCHEMES }: TypeContext): string | undefined =>
  WEB_SCHEMES.find((each) => protocols.includes(each));

function parseEntered(text: string, context: TypeContext): ParseResult {
  const address = halfWidthOrigin(trimWords(text).replace(/^<(.*)>$/, '$1'));
  const visible = address.replace(/\p{Join_C}/gu, '');
  const lacksScheme = WITHOUT_SCHEME.test(visible) && !FILE_NAME.test(visible);
  const scheme = lacksScheme && allowedWebScheme(context);
  return parse(scheme ? `${scheme}://${address}` : address, context);
}

function begins(text: string, context: TypeContext): boolean {
  const { protocols = WEB_SCHEMES } = context;
  const start = toHalfWidth(stripInvisible(text)).trim().toLowerCase();
  if (allowedWebScheme(context) && PREFIX_WITHOUT_SCHEME.test(start)) return true;
  return protocols.some((each) => `${each}:`.startsWith(start) || start.startsWith(`${each}:`));
}

export const url: FieldType = {
  parse,
  parseEntered,
  begins,
  key: 'type.url',
  example: 'https://example.com',
  inputMode: 'url',
  ltr: true,
  keepsValue: true,
};
