import { expect } from '@open-wc/testing';
import { model, url } from '../../entries/model.js';
import '../../entries/types/phone.js';
import { reads } from '../support/reading.js';

describe('an invisible character that is part of a value', () => {
  const ADDRESSES = [
    'https://fa.example.org/PDF\u200cها',
    'https://fa.example.org/ها\u200c2?q=a\u200db',
    'https://ml.example.org/അവന്\u200d',
    'https://example.org/❤\ufe0f/1\ufe0f\u20e3',
  ];
  const unchanged = (text) => [text, text];
  reads({ type: 'url' }, [
    ...ADDRESSES.map(unchanged),
    ['example.org/PDF\u200cها', 'https://example.org/PDF\u200cها'],
  ]);
  reads(
    { type: 'letters' },
    ['PDF\u200cها', 'Auf\u200clage', 'അവന്\u200d', '葛\u{e0100}城'].map(unchanged),
  );

  it('stays in an address that a model validates', () => {
    const links = [...ADDRESSES, 'https://example.org/a\u00adb\u200d'];
    const validated = links.map((link) => model({ link: url() }).validate({ link }).value.link);
    expect(validated).to.eql(links);
  });
});

describe('an invisible character that came with a paste', () => {
  for (const [type, text, value = text] of [
    ['phone', '+44 20 7946 0958', '+442079460958'],
    ['tel', '+44 20 7946 0958'],
    ['card', '4111111111111111'],
    ['iban', 'DE89370400440532013000'],
    ['email', 'ann@example.org'],
    ['url', 'https://example.org/a'],
    ['letters', 'Ann'],
    ['integer', '12'],
    ['date', '2026-12-31'],
    ['time', '09:30'],
  ]) {
    const pasted = [
      `${text}\ufe0f`,
      `\ufe0f ${text} \ufe0e`,
      `\u202a${text}\u202c\ufe0f`,
      `\u200d${text}\u200c`,
    ];
    reads(
      { type },
      pasted.map((each) => [each, value]),
    );
  }
  reads({ type: 'url' }, [['exam\u200cple.org/a\u00adb', 'https://example.org/ab']]);
});
