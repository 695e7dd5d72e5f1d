import { toHalfWidth, stripInvisible } from './characters.js';
import type { FieldType } from './field-type.js';
import { toUrl, unescapeLink } from './link.js';

const DOMAIN_LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';
const ADDRESS = new RegExp(
  `^[\\w.!#$%&'*+/=?^\`{|}~-]+@${DOMAIN_LABEL}(?:\\.${DOMAIN_LABEL})*$`,
  'i',
);
const ADDRESS_PREFIX = /^([\w.!#$%&'*+/=?^`{|}~-]+(@[\p{L}\p{M}\p{N}.-]*)?)?$/u;

/** `Name <address>`, or Outlook's `Name [mailto:address]`. */
const NAME_AND_ADDRESS = /^([^<>[\]]*)[<[]([^<>[\]]+)[>\]]$/;

function asciiDomain(domain: string): string {
  const isInternational = /[^ -~]/.test(domain) && domain.length < 256;
  const isWellFormed = isInternational && !/[^\p{L}\p{M}\p{N}.-]|(^|\.)-|-(\.|$)/u.test(domain);
  return isWellFormed ? (toUrl(`http://${domain}`)?.hostname ?? '') : domain;
}

function parse(text: string): string | undefined {
  if (!text.includes('@')) return undefined;
  if (ADDRESS.test(text)) return text;
  const address = stripInvisible(text).trim();
  const at = address.indexOf('@') + 1;
  return ADDRESS.test(address.slice(0, at) + asciiDomain(address.slice(at))) ? address : undefined;
}

function withoutMailto(text: string): string {
  const link = /^mailto:([^?]*)/i.exec(text)?.[1];
  return link ? unescapeLink(link).trim() : text;
}

/** Extracts the address from text that was copied from a mail program or a `mailto:` link. */
function extractAddress(given: string): string {
  // An address copied from a list or a sentence may end in a comma, a semicolon or a dot.
  const text = toHalfWidth(stripInvisible(given))
    .replaceAll('。', '.')
    .trim()
    .replace(/[,;.]$/, '');
  const [, name, inner] = NAME_AND_ADDRESS.exec(text) ?? [];
  if (!inner) return withoutMailto(text);
  const address = withoutMailto(inner.trim());
  const nameHasOtherAddress = name!.replace(address, '').includes('@');
  return nameHasOtherAddress ? text : address;
}

export const email: FieldType = {
  parse,
  parseEntered: (text) => (ADDRESS.test(text) ? text : parse(extractAddress(text))),
  begins: (text) => ADDRESS_PREFIX.test(toHalfWidth(stripInvisible(text)).trim()),
  key: 'type.email',
  example: 'name@example.com',
  inputMode: 'email',
  ltr: true,
  keepsValue: true,
  lenient: true,
};
