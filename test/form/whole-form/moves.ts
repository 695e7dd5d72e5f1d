// What a user, an app or a server may do. Each move acts on the form and on its reference.
import { expect } from '@open-wc/testing';
import { autosave } from '../../../entries/index.js';
import { autofill, inputOf, nextTask } from '../../support/user.js';
import { controlAt, refusedPaths, withoutEmptyLists } from './laws.js';
import { typed, UNREADABLE } from './reference.js';

const pick = (items, at) => items[at % items.length];
const shown = (parts) => parts.filter(({ isShown }) => isShown);

const endWord = (control) => inputOf(control).dispatchEvent(new CompositionEvent('compositionend'));

export function enter({ root, reference }, cell, text) {
  const control = controlAt(root, cell.path);
  reference.screen.texts.set(cell.key, text);
  if (cell.type === 'tick') {
    if (control.checked !== !!text) control.click();
  } else if (cell.type === 'choice') {
    Reflect.set(HTMLSelectElement.prototype, 'value', text, control);
    control.dispatchEvent(new Event('change', { bubbles: true }));
  } else {
    endWord(control);
    autofill(control, text);
  }
}

/** Creates a move that enters the text from `textFor` into one of the visible cells. */
const typing =
  (textFor, isWanted = () => true) =>
  (game, at) => {
    const cell = pick(shown(game.reference.screen.cells).filter(isWanted), at);
    enter(game, cell, textFor(cell, game.reference));
  };

const newText = (cell, reference) => reference.newText(cell);

/** Creates a move that acts on one row of a visible list, at index `first` or later. */
const onRow =
  (action, change, first) =>
  ({ reference, buttonFor }, at, other) => {
    const lists = shown(reference.screen.lists).filter(({ rows }) => rows.length > first);
    if (lists.length === 0) return;
    const list = pick(lists, at);
    const index = first + (other % (list.rows.length - first));
    buttonFor(action, list.path, index).click();
    reference[change](list, index);
  };

function takeCall({ calls }, at) {
  const open = calls.filter(({ hasEnded }) => !hasEnded);
  return open.length > 0 ? Object.assign(pick(open, at), { hasEnded: true }) : undefined;
}

/** The app assigns what the server holds. Older copies in its store are then out of date. */
function fetchRecord(game) {
  game.reference.giveIds();
  game.v.data = game.dataOf(game.reference.baseline);
  game.copies.length = 0;
}

/** Makes a move in which somebody else changes the stored order, which the app then fetches. */
const refetching = (change) => async (game, at) => {
  if (!game.isBound || !game.reference.ids.has('order')) return;
  await nextTask();
  change(game.reference, game.reference.baseline.rowsOf('order.lines'), at);
  fetchRecord(game);
};

/** Creates a move that acts on the `item` of a line, which is a lookup that lowers the case. */
const onItem = (act) => (game, at) => {
  const cell = pick(
    game.reference.screen.cells.filter(({ name }) => name === 'item'),
    at,
  );
  if (cell) act(controlAt(game.root, cell.path), cell, game.reference);
};

function pasteAt(root, index, lines) {
  const event = new Event('paste', { bubbles: true, cancelable: true, composed: true });
  event.clipboardData = { getData: (type) => (type === 'text/plain' ? lines.join('\n') : '') };
  controlAt(root, `lines[${index}].item`).dispatchEvent(event);
}

/** Creates a move that pastes lines, and then runs `takeBack`. Neither may leave a trace. */
const pasteWithoutTrace =
  (lastLine, takeBack) =>
  ({ root, reference }, at) => {
    const { length } = reference.screen.rowsOf('order.lines');
    if (length === 0) return;
    pasteAt(root, at % length, ['gone\t1\tyes\tgone', lastLine]);
    takeBack?.(controlAt(root, `lines[${at % length}].item`));
  };

/** Lists each value that is not empty, with its path. */
function flat(data, path = '') {
  if (!data || typeof data !== 'object') return data ? [[path, data]] : [];
  const pathOf = (key) => (Array.isArray(data) ? `${path}[${key}]` : `${path && `${path}.`}${key}`);
  return Object.entries(data).flatMap(([key, value]) => flat(value, pathOf(key)));
}

