import { visible } from './characters.js';
import type { FieldType } from './field-type.js';

const WEB = ['http', 'https'];

export function toUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

export const url: FieldType = {
  parse(text, { protocols = WEB }) {
    const address = visible(text).trim();
    const protocol = toUrl(address)?.protocol.slice(0, -1);
    // URL parsers mend a missing slash or a stray line break, but the value is submitted as typed.
    if (!protocol || /\p{Cc}/u.test(address) || (WEB.includes(protocol) && !/^\w+:\/\/[^\s/\\?#]+([/?#]|$)/.test(address))) return undefined;
    return protocols.includes(protocol) ? address : { key: 'type.protocol', params: { protocols: protocols.map((each) => `${each}:`).join(' / ') } };
  },
  begins(text, { protocols = WEB }) {
    const start = visible(text).trim().toLowerCase();
    return protocols.some((each) => `${each}:`.startsWith(start) || start.startsWith(`${each}:`));
  },
  key: 'type.url',
  example: 'https://example.com',
  inputMode: 'url',
  ltr: true,
  keepsValue: true,
};
