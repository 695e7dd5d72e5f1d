// Money, dates, times and addresses as people write them. The meanings are model-labelled.
import { expect } from '@open-wc/testing';
import { fieldTypeForFormat } from '../../src/json-schema/formats.js';
import { unrecoverableProblem, checkConstraints } from '../../src/rules/check-constraints.js';
import { readText, readValue } from '../../src/rules/reading.js';
import { specOf } from '../../src/rules/spec.js';
import '../../entries/setup/all-types.js';
import { reads } from '../support/reading.js';

const money = (locale, currency, rows) => reads({ type: 'decimal', locale, currency }, rows);
const dates = (locale, rows) => reads({ type: 'date', locale }, rows);
const times = (locale, rows) => reads({ type: 'time', locale }, rows);

describe('money', () => {
  money('en-US', 'USD', [
    ['US$ 12', '12'],
    ['12 usd', '12'],
    ['$12.00 USD', '12.00'],
    ['12 US dollars', '12'],
    ['$.50', '0.50'],
    ['$ (1,234.50)', '-1234.50'],
    ['1,234.-', '1234'],
    ['CA$12', '“CA$”'],
    ['€12', '“€”'],
    ['12 kg', '“kg”'],
    ['$1.2M', '“M”'],
    ['12%', '“%”'],
    ['12 CR', '“CR”'],
    ['USD.50', 'type.mark'],
    ['12–', 'type.mark'],
    ['-$-5', null],
  ]);
  money('de-DE', 'EUR', [
    ['12,-', '12'],
    ['1.234,– €', '1234'],
    ['12,--', '12'],
    ['-12,-', '-12'],
    ['12,50 Euro', '12.50'],
    ['12,50-', '-12.50'],
    ['12,50,-', null],
    ['-,50', 'type.mark'],
    ['12 T€', '“T€”'],
  ]);
  money('de-CH', 'CHF', [
    ["1'234.–", '1234'],
    ['Fr. 12.--', '12'],
    ['Fr.12', '12'],
    ['12 Franken', '12'],
    ['Fr. -.50', 'type.mark'],
  ]);
  money('fr-FR', 'EUR', [
    ['12€50', '12.50'],
    ['1 234 € 50', '1234.50'],
    ['12€5', null],
    ['12,50 € HT', '“HT”'],
  ]);
  money('es', 'EUR', [["12'50", '12.50']]);
  money('es-CL', 'CLP', [['$1.234.-', '1234']]);
  money('es-PE', 'PEN', [['S/.50', '50']]);
  money('nl', 'EUR', [['€ 12,=', '12']]);
  money('sv', 'SEK', [
    ['12:-', '12'],
    ['1.234:-', '1234'],
    ['12:50 kr', '12.50'],
    ['12 tkr', '“tkr”'],
  ]);
  money('cs', 'CZK', [
    ['12,- Kč', '12'],
    ['500 Kč,-', '500'],
  ]);
  money('pl', 'PLN', [
    ['12,50 zl', '12.50'],
    ['12 zł 50 gr', '“gr”'],
  ]);
  money('ru', 'RUB', [
    ['1 490,00 руб.', '1490.00'],
    ['12р', '12'],
    ['12 тыс. руб.', '“тыс”'],
  ]);
  money('uk', 'UAH', [['12 грн.', '12']]);
  money('tr', 'TRY', [['1.250.-TL', '1250']]);
  money('pt-BR', 'BRL', [
    ['12 reais', '12'],
    ['US$ 12', '“US$”'],
  ]);
  money('he', 'ILS', [['12 ש"ח', '12']]);
  money('ar-SA', 'SAR', [['١٢ ريال', '12']]);
  money('hi', 'INR', [
    ['Rs.500/-', '500'],
    ['₹1,00,000/-', '100000'],
    ['₹.500', 'type.mark'],
    ['5 lakh', '“lakh”'],
  ]);
  money('en-PK', 'PKR', [['Rs.500', '500']]);
  money('id', 'IDR', [
    ['Rp10.000,-', '10000'],
    ['Rp.500', '500'],
  ]);
  money('vi', 'VND', [
    ['12.000đ', '12000'],
    ['12k', '“k”'],
  ]);
  money('ja', 'JPY', [
    ['￥１，０００－', '1000'],
    ['1、000円', '1000'],
    ['ー5', '-5'],
    ['1,000-', 'type.mark'],
    ['1,0000', 'type.mark'],
    ['▲1,000', '“▲”'],
    ['1万円', '“万円”'],
  ]);
  money('ko', 'KRW', [['12,000원', '12000']]);
  money('zh', 'CNY', [
    ['12元', '12'],
    ['￥12.00', '12.00'],
    ['RMB 12', '12'],
  ]);
  money('zh-TW', 'TWD', [['NT$1,200', '1200']]);
  reads({ type: 'integer' }, [
    ['1.234,-', '1234'],
    ['120\t', '120'],
    ['3\t250', 'type.several'],
    ['120\r\n450', 'type.several'],
    ['1\u2028234', 'type.several'],
  ]);
});

