import { expect } from '@open-wc/testing';
import '../../entries/index.js';
import { mountForm, tag } from '../support/user.js';

const SENT = { name: 'Ann Lee', email: 'ann@example', password: 'secret' };
const SIGN_UP = Object.keys(SENT);
const TAKEN = ['email: Taken'];

/** One test a row: the reply, the errors that show, and the form's fields if they differ. */
function shows(rows, values = SENT) {
  for (const [reply, expected, names = SIGN_UP] of rows) {
    it(`${JSON.stringify(reply)} shows ${JSON.stringify(expected)} among ${names}`, async () => {
      const fields = names.map((name, at) =>
        tag(`f${at}`, `name="${name}" value="${values[name] ?? ''}"`),
      );
      const { v } = await mountForm(fields.join(''));
      v.setErrors(reply);
      expect(v.errors.map(({ path, message }) => `${path}: ${message}`)).to.have.members(expected);
    });
  }
}

describe('a reply’s key under `errors`', () => {
  shows([
    ...['data', 'input', 'code', 'id', 'meta', 'rejectedAt', 'contraceptive'].flatMap((key) => [
      [{ errors: { [key]: ['Too big'] } }, [`${key}: Too big`]],
      [{ errors: { [key]: ['required'] } }, [`${key}: required`]],
      [{ errors: { [key]: 'Required' } }, [`${key}: Required`]],
      [{ errors: { [key]: [{ message: 'Too big', code: 'big' }] } }, [`${key}: Too big`]],
      [{ errors: { [key]: { size: ['Too big'] } } }, [`${key}.size: Too big`]],
    ]),
    [{ errors: { trace: ['The trace is empty.'] } }, ['trace: The trace is empty.']],
    [{ errors: { data: { email: 'Taken' } } }, ['data.email: Taken'], ['data.email']],
    [{ errors: { data: { email: ['Taken'] } } }, ['data.email: Taken']],
    [{ errors: { address: { zip: 'Required' } } }, ['address.zip: Required']],
    [{ errors: [{ email: 'Taken' }] }, ['[0].email: Taken']],
    [
      { errors: { user: { error: 'Too many', email: ['Taken'] } } },
      ['user: Too many', 'user.email: Taken'],
      ['user.email'],
    ],
    [
      { message: 'Failed', errors: [{ resource: 'Issue', field: 'title', code: 'missing_field' }] },
      [': Failed'],
    ],
  ]);
});

describe('a reply that is a bare map', () => {
  shows([
    ...['Taken', 'taken', 'too_short', 'مطلوب', '必須', 'Занят!'].map((text) => [
      { email: text },
      [`email: ${text}`],
    ]),
    [{ email: 'Taken', name: null, other: 'Unknown' }, [...TAKEN, 'other: Unknown']],
    [{ email: 'Taken', name: ['Too long'] }, [...TAKEN, 'name: Too long']],
    [{ success: false, email: 'Taken' }, TAKEN],
    [{ status: 422, email: ['taken'] }, ['email: taken']],
    [{ email: 'Taken', code: 422, traceId: '00-4b', meta: { version: 2 } }, TAKEN],
    [{ user: { email: 'Taken' } }, ['user.email: Taken'], ['user.email']],
    [{ lines: [null, { qty: 'Invalid' }] }, ['lines[1].qty: Invalid'], ['lines[1].qty']],
    [{ success: false, data: { email: ['Taken'] } }, ['data.email: Taken']],
    [{ success: false, msg: 'Try later' }, ['msg: Try later']],
    [{ statusCode: 400, error: ['Try later'] }, [': Try later']],
    [{ formErrors: ['Closed'], email: ['Taken'] }, [': Closed', ...TAKEN]],
    [{ error: { message: 'Closed' }, email: ['Taken'] }, [': Closed', ...TAKEN]],
    [[{ message: 'Closed' }, { code: 7 }], [': Closed']],
  ]);
  shows([[{ email: 'Taken' }, TAKEN]], { email: 'taken' });
});

describe('a reply that sends the submitted values back', () => {
  const ECHOES = [
    [SENT, []],
    [{ id: 7, name: 'Ann Smith' }, []],
    [{ ...SENT, role: 'Admin' }, []],
    [{ ok: false, user: SENT }, []],
    [{ ok: false, data: { name: SENT.name } }, []],
    [{ errors: { email: ['Taken'], data: SENT } }, TAKEN],
    [{ errors: { email: ['Taken'], input: { name: SENT.name, password: 'secret' } } }, TAKEN],
    [{ errors: { email: ['Taken'], old: { name: SENT.name, message: 'Hello there' } } }, TAKEN],
  ];
  describe('to a form that holds them', () =>
    shows([
      ...ECHOES,
      [{ ...SENT, email: 'Taken' }, TAKEN],
      [{ password: 'secret' }, []],
      [{ name: 'ann lee' }, []],
      [{ errors: { email: ['Taken'], value: 'Ann Lee', data: ['secret'], sent: SENT } }, TAKEN],
    ]));
  describe('to a form that was cleared', () => shows(ECHOES, {}));

  it('does not show the values of ticked checkboxes', async () => {
    const { v } = await mountForm(
      ['Red', 'Big']
        .map((tag) => `<input type="checkbox" name="tags" value="${tag}" checked>`)
        .join(''),
    );
    v.setErrors({ tags: ['Red', 'Big', 'Too many'] });
    expect(v.errors.map(({ message }) => message)).to.eql(['Too many']);
  });
});

