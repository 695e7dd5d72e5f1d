/** A spreadsheet quotes a cell that holds a tab, a line break or a quotation mark. */
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/y;

/** What a spreadsheet puts on the clipboard → rows of cells. */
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

/** Quotation marks that no spreadsheet needed to add are the cell's own. */
function unquote(inside: string): string {
  return /["\t\n]/.test(inside) ? inside.replaceAll('""', '"') : `"${inside}"`;
}

/** One cell may come with a tab or a line break after it. */
export function isBlock(rows: readonly string[][]): boolean {
  const [, ...others] = rows.flat();
  return others.some((cell) => cell !== '');
}
