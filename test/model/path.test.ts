import { expect } from '@open-wc/testing';
import { setAt, snapshot } from '../../src/model/data.js';
import { canonicalPath, getAt, isWithin, parsePath } from '../../src/model/path.js';

describe('paths', () => {
  it('have one canonical spelling', () => {
    expect(['a[0].b', 'a.0.b', 'a[0][b]', 'a[]', 'a.01'].map(canonicalPath)).to.eql([
      'a[0].b',
      'a[0].b',
      'a[0].b',
      'a',
      'a.01',
    ]);
  });

  it('are within a parent path only if whole keys match', () => {
    expect(['a', 'a.b', 'a[1]', 'ab'].map((path) => isWithin(path, 'a'))).to.eql([
      true,
      true,
      true,
      false,
    ]);
  });

  it('are written by creating missing containers and copying frozen ones', () => {
    const frozen = Object.freeze({ c: 1 });
    const data = { b: frozen };
    setAt(data, parsePath('a[0].x'), 1);
    setAt(data, parsePath('b.c'), 2);
    expect([data, frozen]).to.eql([{ a: [{ x: 1 }], b: { c: 2 } }, { c: 1 }]);
  });

  it('cannot reach a prototype, or exceed the depth and index limits', () => {
    for (const path of [
      '__proto__.x',
      'a.__proto__',
      'constructor.prototype.x',
      'a[100000]',
      'a.'.repeat(65),
    ]) {
      expect(() => setAt({ a: [] }, parsePath(path), 1), path).to.throw(RangeError);
    }
    const data = {};
    setAt(data, parsePath('toString.x'), 1);
    expect([
      data.toString,
      {}.toString.x,
      getAt({}, ['constructor']),
      getAt({}, ['__proto__']),
    ]).to.eql([{ x: 1 }, undefined, undefined, undefined]);
  });

  it('snapshot() copies a class instance with its getters, and handles a cycle', () => {
    const source = new (class {
      #n = 1;
      self = this;
      get n() {
        return this.#n;
      }
    })();
    const copy = snapshot(source);
    expect([copy.n, copy.self === copy]).to.eql([1, true]);
  });
});
