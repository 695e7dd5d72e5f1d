// This type is in no index file, because its numbering plans are larger than the rest of the kit.
import {
  isSupportedCountry,
  parsePhoneNumberFromString,
  type PhoneNumber,
} from 'libphonenumber-js/max';
import { normalizeChars } from './characters.js';
import type { FieldType, ParseResult, TypeContext } from './field-type.js';
import { withoutTelLabel } from './link.js';

function parseValidNumber(text: string, region = ''): PhoneNumber | undefined {
  const defaultCountry = isSupportedCountry(region) ? region : undefined;
  const number = parsePhoneNumberFromString(text, { defaultCountry, extract: false });
  return number?.isValid() ? number : undefined;
}

function parse(given: string, { locale, region }: TypeContext): ParseResult {
  const text = withoutTelLabel(normalizeChars(given))
    .trim()
    .replace(/^\(\+(\d+)\)/, '+$1');
  const number = parseValidNumber(
    text,
    region?.toUpperCase() ?? new Intl.Locale(locale).maximize().region,
  );
  // E.164 cannot hold an extension, so report the extension instead of dropping it.
  return number?.ext ? { cause: 'type.stray', params: { text: number.ext } } : number?.number;
}

/** A phone number that is valid in its country's numbering plan. The value is in E.164 form. */
export const phone: FieldType = {
  parse,
  canonical: (value) => (/^\+\d+$/.test(value) ? parseValidNumber(value)?.number : undefined),
  format: (value) => parseValidNumber(value)?.formatInternational() ?? value,
  knowsRegion: isSupportedCountry,
  key: 'type.tel',
  example: '+442079460958',
  inputMode: 'tel',
  ltr: true,
  lenient: true,
};
