// What must be true of a form after every move.
import { expect } from '@open-wc/testing';
import { Order } from './forms.js';
import { typed, UNREADABLE } from './reference.js';

export const controlAt = (root, path) => root.querySelector(`[name="${path}"]`);

function textIn(control) {
  if (control.type === 'checkbox') return control.checked ? 'on' : '';
  return control.value || (control.text ?? '');
}

const byPath = (cells, pick) => Object.fromEntries(cells.map((cell) => [cell.path, pick(cell)]));

/** Treats an empty list like a missing key, since an empty list has no field to write its key. */
export function withoutEmptyLists(data) {
  const isEmptyList = (value) => Array.isArray(value) && value.length === 0;
  return JSON.parse(JSON.stringify(data, (_, value) => (isEmptyList(value) ? undefined : value)));
}

/** The paths at which a server would refuse what the screen shows. */
export function refusedPaths({ screen }) {
  const valueFor = (cell) => (cell.text === UNREADABLE ? cell.text : typed(cell));
  return [
    ...new Set(Order.validate(screen.data({ valueFor })).errors.map(({ path }) => path)),
  ].sort();
}

export const LAWS = {
  'the screen holds what was entered, and an untouched value stays'({ root, reference }) {
    const controls = [...root.querySelectorAll('[name]:not(field-list, slot)')];
    const actual = Object.fromEntries(controls.map((each) => [each.name, textIn(each)]));
    expect(actual).to.eql(byPath(reference.screen.cells, ({ text }) => text));
  },

  'a part shows exactly while its condition holds'({ root, reference }) {
    const { cells } = reference.screen;
    const shows = ({ path }) => !controlAt(root, path).closest('[hidden]');
    expect(byPath(cells, shows)).to.eql(byPath(cells, ({ isShown }) => isShown));
  },

  'the data agrees with the screen'({ v, isBound, reference, dataOf }) {
    if (isBound) {
      expect(withoutEmptyLists(v.data)).to.eql(withoutEmptyLists(dataOf(reference.screen)));
    } else expect(v.data).to.equal(undefined);
  },

  'the post agrees with the screen'({ root, reference }) {
    const posted = [...new FormData(root.querySelector('form'))].filter(([, value]) => value);
    const filled = reference.screen.cells.filter((cell) => cell.isShown && typed(cell));
    expect(Object.fromEntries(posted)).to.eql(byPath(filled, ({ text }) => text));
  },

  'what was entered is saved or among the changes'({ v, reference }) {
    const paths = v.changes.map(({ path }) => path);
    const isReported = ({ path, rows }) =>
      paths.some((each) => path.startsWith(each) || (rows && each.startsWith(`${path}[`)));
    const missing = reference.changed.filter((part) => !isReported(part));
    expect(missing.map(({ path }) => path)).to.eql([]);
  },

  'the form is dirty exactly when something differs from the baseline'({ v, reference }) {
    const isDirty = reference.changed.length > 0;
    expect([v.dirty, v.changes.length > 0, v.matches('[data-dirty]')]).to.eql(
      Array(3).fill(isDirty),
    );
  },

  'no error sits on a value that it was not about'({ v, reference }) {
    const values = byPath(reference.screen.cells, typed);
    for (const { path, code, message } of v.errors) {
      if (path && code === 'server') expect(message, path).to.equal(`about ${values[path]}`);
    }
  },

  'the form and the model give the same errors'({ v, reference }) {
    const own = v.errors.filter(({ code }) => code !== 'server').map(({ path }) => path);
    expect([...new Set(own)].sort()).to.eql(refusedPaths(reference));
  },
};
