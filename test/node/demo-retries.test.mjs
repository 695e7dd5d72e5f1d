import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { createClient } from '@libsql/client';
import { contentOf, orderPost, Server } from '../support/demo.mjs';

const CUSTOMER = { name: 'Quay Tools', email: 'quay@example.org', orders: [] };
const PAYMENT = { card: '4111111111111111', iban: 'NL02ABNA0123456789', amount: '1', terms: true };
const MEETING = {
  title: 'Review',
  location: 'East/1',
  minAttendees: 2,
  maxAttendees: 2,
  start: '2027-01-04T09:00',
  end: '2027-01-04T10:00',
};

const withFile = (content) => orderPost({ attachment: new File([content], 'order.pdf') });

describe('the demo API, with an idempotency key', () => {
  const server = new Server();
  server.stderr = 'ignore';
  const path = join(server.folder, 'demo.db');
  before(() => server.start());
  after(() => server.stop());

  const rowsOf = async (table) => (await contentOf(path)).tables[table];

  async function send(request, key, body) {
    const [method, url] = request.split(' ');
    const headers = key === undefined ? {} : { 'idempotency-key': key };
    const response = await (body instanceof FormData
      ? fetch(server.origin + url, { method, headers, body })
      : server.send(method, url, body, headers));
    const type = response.headers.get('content-type');
    return { status: response.status, type, body: await response.json() };
  }

  const SAVES = [
    ['POST /api/checkouts', 201, withFile('%PDF 1'), withFile('%PDF 2')],
    ['POST /api/customers', 201, CUSTOMER, { ...CUSTOMER, name: 'Other' }],
    ['PUT /api/customers/1', 200, { ...CUSTOMER, version: 1 }, { ...CUSTOMER, version: 2 }],
    ['POST /api/meetings', 201, MEETING, { ...MEETING, location: 'East/2' }],
    ['POST /api/payments', 201, PAYMENT, { ...PAYMENT, card: '378282246310005' }],
    ['POST /api/states', 201, { name: 'Goa' }, { name: 'Assam' }],
    ['PUT /api/settings', 200, { name: 'A', digest: 'daily' }, { name: 'B', digest: 'daily' }],
  ];

  it('saves once for requests that arrive together or after a restart', async () => {
    const replies = [];
    for (const [request, status, body] of SAVES) {
      const [first, ...others] = await Promise.all(
        [1, 2, 3, 4].map(() => send(request, `"${request}"`, body)),
      );
      assert.equal(first.status, status, request);
      assert.deepEqual(others, [first, first, first]);
      replies.push(first);
    }
    const stored = await contentOf(path);
    const { checkouts, checkout_lines, customers, meetings, payments, states } = stored.tables;
    assert.deepEqual(
      [checkouts, checkout_lines, customers, meetings, payments, states].map(
        ({ length }) => length,
      ),
      [1, 1, 4, 2, 2, 4],
    );
    await server.kill();
    await server.start();
    for (const [at, [request, , body]] of SAVES.entries()) {
      assert.deepEqual(await send(request, `"${request}"`, body), replies[at]);
    }
    assert.deepEqual(await contentOf(path), stored);
  });

  it('refuses a used key with another body or address', async () => {
    for (const [request, , body] of SAVES) await send(request, `"${request}"`, body);
    const stored = await contentOf(path);
    for (const [request, , , otherBody] of SAVES) {
      const { status, type, body } = await send(request, `"${request}"`, otherBody);
      assert.deepEqual([status, type], [422, 'application/problem+json'], request);
      assert.match(body.detail, /used for another request/);
    }
    const elsewhere = await send('PUT /api/customers/2', '"PUT /api/customers/1"', SAVES[2][2]);
    assert.equal(elsewhere.status, 422);
    assert.deepEqual(await contentOf(path), stored);
  });

  it('knows a repeat without quotation marks, and with its fields in another order', async () => {
    const reversed = Object.fromEntries(Object.entries(PAYMENT).reverse());
    const first = await send('POST /api/payments', '"order"', PAYMENT);
    assert.deepEqual(await send('POST /api/payments', 'order', reversed), first);
  });

  it('saves each request that has no key', async () => {
    const save = async () => (await send('POST /api/checkouts', undefined, orderPost())).body.id;
    assert.notEqual(await save(), await save());
  });

  it('does not use up the key of a refused request', async () => {
    const pay = async (card) =>
      (await send('POST /api/payments', 'declined', { ...PAYMENT, card })).status;
    assert.deepEqual([await pay('4000000000000002'), await pay(PAYMENT.card)], [422, 201]);
  });

  it('refuses an empty or long key, and a body that is too deep to compare', async () => {
    const deep = '['.repeat(100_000) + ']'.repeat(100_000);
    for (const [key, body] of [
      ['""', PAYMENT],
      ['k'.repeat(256), PAYMENT],
      ['deep', deep],
    ]) {
      assert.equal((await send('POST /api/payments', key, body)).status, 400);
    }
  });

  it('stores no order if its key cannot be stored', async () => {
    const client = createClient({ url: pathToFileURL(path).href });
    await client.execute(`create trigger full_disk before insert on idempotency_keys
      when new.key = 'full' begin select raise(abort, 'The disk is full.'); end`);
    client.close();
    const stored = await contentOf(path);
    assert.equal((await send('POST /api/checkouts', 'full', orderPost())).status, 500);
    assert.deepEqual(await contentOf(path), stored);
  });

  it('keeps nothing of a card but its last four digits, not even in a hash', async () => {
    const card = '4000000000061111';
    for (const [request, ...bodies] of [
      ['POST /api/checkouts', orderPost(), orderPost({ card, expiry: '2098-01' })],
      ['POST /api/payments', PAYMENT, { ...PAYMENT, card }],
    ]) {
      for (const [at, body] of bodies.entries()) {
        assert.equal((await send(request, `card ${at} ${request}`, body)).status, 201);
      }
      const [one, other] = (await rowsOf('idempotency_keys')).slice(-2);
      assert.equal(one.fingerprint, other.fingerprint);
    }
    assert.doesNotMatch(JSON.stringify(await contentOf(path)), /4111111111|4000000000|2099-12/);
  });

  it('books one visit for the hidden key of the plain page', async () => {
    const url = `${server.origin}/demo/plain/`;
    const keyIn = (page) => /name="idempotency-key" value="(.+?)"/.exec(page)[1];
    const key = keyIn(await (await fetch(url)).text());
    function post(email, sentKey = key) {
      const fields = { 'idempotency-key': sentKey, name: 'Ada', email, day: '2027-05-04' };
      return fetch(url, { method: 'POST', redirect: 'manual', body: new URLSearchParams(fields) });
    }
    const replies = await Promise.all([post('a@example.org'), post('a@example.org')]);
    assert.deepEqual(
      replies.map(({ status }) => status),
      [303, 303],
    );
    const refused = await post('b@example.org');
    const page = await refused.text();
    assert.deepEqual([refused.status, (await rowsOf('visits')).length], [422, 2]);
    assert.match(page, /this form has already booked a visit/);
    assert.equal((await post('b@example.org', keyIn(page))).status, 303);
  });
});
