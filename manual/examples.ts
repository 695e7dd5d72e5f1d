// Groups the code blocks of a page into examples that can be run.
import type { Tokens } from 'marked';
import type { Page } from './pages.js';

export interface Example {
  /** Names the example's files, as in `forms-2`. */
  id: string;
  page: Page;
  heading: string;
  /** The example's own markup, or else the latest markup above it on the page. */
  markup: string;
  blocks: Tokens.Code[];
  /** A live example starts with its own markup, and is shown below its last block. */
  isLive: boolean;
}

export const isScript = ({ lang }: Tokens.Code): boolean => /^[jt]sx?$/.test(lang ?? '');

export const runsInNode = ({ text }: Tokens.Code): boolean => /from '(node:|@?hono)/.test(text);

/** A block that others import names its file in its first line. */
export const fileNameOf = ({ text }: Tokens.Code): string | undefined =>
  /^\/\/ ([\w-]+\.m?[jt]sx?)\n/.exec(text)?.[1];

/** The scripts and styles that follow an `html` block under the same heading belong to it. */
export function examplesOf(page: Page): Example[] {
  const examples: Example[] = [];
  let [heading, markup] = ['', ''];
  let open: Example | undefined;
  function start(block: Tokens.Code, isLive: boolean): Example {
    const id = `${page.name}-${examples.length + 1}`;
    examples.push({ id, page, heading, markup, blocks: [block], isLive });
    return examples.at(-1)!;
  }
  for (const token of page.tokens) {
    if (token.type === 'heading') [heading, open] = [(token as Tokens.Heading).text, undefined];
    if (token.type !== 'code') continue;
    const block = token as Tokens.Code;
    if (block.lang === 'html') {
      markup = block.text;
      open = start(block, true);
    } else if (isScript(block) || block.lang === 'css') {
      if (open && !runsInNode(block)) open.blocks.push(block);
      else start(block, false);
    }
  }
  return examples;
}

/** Returns the block that an example means by `./order.js`: the latest so far, or else the next. */
export function importedBlock({ page, blocks }: Example, path: string): Tokens.Code | undefined {
  const stem = (name = ''): string => name.replace(/^\.?\/|\.m?[jt]sx?$/g, '');
  const isMeant = (token: unknown): token is Tokens.Code =>
    (token as Tokens.Code).type === 'code' && stem(fileNameOf(token as Tokens.Code)) === stem(path);
  const above = page.tokens.slice(0, page.tokens.indexOf(blocks.at(-1)!) + 1);
  return above.findLast(isMeant) ?? page.tokens.find(isMeant);
}