export const MOVES = {
  type: typing(newText),
  tick: typing(newText, ({ type }) => type === 'tick' || type === 'choice'),
  clear: typing(() => ''),
  typeBack: typing(({ key }, { baseline }) => baseline.texts.get(key) ?? ''),
  typeNonsense: typing(
    () => UNREADABLE,
    ({ type }) => type === 'integer',
  ),

  typeLabel: onItem((control, cell, reference) => {
    const number = reference.unique();
    endWord(control);
    autofill(control, `Item ${number}`);
    reference.screen.texts.set(cell.key, `i${number}`);
  }),
  // The word stays unfinished, so that any other move may come in the middle of it.
  startWord: onItem((control, cell, reference) => {
    const input = inputOf(control);
    const word = `W${reference.unique()}`;
    endWord(control);
    input.setSelectionRange(0, input.value.length);
    input.dispatchEvent(new CompositionEvent('compositionstart'));
    input.value = word;
    input.dispatchEvent(new InputEvent('input', { inputType: 'insertCompositionText' }));
    reference.screen.texts.set(cell.key, word.toLowerCase());
  }),
  endWord: onItem(endWord),

  addRow({ reference, buttonFor }, at) {
    const list = pick(shown(reference.screen.lists), at);
    buttonFor('add', list.path).click();
    reference.addRow(list);
  },
  removeRow: onRow('remove', 'removeRow', 0),
  moveRow: onRow('up', 'moveUp', 1),

  paste({ root, reference }, at, other) {
    const { screen } = reference;
    const { length } = screen.rowsOf('order.lines');
    if (length === 0) return;
    const first = at % length;
    const lines = Array.from({ length: 1 + (other % 3) }, (_, down) => {
      if (first + down >= length) reference.addRow({ key: 'order.lines' });
      const row = screen.rowsOf('order.lines')[first + down];
      const number = reference.unique();
      const cells = { item: `v${number}`, count: `${number}`, gift: number % 2 ? 'on' : '' };
      if (cells.gift) cells.note = `n${number}`;
      for (const [name, text] of Object.entries(cells)) screen.texts.set(`${row}.${name}`, text);
      return Object.values(cells).join('\t');
    });
    pasteAt(root, first, lines);
  },
  pasteRefused: pasteWithoutTrace('gone\t2\tno\tfor a hidden field'),
  pasteAndUndo: pasteWithoutTrace('gone\t2\tno\t', (control) => {
    const keys = { key: 'z', ctrlKey: true, bubbles: true, cancelable: true, composed: true };
    control.dispatchEvent(new KeyboardEvent('keydown', keys));
  }),

  async changeStep({ v, root, reference }) {
    const steps = root.querySelector('form-steps');
    if (steps?.current !== 0) return steps?.back();
    const hasError = refusedPaths(reference).some((path) => !path.startsWith('lines'));
    const isRefused = v.errors.some(({ code }) => code === 'server');
    const hasGoneOn = await steps.next();
    if (!isRefused) expect(hasGoneOn, 'only a valid step is left').to.equal(!hasError);
  },

  submit({ v, root, reference, calls, dataOf }) {
    // The form would hold the submit until the autosave has ended.
    if (calls.some(({ background, hasEnded }) => background && !hasEnded)) return;
    const isValid = refusedPaths(reference).length === 0;
    const mayWait = v.submitting || v.errors.some(({ code }) => code === 'server');
    const { length } = calls;
    root.querySelector('form').requestSubmit();
    const call = calls[length];
    if (call || !mayWait) expect(!!call, 'only a valid form is sent').to.equal(isValid);
    if (!call) return;
    call.cells = shown(reference.screen.cells);
    call.version = reference.startSave();
    expect(withoutEmptyLists(call.data), 'the snapshot agrees with the screen').to.eql(
      withoutEmptyLists(dataOf(reference.screen, true)),
    );
  },

  async autosave({ v, reference, calls, dataOf }) {
    if (calls.some(({ hasEnded }) => !hasEnded)) return;
    const refusedByServer = v.errors
      .filter(({ code }) => code === 'server')
      .map(({ path }) => path);
    const version = reference.withoutErrors([...refusedPaths(reference), ...refusedByServer]);
    const shownErrors = () => v.querySelectorAll('[data-user-invalid]').length;
    const [{ length }, shownBefore, { behaviors }] = [calls, shownErrors(), v];
    v.behaviors = [...behaviors, autosave({ delay: 0 })];
    await nextTask();
    v.behaviors = behaviors;
    expect(shownErrors(), 'an autosave reveals no error').to.equal(shownBefore);
    const call = calls[length];
    const isNew = (part) => version.differs(part, reference.baseline);
    const shownKeys = new Set(shown(reference.screen.parts()).map(({ key }) => key));
    const hasNews = version.parts().some((part) => shownKeys.has(part.key) && isNew(part));
    if (hasNews) expect(!!call, 'an edit without an error is sent').to.equal(true);
    if (!call) return;
    call.cells = shown(reference.screen.cells);
    call.version = reference.startSave(version);
    // Which parts show is up to the screen, also where a withheld value would hide others.
    const sent = (data) => flat(data).filter(([path]) => shownPaths.has(path));
    const shownPaths = new Set(call.cells.map(({ path }) => path));
    expect(Object.fromEntries(sent(call.data)), 'only values without an error are sent').to.eql(
      Object.fromEntries(sent(dataOf(version))),
    );
  },

  /** The saves under way never reach the server. */
  async reload(game) {
    const { v, reference, isBound } = game;
    const { baseline } = reference;
    const hasHiddenValue = baseline
      .parts()
      .some(({ isShown, text, rows }) => !isShown && (text || rows?.length));
    const isBaselineValid = !hasHiddenValue && refusedPaths({ screen: baseline }).length === 0;
    // A form without data gets its baseline back through a commit.
    if (!isBound && !isBaselineValid) return;
    const step = () => game.root.querySelector('form-steps')?.current;
    const [stepBefore, wasDirty] = [step(), v.dirty];
    reference.saves = [];
    await game.open();
    if (wasDirty) expect(step(), 'the step comes back').to.equal(stepBefore);
  },

  async succeed(game, at) {
    const call = takeCall(game, at);
    if (!call) return;
    // A refetch in the same task would count as the reply.
    await nextTask();
    await call.answer();
    if (game.reference.endSave(call.version, true) && game.isBound) fetchRecord(game);
  },

  async refuse(game, at) {
    const call = takeCall(game, at);
    if (!call) return;
    const errors = call.cells.map((cell) => [cell.path, [`about ${typed(cell)}`]]);
    await call.refuse(Object.fromEntries(errors));
    game.reference.endSave(call.version, false);
  },

  async echo({ v, copies }) {
    await nextTask();
    if (copies.length > 0) v.data = copies.shift();
  },

  refetchCell: refetching((reference, _, at) => {
    const cells = reference.baseline.cells.filter(({ name, type }) => name && type === 'text');
    reference.serverChangesCell(pick(cells, at));
  }),
  // While a blank line is being saved, a new line of the server's could be that one.
  refetchNewLine: refetching((reference, lines, at) => {
    if (!reference.isSavingBlankLine) reference.serverAddsLine(at % (lines.length + 1));
  }),
  // Skip lines that the user has ever removed: data without such a line could be a store's echo.
  refetchWithoutLine: refetching((reference, lines, at) => {
    const row = pick(lines, at);
    if (!reference.screen.rowsOf('order.lines').includes(row) || reference.removed.has(row)) return;
    reference.serverRemovesLine(row);
    reference.serverChangesCell(reference.baseline.cells[0]);
  }),

  load({ v, isBound, reference, dataOf, copies, drafts }, at, other) {
    if (isBound) reference.load(at % 4, other % 2 === 0);
    else reference.clear();
    v.load(isBound ? dataOf(reference.screen) : undefined);
    copies.length = 0;
    // A new order would otherwise get the draft of an earlier new order.
    drafts.clear();
  },

  openAnother({ v, isBound, reference, dataOf, copies }, at) {
    if (!isBound) return;
    reference.load(at % 4, true);
    v.data = dataOf(reference.screen);
    copies.length = 0;
  },

  cancel({ v, reference }) {
    v.cancel();
    reference.cancel();
  },

  async reset({ v, root, reference, copies }) {
    const before = JSON.stringify(v.data);
    const { length } = copies;
    root.querySelector('form').reset();
    reference.cancel();
    await nextTask();
    const hasChanged = JSON.stringify(v.data) !== before;
    expect(copies.length > length, 'a reset reports what it changes').to.equal(hasChanged);
  },
};
