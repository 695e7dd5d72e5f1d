import { expect, nextFrame } from '@open-wc/testing';
import '../../entries/index.js';
import { compareValues } from '../../src/state/form/compare-values.js';
import { mapConditionPaths, parseCondition } from '../../src/state/form/condition-syntax.js';
import { range, seededPicker } from '../support/random.js';
import { clear, errorsLogged, mountForm, tag, type } from '../support/user.js';

async function showsWith(condition, data, fields = '') {
  const { v, p, root } = await mountForm(`${fields}<p id="p" data-show-when='${condition}'>P</p>`);
  v.data = data;
  await nextFrame();
  const isShown = !p.hidden;
  root.remove();
  return isShown;
}

describe('the text of a condition', () => {
  for (const [condition, data, expected] of [
    ['!a', { a: false }, true],
    ['!a', { a: 0 }, false],
    ['a<18', { a: null }, false],
    ['a>=18', { a: 'old' }, false],
    ['a > 0.1', { a: '0.10000000000000000001' }, true],
    ['a<=-2', { a: -2 }, true],
    ['a<2026-03-01', { a: '2026-02-28' }, true],
    ['a<=2026-03-01', { a: '2026-03-01T23:00' }, true],
    ['a>2026-03', { a: '2026-04' }, true],
    ['a>2026', { a: '2027-01-01' }, false],
    ['a>=09:30', { a: '09:30:00' }, true],
    ['a<today && b>today', { a: '2001-01-01', b: '2999-01' }, true],
    ['a=x|y && b!=z && c', { a: 'y', b: 'z', c: true }, false],
    ['a=<5|!x', { a: '<5' }, true],
    ['a!=>=5', { a: '>=5' }, false],
    ['a=x&&y', { a: 'x&&y' }, true],
    ['a=R && D', { a: 'R && D' }, true],
    ['a>1', { 'a>1': true }, true],
    ['["a<b"]>1', { 'a<b': 2 }, true],
  ]) {
    it(`${condition} is ${expected} for ${JSON.stringify(data)}`, async () =>
      expect(await showsWith(condition, data)).to.equal(expected));
  }

  it('takes && as part of a value that the field offers', async () => {
    const select =
      '<select name="a"><option>R &amp;&amp; D</option><option>Sales</option></select>';
    expect(await showsWith('a!=R && D', { a: 'Sales' }, select)).to.equal(true);
    expect(await showsWith('a=Sales|R && D', { a: 'Sales' }, select)).to.equal(true);
  });

  it('follows typing in any clause, and is false for unreadable text', async () => {
    const { a, b, p } = await mountForm(
      `${tag('a', 'type="decimal" lang="de"')}${tag('b')}<p id="p" data-show-when="a<1.6 && !b">P</p>`,
    );
    const seen = [p.hidden];
    for (const act of [
      () => type(a, '1,5'),
      () => type(b, 'x'),
      () => clear(b),
      () => type(a, 'x'),
    ]) {
      await act();
      await nextFrame();
      seen.push(p.hidden);
    }
    expect(seen).to.eql([true, false, true, false, true]);
  });

  for (const condition of ['a=1 && && b', 'a<soon', '!a=1', 'a || b', 'a &&', '<3', '!']) {
    it(`${condition} is logged once, and hides nothing`, async () => {
      const lines = await errorsLogged(async () =>
        expect(await showsWith(condition, {})).to.equal(true),
      );
      expect(lines).to.have.length(1);
    });
  }

  it('names the row’s own fields in every clause, also after a move', async () => {
    const { list } =
      await mountForm(`${tag('all')}<field-list id="list" name="rows" min-items="1"><template><div>
      <input name="a"><input name="b"><p data-show-when="!a && all=a && b >= 2"></p></div></template></field-list>`);
    list.addRow();
    await nextFrame();
    const moved = list.querySelectorAll('p')[1];
    expect(moved.dataset.showWhen).to.equal('!rows[1].a && all=a && rows[1].b >= 2');
    list.removeRow(0);
    await nextFrame();
    expect(moved.dataset.showWhen).to.equal('!rows[0].a && all=a && rows[0].b >= 2');
  });

  it('reads back any clauses, changes only their paths, and orders numbers exactly', () => {
    const pick = seededPicker(25);
    const space = () => pick(['', ' ', '\n ']);
    const write = ({ path, operator, operand }) =>
      operator === '!' ? `!${space()}${path}` : path + space() + operator + space() + operand;
    function randomClause() {
      const operator = pick(['', '!', '=', '!=', '<', '<=', '>', '>=']);
      const operands = /[<>]/.test(operator)
        ? ['-1.5', 'today', '2026-01', '09:30']
        : ['', 'a|b', '<5', '!x', 'x&&y', '=', 'a b'];
      const operand = /[<>=]/.test(operator) ? pick(operands) : '';
      return {
        path: pick(['a', 'a.b', 'a[0].c', 'first name', 'a["x<y"]', 'yes!.no']),
        operator,
        operand,
      };
    }
    for (let run = 0; run < 1000; run++) {
      const clauses = range(1, pick([1, 2, 3])).map(randomClause);
      const text = clauses.map(write).join(' && ');
      expect(parseCondition(text), text).to.eql(clauses);
      expect(parseCondition(mapConditionPaths(text, (path) => `r[1].${path}`)), text).to.eql(
        clauses.map((each) => ({ ...each, path: `r[1].${each.path}` })),
      );
      const [a, b] = [pick(range(-20, 20)), pick(range(-20, 20))];
      expect(Math.sign(compareValues(`${a / 10}`, (b / 10).toFixed(3))) || 0).to.equal(
        Math.sign(a - b),
      );
    }
  });
});
