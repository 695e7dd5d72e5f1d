// What an order form should hold, worked out with none of the kit's code.
//
// A version of the order has the text of each cell and the rows of each list. Both use a key
// that names their row, such as `r3.item`, so a key stays the same when its row moves.

const ORDER = {
  cells: { title: 'text', qty: 'integer', vat: 'text', country: 'choice', company: 'tick' },
  lists: {
    notes: { cells: { '': 'text' } },
    lines: {
      cells: { item: 'text', count: 'integer', gift: 'tick', note: 'text' },
      lists: { tags: { cells: { '': 'text' } } },
    },
  },
};

/** The conditions, by name. `read` returns the text of another cell in the same row. */
const SHOWS = {
  vat: (read) => read('company') && read('country') === 'DE',
  country: (read) => read('company'),
  notes: (read) => read('company'),
  note: (read) => read('gift'),
};

export const UNREADABLE = 'x';

const join = (path, name) => [path, name].filter(Boolean).join('.');

export function typed({ type, text }) {
  if (type === 'tick') return !!text;
  if (!text || text === UNREADABLE) return null;
  return type === 'integer' ? +text : text;
}

export class Version {
  texts = new Map();
  rows = new Map();

  copy() {
    return Object.assign(new Version(), { texts: new Map(this.texts), rows: new Map(this.rows) });
  }

  /** Every cell and list of a row, with those of the rows within it. */
  parts(row = 'order', shape = ORDER, path = '', isRowShown = true) {
    const read = (name) => this.texts.get(`${row}.${name}`) ?? '';
    const part = (name) => ({
      name,
      key: `${row}.${name}`,
      path: join(path, name),
      isShown: isRowShown && (!SHOWS[name] || !!SHOWS[name](read)),
    });
    const cells = Object.entries(shape.cells).map(([name, type]) => ({
      ...part(name),
      type,
      text: read(name),
    }));
    const lists = Object.entries(shape.lists ?? {}).flatMap(([name, rowShape]) => {
      const list = { ...part(name), rowShape, rows: this.rowsOf(`${row}.${name}`) };
      const within = list.rows.flatMap((each, at) =>
        this.parts(each, rowShape, `${list.path}[${at}]`, list.isShown),
      );
      return [list, ...within];
    });
    return [...cells, ...lists];
  }

  get cells() {
    return this.parts().filter(({ type }) => type);
  }

  get lists() {
    return this.parts().filter(({ rows }) => rows);
  }

  rowsOf(key) {
    return this.rows.get(key) ?? [];
  }

  /** The order as data. `valueFor` gives a cell's value, and `extra` a row's other keys. */
  data({ valueFor = typed, extra = () => ({}), onlyShown = false } = {}) {
    const parts = new Map(this.parts().map((part) => [part.key, part]));
    const valueAt = (part) =>
      part.rows ? part.rows.map((row) => rowData(row, part.rowShape)) : valueFor(part);
    function rowData(row, { cells, lists }) {
      if ('' in cells) return valueAt(parts.get(`${row}.`));
      const own = Object.keys({ ...cells, ...lists }).map((name) => parts.get(`${row}.${name}`));
      const kept = own.filter(({ isShown }) => isShown || !onlyShown);
      return {
        ...extra(row),
        ...Object.fromEntries(kept.map((each) => [each.name, valueAt(each)])),
      };
    }
    return rowData('order', ORDER);
  }

  /** A list of plain values differs by its values, and any other list by its rows. */
  differs(part, other) {
    if (!part.rows) return part.text !== (other.texts.get(part.key) ?? '');
    const nameIn = (version) => (row) =>
      '' in part.rowShape.cells ? (version.texts.get(`${row}.`) ?? '') : row;
    const [ours, theirs] = [this, other].map((each) => each.rowsOf(part.key).map(nameIn(each)));
    return JSON.stringify(ours) !== JSON.stringify(theirs);
  }
}

/** Returns `first` with the other rows of `second` inserted, each after its predecessor there. */
function interleave(first, second) {
  const rows = [...first];
  for (const [at, row] of second.entries()) {
    if (!rows.includes(row)) rows.splice(rows.indexOf(second[at - 1]) + 1, 0, row);
  }
  return rows;
}

export class ReferenceForm {
  screen = new Version();
  baseline = new Version();
  /** What each save under way would make the baseline, oldest first. */
  saves = [];
  /** The server's id of each row, and of the order. */
  ids = new Map();
  /** The rows that the user has removed, including those that a cancel has brought back. */
  removed = new Set();
  #count = 0;

  /** A number that has not been used, so that a value tells which edit it came from. */
  unique() {
    return ++this.#count;
  }

  newText({ type, text }) {
    if (type === 'tick') return text ? '' : 'on';
    if (type === 'choice') return text === 'DE' ? 'US' : 'DE';
    return `${type === 'text' ? 'v' : ''}${this.unique()}`;
  }

  /** Loads another order. An order that is not stored has no ids yet. */
  load(lines, isStored) {
    const order = new Version();
    const newRows = (length) => Array.from({ length }, () => `r${this.unique()}`);
    order.rows.set('order.notes', newRows((lines + 1) % 4));
    order.rows.set('order.lines', newRows(lines));
    order.rowsOf('order.lines').forEach((row, at) => order.rows.set(`${row}.tags`, newRows(at)));
    for (const cell of order.cells) {
      const isBlank = cell.type === 'tick' && this.unique() % 3 === 0;
      order.texts.set(cell.key, isBlank ? '' : this.newText(cell));
    }
    Object.assign(this, { screen: order, baseline: order.copy(), saves: [], ids: new Map() });
    if (isStored) this.giveIds();
  }