describe('dates', () => {
  dates('en-US', [
    ['12212026', '2026-12-21'],
    ['20261221', '2026-12-21'],
    ['21122026', 'type.day'],
    ['01021012', null],
    ['122126', null],
    ['46377', null],
    ['5th of May 2026', '2026-05-05'],
    ['May the 5th, 2026', '2026-05-05'],
    ['12-13 Dec 2026', null],
    ['Dec 12-13, 2026', null],
    ['2026-12-21T00:00:00.000Z', '2026-12-21'],
    ['2026-12-21 00:00:00+01:00', '2026-12-21'],
    ['12/21/2026 12:00:00 AM', '2026-12-21'],
    ['12/21/2026 0:00', '2026-12-21'],
    ['Mon Dec 21 2026 00:00:00 GMT+0100 (CET)', '2026-12-21'],
    ['12/21/2026 12:00 PM', '“12:00 PM”'],
    ['2026-12-21T20:00', '“20:00”'],
    ['2026-12-21T00:00:01', '“00:00:01”'],
  ]);
  dates('de-DE', [
    ['21122026', '2026-12-21'],
    ['20121012', '2012-10-12'],
    ['21120226', null],
    ['21 Dec 2026', '2026-12-21'],
    ['Mon 21.12.2026', '2026-12-21'],
    ['Montag, den 21. Dezember 2026', '2026-12-21'],
    ['1.-12. Dez 2026', null],
  ]);
  dates('fi', [
    ['7 mar 2020', '2020-11-07'],
    ['31 mar 2020', 'type.day'],
    ['7 Oct 2020', '2020-10-07'],
  ]);
  dates('fr', [['le 1er mai 2026', '2026-05-01']]);
  dates('es', [
    ['el 5 de mayo del 2026', '2026-05-05'],
    ['mar, 3/3/2026', '2026-03-03'],
  ]);
  dates('nl', [['5e mei 2026', '2026-05-05']]);
  dates('sv', [
    ['21/12-2026', '2026-12-21'],
    ['den 5:e maj 2026', '2026-05-05'],
  ]);
  dates('pl', [['21 XII 2026 r.', '2026-12-21']]);
  dates('ru', [['5-го мая 2026 года', '2026-05-05']]);
  dates('vi', [['ngày 21 tháng 12 năm 2026', '2026-12-21']]);
  dates('ja', [
    ['２０２６ー１２ー２１', '2026-12-21'],
    ['2026年12月21日 月曜日', '2026-12-21'],
    ['令和8年12月21日', 'type.year'],
  ]);
  dates('zh-TW', [
    ['2026/12/21 上午 12:00:00', '2026-12-21'],
    ['115/12/21', 'type.year'],
  ]);
  dates('ar-SA', [['1448/07/11', 'type.year']]);
});

describe('times', () => {
  times('en-US', [
    ['930', '09:30'],
    ['930pm', '21:30'],
    ['noon', '12:00'],
    ['12 midnight', '00:00'],
    ["9 o'clock", '09:00'],
    ['9 in the evening', '21:00'],
    ['12 at night', '00:00'],
    ['21:30 pm', '21:30'],
    ['960', null],
    ['at 9', null],
    ['15 min', null],
    ['9am 10am', null],
    ['9.30 10.30', null],
    ['9:30 10', null],
    ['9h 10h', null],
  ]);
  times('de', [
    ['7 Uhr abends', '19:00'],
    ['halb 9', null],
  ]);
  times('fr', [
    ['minuit', '00:00'],
    ['7h du soir', '19:00'],
  ]);
  times('pt-BR', [
    ['9h30min', '09:30'],
    ['meio-dia', '12:00'],
  ]);
  times('nl', [['9u30', '09:30']]);
  times('sv', [['kl. 9.30', '09:30']]);
  times('ru', [
    ['9 ч 30 мин', '09:30'],
    ['2 дня', '14:00'],
  ]);
  times('hi', [['शाम 7:30 बजे', '19:30']]);
  times('id', [['jam 7 malam', '19:00']]);
  times('ja', [
    ['9時5分', '09:05'],
    ['午後3時半', '15:30'],
    ['30分', null],
    ['9時間', null],
  ]);
  times('ko', [
    ['오후 3시 반', '15:30'],
    ['오전 12:30', '00:30'],
  ]);
  times('zh', [
    ['晚上9点', '21:00'],
    ['早上9点半', '09:30'],
    ['中午1点', '13:00'],
  ]);
  reads({ type: 'datetime' }, [
    ['12212026 0930', '2026-12-21T09:30'],
    ['5th of May 2026 at noon', '2026-05-05T12:00'],
    ['Dec 21 2026 midnight', null],
    ['21 Dec 2026', null],
    ['2026-12-21T09:30+01:00', '“+01:00”'],
    ['12/21/2026\t9:30', 'type.several'],
  ]);
  reads({ type: 'datetime', locale: 'de' }, [
    ['14:30 am 21.12.2026', '2026-12-21T14:30'],
    ['12:30 am 21.12.2026', null],
  ]);
  reads({ type: 'datetime', locale: 'ja' }, [['2026年12月21日(月)午後3時', '2026-12-21T15:00']]);
});