describe('an error object', () => {
  const extensions = { code: 'TAKEN' };
  shows([
    ...[
      { pointer: '#/email', extensions },
      { source: { pointer: '/data/attributes/email' }, extensions },
      { path: ['email'], extensions },
      { path: 'email', extensions },
      { name: 'email', extensions },
      { field: 'email', instancePath: '' },
    ].map((place) => [{ errors: [{ ...place, detail: 'Taken' }] }, TAKEN]),
    [{ errors: [{ message: 'Closed', path: ['signUp'], extensions }] }, [': Closed']],
    [
      { errors: [{ name: 'lastError', reason: 'Too long' }] },
      ['lastError: Too long'],
      ['lastError'],
    ],
  ]);
});

describe('a message of several lines', () => {
  const withLine = (line) => ({ errors: { email: [`Taken\n${line}`] } });
  shows([
    ...[
      ' at least one dot',
      '    at most 3 (three) dots',
      'at 10:30:00',
      'at example.org',
      '#1 is too short',
      '--- or ---',
      'File "a.txt" is too big',
    ].map((line) => [withLine(line), [`email: Taken\n${line}`]]),
    ...[
      '    at /app/save.js:12:9',
      '    at Array.map (<anonymous>)',
      '   at Shop.Orders.Save(Order order)',
      '\tat com.shop.Orders.save(Orders.java:12)',
      '#0 /app/Save.php(12): save()',
      'Traceback (most recent call last):',
      '  File "save.py", line 12, in save',
    ].map((line) => [withLine(line), TAKEN]),
    [{ errors: { email: ['Taken'], stack: ['Error: no way', '    at /app/a.js:1:2'] } }, TAKEN],
    [{ errors: { email: ['Taken'], exception: 'Object reference not set' } }, TAKEN],
  ]);
});

describe('a reply’s headline', () => {
  const LOCKED = { title: 'Locked', status: 409, detail: 'In use' };
  shows([
    [{ ...LOCKED, lockedBy: { names: ['Bo Ek'] } }, [': In use']],
    [{ ...LOCKED, lockedBy: { name: ['Bo Ek'] } }, [': In use']],
    [{ ...LOCKED, editors: [{ title: 'Dr Ek' }] }, [': In use']],
    [{ ...LOCKED, details: [{ title: 'Order 7' }] }, [': In use', ': Order 7']],
    [{ ...LOCKED, error: { message: 'Row lock' } }, [': In use', ': Row lock']],
    [{ ...LOCKED, error: { locks: ['Row lock'] } }, [': In use', 'locks: Row lock']],
    [{ ...LOCKED, email: ['Taken'] }, [': In use', ...TAKEN]],
    [LOCKED, [': In use'], ['title', 'detail']],
    [{ message: 'In use', lockedBy: { names: ['Bo Ek'] } }, [': In use']],
    [
      { message: 'Failed', fields: { email: ['Is taken'] } },
      [': Failed', 'fields.email: Is taken'],
    ],
    [{ message: 'In use' }, [': In use'], ['message', 'email']],
    [{ name: 'TypeError', message: 'In use' }, [': In use'], ['name', 'message']],
    [{ name: 'Conflict', message: 'In use', code: 409 }, [': In use'], ['name', 'message']],
  ]);
});

describe('a field with the name of a headline', () => {
  shows([
    ...['message', 'title', 'detail', 'error'].flatMap((name) =>
      [
        { [name]: 'Required', email: 'Taken' },
        { [name]: 'Required', email: ['Taken'], success: false },
        { [name]: [{ message: 'Required' }], email: [{ message: 'Taken' }] },
        { [name]: { message: 'Required' }, email: { message: 'Taken' } },
      ].map((reply) => [reply, [`${name}: Required`, ...TAKEN], [name, 'email']]),
    ),
    [
      { title: 'Taken', message: 'Short' },
      ['title: Taken', 'message: Short'],
      ['title', 'message'],
    ],
    [{ detail: { note: ['Too long'] } }, ['detail.note: Too long'], ['detail.note']],
  ]);
});

describe('a reply from ASP.NET Identity', () => {
  const [code, description] = ['PasswordTooShort', 'Use 6 characters.'];
  shows([
    [[{ code, description }], [`: ${description}`]],
    [{ succeeded: false, errors: [{ code, description }] }, [`: ${description}`]],
    [
      { Succeeded: false, Errors: [{ Code: code, Description: description }] },
      [`: ${description}`],
    ],
    [
      { title: 'Invalid', status: 400, errors: { [code]: [description] } },
      [`${code}: ${description}`],
    ],
    [{ code, description }, [`: ${description}`]],
    [[{ code, description }], [`: ${description}`], ['code', 'description']],
  ]);
});

describe('a path from Pydantic that starts with a union’s tag', () => {
  const at = (...loc) => ({ detail: [{ loc: ['body', ...loc], msg: 'Taken' }] });
  shows([
    [at('card', 'email'), TAKEN],
    [at(2, 'email'), TAKEN],
    [at('card', 'email', 'str'), TAKEN],
    [at('card', 'email'), TAKEN, ['card', 'email']],
    [at('email', 'str'), ['user[email]: Taken'], ['user[email]']],
  ]);
});
