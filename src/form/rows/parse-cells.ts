/**
 * A spreadsheet quotes a cell that holds a tab, a line break or a quotation mark. Two marks that
 * each stand alone in a cell are not such quotes, but ditto marks.
 */
const CELL =
  /(?:(?!"[\t\n](?:[^"]*[\t\n])?"(?:[\t\n]|$))"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/y;

/** Parses the tab-separated text that a spreadsheet copies into rows of cells. */
export function parseCells(copied: string): string[][] {
  const text = copied.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  for (;;) {
    const [, quoted, plain, end] = CELL.exec(text)!;
    rows.at(-1)!.push(plain ?? unquote(quoted!));
    if (!end) return rows;
    if (end === '\n') rows.push([]);
  }
}

/** If the cell needed no quoting, the quotation marks are part of its text and are kept. */
function unquote(inside: string): string {
  return /["\t\n]/.test(inside) ? inside.replaceAll('""', '"') : `"${inside}"`;
}

/** Whether more than one cell was copied. A single cell may end in a tab or a line break. */
export function isBlock(rows: readonly string[][]): boolean {
  const [, ...others] = rows.flat();
  return others.some((cell) => cell !== '');
}
