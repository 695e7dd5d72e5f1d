import assert from 'node:assert/strict';
import { it } from 'node:test';
import { date, fromJsonSchema, integer, model, toJsonSchema } from 'validated-elements/model';

it('a server takes each day that is today in some time zone', ({ mock }) => {
  const Day = model({ on: date({ min: 'today', max: 'today' }) });
  const validDays = () =>
    [13, 14, 15, 16, 17].filter((day) => Day.validate({ on: `2030-06-${day}` }).valid);
  mock.timers.enable({ apis: ['Date'], now: Date.parse('2030-06-15T09:59Z') });
  assert.deepEqual(validDays(), [14, 15]);
  mock.timers.setTime(Date.parse('2030-06-15T10:00Z'));
  assert.deepEqual(validDays(), [14, 15, 16]);
  mock.timers.setTime(Date.parse('2030-06-15T12:00Z'));
  assert.deepEqual(validDays(), [15, 16]);
});

it('today and noGrouping survive a JSON Schema', () => {
  const schema = toJsonSchema(
    model({ on: date({ max: 'today' }), year: integer({ min: 1900, noGrouping: true }) }),
  );
  const { errors } = fromJsonSchema(schema).validate({ on: '2999-01-01', year: 1 });
  assert.deepEqual(
    errors.map(({ message }) => message),
    ['Enter today or an earlier date.', 'Enter 1900 or more.'],
  );
});
