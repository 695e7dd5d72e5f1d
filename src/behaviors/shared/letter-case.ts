import type { Field } from '../../field/field.js';

/**
 * Returns the locale for changing the case of a field's text. Codes always use English rules,
 * because Turkish rules would turn the i of an IBAN into İ.
 */
export const caseLocale = ({ spec, layer }: Field): string =>
  spec.type.ltr || (layer && !layer.isWords) ? 'en' : spec.locale;
