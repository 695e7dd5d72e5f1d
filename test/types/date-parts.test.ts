import { expect } from '@open-wc/testing';
import { DatePartsLayer } from '../../src/field/controls/date-parts-layer.js';
import { LANGUAGES } from '../../src/messages/languages.js';
import { specOf } from '../../src/rules/spec.js';
import { readDateParts } from '../../src/types/calendar/date-parts.js';
import { date } from '../../src/types/date.js';
import { range, seededPicker } from '../support/random.js';

const read = (text, locale = 'en') => {
  const [day, month, year] = text.split('|');
  const result = readDateParts({ day, month, year }, locale);
  return result.parts?.join() ?? result;
};

describe('the parts of a date', () => {
  it('take any spelling that has one reading, and no other', () => {
    for (const [text, expected, locale] of [
      [' 1st |sept.|1985', '1985-09-01'],
      ['1.|Marz|1985', '1985-03-01', 'de'],
      ['٣|١٢|١٩٨٥', '1985-12-03', 'ar'],
      ['３日|３月|1985年', '1985-03-03', 'ja'],
      ['1|jui|1985', 'month', 'fr'],
      ['1|1|2567', 'year', 'th'],
      ['-1|1 2|19 85', 'day,month,year'],
      ['1.5|3 May|0000', 'day,month,year'],
      ['1 May|?|1985x', 'day,month,year'],
      ['29|2|1900', 'day'],
    ]) {
      expect(read(text, locale), text).to.equal(expected);
    }
  });

  it('give the calendar’s date or none, and survive as text and as a value', () => {
    const pick = seededPicker(25);
    const layer = new DatePartsLayer(['day', 'month', 'year']);
    for (let run = 0; run < 600; run++) {
      const locale = pick(['en', 'en-GB', 'ar-EG', ...LANGUAGES.keys()]);
      const spec = specOf({ type: date }, locale);
      const [day, month, year] = [pick(range(0, 32)), pick(range(1, 12)), pick(range(1896, 2104))];
      const style = pick(['numeric', '2-digit', 'long', 'short']);
      const name = new Intl.DateTimeFormat(locale, { month: style, calendar: 'gregory' }).format(
        new Date(2001, month - 1, 15),
      );
      const real = new Date(Date.UTC(year, month - 1, day));
      const expected = real.getUTCDate() === day ? real.toISOString().slice(0, 10) : '';
      const entry = layer.fromParts({ day: `${day}`, month: name, year: `${year}` }, spec);
      const entries = [entry, layer.fromText(entry.text, spec), layer.fromValue(expected, spec)];
      for (const each of entries) {
        expect(layer.read(each, spec).value, `${locale} ${entry.source}`).to.equal(expected);
      }
    }
  });
});
