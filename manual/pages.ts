// Reads the manual's Markdown. The README's tables of pages give the order and the navigation.
import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { marked, type Token, type Tokens } from 'marked';

export interface Page {
  /** The path of the Markdown file. */
  file: string;
  /** The file's name without its extension. The README is `index`. */
  name: string;
  url: string;
  title: string;
  tokens: Token[];
}

export interface NavigationGroup {
  title: string;
  links: { label: string; page: Page }[];
}

const isHeading = (token: Token): token is Tokens.Heading => token.type === 'heading';

function readPage(file: string): Page {
  const tokens = marked.lexer(readFileSync(file, 'utf8'));
  const name = file === 'README.md' ? 'index' : basename(file, '.md');
  const url = name === 'index' ? '/docs/' : `/docs/${name}.html`;
  return { file, name, url, title: tokens.find(isHeading)!.text.replaceAll('`', ''), tokens };
}

export function readPages(): Page[] {
  const guides = readdirSync('docs').filter((file) => file.endsWith('.md'));
  return ['README.md', ...guides.map((file) => `docs/${file}`)].map(readPage);
}

/** Each table in the README whose rows start with a link to a page is a group. */
export function navigationOf(pages: readonly Page[]): NavigationGroup[] {
  return pages[0]!.tokens.flatMap((token) => {
    if (token.type !== 'table') return [];
    const { header, rows } = token as Tokens.Table;
    const links = rows.flatMap(([first]) => {
      const { href, text: label } = first!.tokens[0] as Tokens.Link;
      const page = pages.find(({ file }) => file === href);
      return page ? [{ label, page }] : [];
    });
    return links.length > 0 ? [{ title: header[0]!.text, links }] : [];
  });
}
