// Reads the cells that have been copied from a spreadsheet, a document or a web page.
import { parseCells } from './parse-cells.js';

/** A cell that spans more columns or rows than this is only layout. */
const MAX_SPAN = 100;

/** Even a document that is never shown reports each style to a Content-Security-Policy. */
const withoutStyles = (html: string): string =>
  html
    .replace(/<style[^]*?<\/style>/gi, '')
    .replace(/<[^<>]*>/g, (tag) => tag.replace(/\sstyle=/gi, ' data-style='));

/** Returns the table, if the HTML has nothing but one table. */
function onlyTableIn(html: string): HTMLTableElement | undefined {
  try {
    const { body } = new DOMParser().parseFromString(withoutStyles(html), 'text/html');
    const [table, another] = body.querySelectorAll('table');
    table?.remove();
    return another || body.textContent.trim() ? undefined : table;
  } catch {
    // A page that enforces Trusted Types parses no HTML. The plain text is then used.
    return undefined;
  }
}

function textOf(node: Node): string {
  if (node instanceof Text) return node.data.replace(/[ \t\r\n]+/g, ' ');
  const text = [...node.childNodes].map(textOf).join('');
  return /^(BR|P|DIV)$/.test(node.nodeName) ? `${text}\n` : text;
}

/** A merged cell has its text in its first place, and is empty in the others. */
function cellsOfTable({ rows }: HTMLTableElement): string[][] {
  const grid = Array.from(rows, (): string[] => []);
  for (const [index, { cells }] of [...rows].entries()) {
    let column = 0;
    for (const cell of cells) {
      while (grid[index]![column] !== undefined) column++;
      const width = Math.min(cell.colSpan, MAX_SPAN);
      for (const row of grid.slice(index, index + Math.min(cell.rowSpan || 1, MAX_SPAN))) {
        for (let at = column; at < column + width; at++) row[at] = '';
      }
      grid[index]![column] = textOf(cell)
        .replace(/ *\n */g, '\n')
        .trim();
    }
  }
  return grid.map((row) => Array.from(row, (text) => text ?? ''));
}

const withoutSpaces = (rows: string[][]): string =>
  JSON.stringify(rows.map((row) => row.map((cell) => cell.replace(/\s/g, ''))));

/**
 * Returns the copied rows, without the empty ones at the end. An HTML table says where each cell
 * ends, which plain text may leave open. Where both agree, the text has the exact spaces.
 */
export function copiedCells(text: string, html = ''): string[][] {
  const fromText = parseCells(text);
  const table = /<table/i.test(html) ? onlyTableIn(html) : undefined;
  const fromTable = table?.rows.length ? cellsOfTable(table) : fromText;
  const rows = withoutSpaces(fromTable) === withoutSpaces(fromText) ? fromText : fromTable;
  return rows.slice(0, rows.findLastIndex((row) => row.join('').trim()) + 1);
}
