import { visible } from './characters.js';
import type { FieldType } from './field-type.js';
import { toUrl } from './url.js';

const LABEL = '[a-z\\d](?:[a-z\\d-]{0,61}[a-z\\d])?';
const ADDRESS = new RegExp(`^[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$`, 'i');

export const email: FieldType = {
  parse(text) {
    if (!text.includes('@')) return undefined;
    if (ADDRESS.test(text)) return text;
    const address = visible(text).trim();
    const at = address.indexOf('@') + 1;
    const domain = address.slice(at);
    const international = /[^ -~]/.test(domain) && domain.length < 256 && !/[^\p{L}\p{M}\p{N}.-]|(^|\.)-|-(\.|$)/u.test(domain);
    return ADDRESS.test(address.slice(0, at) + (international ? (toUrl(`http://${domain}`)?.hostname ?? '') : domain)) ? address : undefined;
  },
  begins: (text) => /^([\w.!#$%&'*+/=?^`{|}~-]+(@[\p{L}\p{M}\p{N}.-]*)?)?$/u.test(visible(text).trim()),
  key: 'type.email',
  example: 'name@example.com',
  inputMode: 'email',
  ltr: true,
  keepsValue: true,
  lenient: true,
};