  clear() {
    Object.assign(this, { screen: new Version(), baseline: new Version(), saves: [] });
  }

  giveIds() {
    for (const row of ['order', ...this.baseline.rowsOf('order.lines')]) {
      if (!this.ids.has(row)) this.ids.set(row, this.unique());
    }
  }

  addRow({ key }) {
    this.screen.rows.set(key, [...this.screen.rowsOf(key), `r${this.unique()}`]);
  }

  removeRow({ key, rows }, at) {
    this.removed.add(rows[at]);
    this.screen.rows.set(key, rows.toSpliced(at, 1));
  }

  moveUp({ key, rows }, at) {
    this.screen.rows.set(key, rows.toSpliced(at - 1, 2, rows[at], rows[at - 1]));
  }

  cancel() {
    this.screen = this.baseline.copy();
  }

  /** The parts that show and differ from the baseline. */
  get changed() {
    const { screen, baseline } = this;
    return screen.parts().filter((part) => part.isShown && screen.differs(part, baseline));
  }

  get isSavingBlankLine() {
    const isBlank = (sent, row) => sent.parts(row, ORDER.lists.lines).every(({ text }) => !text);
    return this.saves.some((sent) =>
      sent.rowsOf('order.lines').some((row) => !this.ids.has(row) && isBlank(sent, row)),
    );
  }

  /** The screen, with the baseline's values at these paths. A new row that is refused holds up its list. */
  withoutErrors(paths) {
    const { screen, baseline } = this;
    const version = screen.copy();
    const saved = new Set(baseline.parts().map(({ key }) => key));
    const parts = screen.parts();
    const isNewRow = (path) =>
      /^lines\[\d+\]$/.test(path) &&
      !saved.has(parts.find((each) => each.path === `${path}.item`).key);
    const held = paths.map((path) => (isNewRow(path) ? 'lines' : path));
    const isHeld = ({ path }) =>
      held.some((each) =>
        `${path}.`.replaceAll('[', '.[').startsWith(`${each}.`.replaceAll('[', '.[')),
      );
    function restore(part) {
      if (!part.rows) {
        return version.texts.set(
          part.key,
          saved.has(part.key) ? (baseline.texts.get(part.key) ?? '') : '',
        );
      }
      version.rows.set(part.key, baseline.rowsOf(part.key));
      for (const row of baseline.rowsOf(part.key)) {
        baseline.parts(row, part.rowShape).forEach(restore);
      }
    }
    parts.filter(isHeld).forEach(restore);
    return version;
  }

  /** A hidden part is not sent, so it keeps its baseline. */
  startSave(version = this.screen) {
    const sent = this.baseline.copy();
    const hidden = this.screen
      .parts()
      .filter(({ isShown }) => !isShown)
      .map(({ key }) => key);
    for (const part of version.parts().filter(({ key }) => !hidden.includes(key))) {
      if (part.rows) sent.rows.set(part.key, part.rows);
      else sent.texts.set(part.key, part.text);
    }
    this.saves.push(sent);
    return sent;
  }

  /**
   * Returns whether the save still counts. A save stops counting once a later one has succeeded.
   */
  endSave(sent, isStored) {
    const at = this.saves.indexOf(sent);
    if (at >= 0 && isStored) this.baseline = this.saves.splice(0, at + 1).at(-1);
    else if (at >= 0) this.saves.splice(at, 1);
    return at >= 0;
  }

  #isEdited(part) {
    return [this.baseline, ...this.saves].some((other) => this.screen.differs(part, other));
  }

  serverChangesCell(cell) {
    const text = this.newText(cell);
    const isEdited = this.#isEdited({ ...cell, text: this.screen.texts.get(cell.key) ?? '' });
    const following = isEdited ? [] : [this.screen, ...this.saves];
    for (const version of [this.baseline, ...following]) version.texts.set(cell.key, text);
  }

  serverAddsLine(at) {
    const row = `r${this.unique()}`;
    const before = this.baseline.rowsOf('order.lines');
    const theirs = before.toSpliced(at, 0, row);
    for (const version of [this.screen, ...this.saves]) {
      const mine = version.rowsOf('order.lines');
      const staying = theirs.filter((each) => each === row || mine.includes(each));
      const hasMoved =
        `${mine.filter((each) => before.includes(each))}` !==
        `${before.filter((each) => mine.includes(each))}`;
      version.rows.set(
        'order.lines',
        hasMoved ? interleave(mine, staying) : interleave(staying, mine),
      );
    }
    this.baseline.rows.set('order.lines', theirs);
    for (const version of [this.baseline, this.screen, ...this.saves]) {
      version.texts.set(`${row}.item`, `theirs ${row}`);
    }
  }

  serverRemovesLine(row) {
    const parts = this.screen.parts(row, ORDER.lists.lines);
    const following = parts.some((part) => this.#isEdited(part))
      ? []
      : [this.screen, ...this.saves];
    for (const version of [this.baseline, ...following]) {
      version.rows.set(
        'order.lines',
        version.rowsOf('order.lines').filter((each) => each !== row),
      );
    }
  }
}