describe('addresses', () => {
  const SHOP = 'shop@example.org';
  reads({ type: 'email' }, [
    [`"Shop, The" <${SHOP}>;`, SHOP],
    [`${SHOP}<mailto:${SHOP}>`, SHOP],
    [`Shop [mailto:${SHOP}]`, SHOP],
    [`mailto:${SHOP}?subject=Hi`, SHOP],
    ['mailto:a%2Bb@example.org', 'a+b@example.org'],
    ['ｓｈｏｐ＠ｅｘａｍｐｌｅ。org', SHOP],
    ['sh\u00adop\u200d@example.org\u200b', SHOP],
    [`other@example.org <${SHOP}>`, null],
    [`A <${SHOP}>, B <b@example.org>`, null],
    [`mailto:${SHOP},b@example.org`, null],
  ]);
  reads({ type: 'url' }, [
    ['example.org/a', 'https://example.org/a'],
    ['example.org:8080', 'https://example.org:8080'],
    ['<https://example.org>', 'https://example.org'],
    ['ｅｘａｍｐｌｅ．ｏｒｇ/（x）', 'https://example.org/（x）'],
    [SHOP, null],
    ['1.5', null],
    ['report.pdf', null],
    ['http//example.org', null],
    ['https://example.org/a https://example.org/b', 'type.several'],
  ]);
  reads({ type: 'url', protocols: 'http' }, [['example.org', 'http://example.org']]);
  reads({ type: 'url', protocols: 'ftp' }, [['example.org', 'type.protocol']]);
  reads({ type: 'tel' }, [
    ['tel:%2B1-202-555-0142', '+1-202-555-0142'],
    ['Tel.: +49 30 1234', '+49 30 1234'],
    ['０３ー１２３４ー５６７８', '03-1234-5678'],
  ]);
  it('applies JSON Schema’s email format to entered text, after extracting the address', () => {
    const spec = specOf({ type: fieldTypeForFormat('email') }, 'en');
    const refused = [`Shop <${SHOP}>`, '"a b"@example.org', 'a..b@example.org'].map(
      (text) => !!readText(text, spec).problem,
    );
    expect(refused).to.eql([false, false, true]);
  });
  reads({ type: 'letters' }, [[' Zoë ', 'Zoë']]);
  reads({ type: 'text', pattern: '[A-Z]{2}' }, [
    ['AB \u200b', 'AB'],
    [' ab', ' ab'],
  ]);
  reads({ type: 'text', pattern: '[A-Z ]+' }, [['AB ', 'AB ']]);
});

const LOOSE = [
  [{ type: 'decimal' }, '12:-'],
  [{ type: 'date' }, '12212026'],
  [{ type: 'date' }, '5 May 2026', 'de'],
  [{ type: 'time' }, '930'],
  [{ type: 'time' }, 'noon'],
  [{ type: 'time' }, '9時7分', 'ja'],
  [{ type: 'datetime' }, '12212026 930'],
  [{ type: 'url' }, 'example.org:80/a'],
  [{ type: 'letters' }, 'Zoë '],
];

describe('a loose spelling', () => {
  for (const [options, text, locale = 'en-US'] of LOOSE) {
    const spec = specOf(options, locale);

    it(`${text} can be typed key by key, but is refused as a value that the app sets`, () => {
      for (let end = 1; end <= text.length; end++) {
        const reading = readText(text.slice(0, end), spec);
        expect(
          unrecoverableProblem(
            text.slice(0, end),
            reading.value,
            checkConstraints(reading, spec),
            spec,
          ),
          `at ${end}`,
        ).to.equal(undefined);
      }
      expect([readText(text, spec).problem, readValue(text, spec).problem?.code]).to.eql([
        undefined,
        'type',
      ]);
    });
  }
});
