import { expect } from '@open-wc/testing';
import { defineType } from '../../src/types/registry.js';
import { read, reads } from '../support/reading.js';

describe('reading addresses and codes', () => {
  reads({ type: 'email' }, [
    [' a.b+c@example.org ', 'a.b+c@example.org'],
    ['a@localhost', 'a@localhost'],
    ['post@bücher.example', 'post@bücher.example'],
    ['a@b@c', null],
    ['a b@c.org', null],
    ['a@-b.org', null],
    ['a@b..org', null],
    ['a@bü.org/x', null],
    ['ü@b.org', null],
  ]);
  reads({ type: 'url' }, [
    [' https://bücher.example/a?b ', 'https://bücher.example/a?b'],
    ['http:example.org', null],
    ['http://a b.org', null],
    ['javascript:alert(1)', 'type.protocol'],
    ['ftp://example.org', 'type.protocol'],
  ]);
  reads({ type: 'url', protocols: 'ftp, mailto' }, [
    ['mailto:a@example.org', 'mailto:a@example.org'],
    ['https://example.org', 'type.protocol'],
  ]);
  reads({ type: 'tel' }, [
    ['+44 (0)20 7946-0958', '+44 (0)20 7946-0958'],
    ['555.0142 ext. 12', '555.0142 ext. 12'],
    ['\u202a+1 555 0142\u202c', '+1 555 0142'],
    ['123', null],
    ['1'.repeat(18), null],
    ['555+0142', null],
    ['(555 0142', null],
    ['555 0142 x', null],
    ['call me', null],
  ]);
  reads({ type: 'card' }, [
    ['4000-0000 0000 0002', '4000000000000002'],
    ['4000 0000 0000 0003', 'type.checksum'],
    ['0'.repeat(16), null],
    ['42', null],
  ]);
  reads({ type: 'iban' }, [
    ['IBAN nl02 abna 0123 4567 89', 'NL02ABNA0123456789'],
    ['NL03ABNA0123456789', 'type.checksum'],
    ['NL99ABNA0123456789', 'type.checksum'],
    ['NL02ABNA012345678', 'type.country'],
    ['ZZ02ABNA0123456789', 'type.iban'],
  ]);
  reads({ type: 'letters' }, [
    ['Zoë', 'Zoë'],
    ['हिन्दी', 'हिन्दी'],
    ['a1', null],
    ['a b', null],
  ]);

  it('keeps invalid text as the value for email and url, but not for tel or card', () => {
    expect(['email', 'url', 'tel', 'card'].map((type) => read('abc', { type }).value)).to.eql([
      'abc',
      'abc',
      '',
      '',
    ]);
  });
});

describe('defineType', () => {
  it('adds a type, whose parser may refuse by throwing', () => {
    defineType('big', { parse: (text) => `${BigInt(text)}`, example: '12' });
    expect(read('0x10', { type: 'big' }).value).to.equal('16');
    expect(read('ten', { type: 'big' }).problem).to.deep.include({
      code: 'type',
      params: { example: '12' },
    });
  });

  it('refuses a name that is taken, and a type without a parse function', () => {
    expect(() => defineType('date', { parse: String })).to.throw('already defined');
    expect(() => defineType('other', {})).to.throw('parse');
  });
});
