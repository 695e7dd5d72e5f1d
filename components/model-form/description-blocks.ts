// Reads the blocks of a description's Markdown: paragraphs, headings, lists and fenced code.
import { parseInline, type MarkupElement } from './description-inline.js';

/** A deeper list stays text, which keeps the time linear. */
const MAX_LIST_DEPTH = 5;

/** A line of this length that ends in mid-sentence was only wrapped to fit the schema's file. */
const WRAPPED_LINE_LENGTH = 50;

const FENCE = /^ *(`{3,}(?=[^`]*$)|~{3,})/;
const HEADING = /^ *#{1,6} +/;
const LIST_ITEM = /^ *(?:[-*+]|(\d{1,9})[.)]) +/;

type ReadBlock = [block: MarkupElement, nextLine: number];

const indentOf = (line: string): number => line.length - line.trimStart().length;
const outdent = (line: string, width: number): string =>
  line.slice(Math.min(width, indentOf(line)));
const startsBlock = (line: string): boolean =>
  [FENCE, HEADING, LIST_ITEM].some((pattern) => pattern.test(line));

function readCode(lines: string[], start: number, fence: string): ReadBlock {
  let end = start + 1;
  while (end < lines.length && !lines[end]!.trimStart().startsWith(fence)) end++;
  const indent = indentOf(lines[start]!);
  const code = lines.slice(start + 1, end).map((line) => outdent(line, indent));
  return [{ tag: 'pre', children: [{ tag: 'code', children: [code.join('\n')] }] }, end + 1];
}

function readParagraph(lines: string[], start: number): ReadBlock {
  const parts = [lines[start]!.trim()];
  let end = start + 1;
  for (; lines[end] && !startsBlock(lines[end]!); end++) {
    const before = lines[end - 1]!;
    const isWrapped = before.length >= WRAPPED_LINE_LENGTH && !/[.:!?|]/.test(before.at(-1)!);
    parts.push(isWrapped ? ' ' : '\n', lines[end]!.trim());
  }
  return [{ tag: 'p', children: parseInline(parts.join('')) }, end];
}

function readItem(lines: string[], start: number, marker: string, depth: number): ReadBlock {
  const indent = indentOf(marker);
  const content = [lines[start]!.slice(marker.length)];
  let end = start + 1;
  for (; end < lines.length; end++) {
    const line = lines[end]!;
    const continuesText = !!lines[end - 1] && !startsBlock(line);
    if (line && indentOf(line) < indent + 2 && !continuesText) break;
    content.push(outdent(line, marker.length));
  }
  return [{ tag: 'li', children: readBlocks(content, depth + 1) }, end];
}

function readList(lines: string[], start: number, depth: number): ReadBlock {
  const number = LIST_ITEM.exec(lines[start]!)![1];
  const list: MarkupElement = number
    ? { tag: 'ol', start: +number, children: [] }
    : { tag: 'ul', children: [] };
  let end = start;
  for (;;) {
    const match = LIST_ITEM.exec(lines[end] ?? '');
    // A number out of sequence starts a new list, since it may be a value that the field takes.
    const expected = number && +number + list.children.length;
    if (!match || (match[1] && +match[1]) !== expected) return [list, end];
    const [item, next] = readItem(lines, end, match[0], depth);
    list.children.push(item);
    end = next;
  }
}

function readBlock(lines: string[], start: number, depth: number): ReadBlock {
  const line = lines[start]!;
  const fence = FENCE.exec(line)?.[1];
  if (fence) return readCode(lines, start, fence);
  if (depth < MAX_LIST_DEPTH && LIST_ITEM.test(line)) return readList(lines, start, depth);
  if (!HEADING.test(line)) return readParagraph(lines, start);
  // A real heading would disturb the outline of the page.
  const children = parseInline(line.replace(HEADING, ''));
  return [{ tag: 'p', children: [{ tag: 'strong', children }] }, start + 1];
}

function readBlocks(lines: string[], depth: number): MarkupElement[] {
  const blocks: MarkupElement[] = [];
  for (let at = 0; at < lines.length;) {
    if (lines[at]) {
      const [block, next] = readBlock(lines, at, depth);
      blocks.push(block);
      at = next;
    } else at++;
  }
  return blocks;
}

export function parseDescription(text: string): MarkupElement[] {
  const lines = text.replaceAll('\t', '    ').split(/\r\n?|\n/);
  return readBlocks(
    lines.map((line) => line.trimEnd()),
    0,
  );
}
