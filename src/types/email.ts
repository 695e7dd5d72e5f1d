import { visible } from './characters.js';
import type { FieldType } from './field-type.js';
import { toUrl } from './url.js';

const LOCAL = /^[\w.!#$%&'*+/=?^`{|}~-]+$/;
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;

export const email: FieldType = {
  parse(text) {
    const address = visible(text).trim();
    const [local = '', domain = '', ...more] = address.split('@');
    const international = /[^ -~]/.test(domain) && domain.length < 256 && !/[^\p{L}\p{M}\p{N}.-]|(^|\.)-|-(\.|$)/u.test(domain);
    const ascii = international ? (toUrl(`http://${domain}`)?.hostname ?? '') : domain;
    return more.length === 0 && LOCAL.test(local) && ascii.split('.').every((label) => LABEL.test(label)) ? address : undefined;
  },
  begins: (text) => /^([\w.!#$%&'*+/=?^`{|}~-]+(@[\p{L}\p{M}\p{N}.-]*)?)?$/u.test(visible(text).trim()),
  key: 'type.email',
  example: 'name@example.com',
  inputMode: 'email',
  ltr: true,
  keepsValue: true,
  lenient: true,
};
