// The types that every entry has, except the lean entries. An app cannot redefine these names.
export { card } from './card.js';
export { date } from './date.js';
export { datetime } from './datetime.js';
export { decimal } from './decimal.js';
export { email } from './email.js';
export { iban } from './iban.js';
export { integer } from './integer.js';
export { letters } from './letters.js';
export { number } from './number.js';
export { password } from './password.js';
export { tel } from './tel.js';
export { text } from './text.js';
export { time } from './time.js';
export { url } from './url.js';
