// Reads the Markdown within one paragraph of a description: code, emphasis and links. It makes one
// pass, and whatever it does not recognize stays as text.
import { append } from '../../src/append.js';

export type Markup = string | MarkupElement;

export interface MarkupElement {
  tag: 'p' | 'ul' | 'ol' | 'li' | 'pre' | 'code' | 'em' | 'strong' | 'a' | 'br';
  children: Markup[];
  href?: string;
  /** The number of an ordered list's first item. */
  start?: number;
}

const TOKEN =
  /\\[!-/:-@[-`{-~]|`+|\*+|_+|!?\[|\]|\n|<https?:\/\/[^\s<>]+>|https?:\/\/[^\s<>[\]`"]+/gi;

/** What follows a link's text: an address with balanced parentheses, and maybe a title. */
const DESTINATION = /\(((?:[^\s()]|\([^\s()]*\))*)(?: +"[^"]*")?\)/y;

// Emphasis is stricter than in CommonMark, since descriptions are full of globs such as `**/*.js`.
const BEFORE_OPENER = /^[\s([“"']?$/;
const AFTER_OPENER = /^[\p{L}\p{N}`[“"]/u;
const BEFORE_CLOSER = /^[^\s/]/;
const AFTER_CLOSER = /^[\s.,:;!?)\]”"']?$/;

function webAddress(address: string): string | undefined {
  if (!/^https?:\/\//i.test(address)) return undefined;
  try {
    return new URL(address).href;
  } catch {
    return undefined;
  }
}

/** Leaves out the punctuation of the sentence around an address. */
function trimAddress(address: string): string {
  const punctuation = address.includes('(') ? ".,:;!?'*" : ".,:;!?'*)";
  let end = address.length;
  while (punctuation.includes(address[end - 1]!)) end--;
  return address.slice(0, end);
}

class InlineParser {
  readonly #text: string;
  readonly #output: Markup[] = [];
  /** For each length, where the runs of backticks start. The nearest is last. */
  readonly #backticks = new Map<number, number[]>();
  /** For each emphasis marker that is open, its index in the output. */
  readonly #openers = new Map<string, number>();
  /** The index in the output of each `[` and `![` that is open. */
  #brackets: number[] = [];

  constructor(text: string) {
    this.#text = text;
    for (const run of [...text.matchAll(/`+/g)].reverse()) {
      append(this.#backticks, run[0].length, run.index);
    }
  }

  parse(): Markup[] {
    const text = this.#text;
    let at = 0;
    for (;;) {
      TOKEN.lastIndex = at;
      const match = TOKEN.exec(text);
      this.#output.push(text.slice(at, match?.index));
      if (!match) return this.#output;
      at = this.#read(match[0], match.index + match[0].length);
    }
  }

  /** Adds the token that ends at `end` to the output, and returns where reading goes on. */
  #read(token: string, end: number): number {
    const output = this.#output;
    if (token.startsWith('`')) return this.#readCode(token, end);
    if (token === ']') return this.#closeBracket(end);
    if (/^[<h]/i.test(token)) return this.#readAddress(token, end);
    if (token.startsWith('\\')) output.push(token.slice(1));
    else if (token === '\n') output.push({ tag: 'br', children: [] });
    else if (token.endsWith('[')) this.#brackets.push(output.push(token) - 1);
    else this.#readEmphasis(token, end);
    return end;
  }

  #readCode(token: string, end: number): number {
    const runs = this.#backticks.get(token.length) ?? [];
    while (runs.at(-1)! < end) runs.pop();
    const close = runs.at(-1);
    const isClosed = close !== undefined;
    this.#output.push(isClosed ? { tag: 'code', children: [this.#text.slice(end, close)] } : token);
    return isClosed ? close + token.length : end;
  }

  #readAddress(token: string, end: number): number {
    const isBracketed = token.startsWith('<');
    const address = isBracketed ? token.slice(1, -1) : trimAddress(token);
    const href = webAddress(address);
    this.#output.push(href ? { tag: 'a', href, children: [address] } : address);
    return isBracketed ? end : end - token.length + address.length;
  }

  #readEmphasis(token: string, end: number): void {
    const [before, after] = [this.#text.charAt(end - token.length - 1), this.#text.charAt(end)];
    const opener = this.#openers.get(token);
    if (opener !== undefined && BEFORE_CLOSER.test(before) && AFTER_CLOSER.test(after)) {
      const inner = this.#takeFrom(opener);
      const children: Markup[] = token.length === 3 ? [{ tag: 'em', children: inner }] : inner;
      this.#output.push({ tag: token.length === 1 ? 'em' : 'strong', children });
      return;
    }
    if (token.length <= 3 && BEFORE_OPENER.test(before) && AFTER_OPENER.test(after)) {
      this.#openers.set(token, this.#output.length);
    }
    this.#output.push(token);
  }

  #closeBracket(end: number): number {
    const output = this.#output;
    const opener = this.#brackets.pop();
    DESTINATION.lastIndex = end;
    const match = opener !== undefined && DESTINATION.exec(this.#text);
    if (!match) {
      output.push(']');
      return end;
    }
    const href = output[opener] === '[' && webAddress(match[1]!.replace(/^<(.*)>$/, '$1'));
    if (href) {
      const children = this.#takeFrom(opener);
      output.push({ tag: 'a', href, children: children.some(Boolean) ? children : [href] });
      this.#brackets = [];
    } else output[opener] = '';
    return end + match[0].length;
  }

  /** Removes an opener and all that follows it, and returns what followed. */
  #takeFrom(opener: number): Markup[] {
    while (this.#brackets.at(-1)! >= opener) this.#brackets.pop();
    for (const [marker, index] of this.#openers) if (index >= opener) this.#openers.delete(marker);
    return this.#output.splice(opener).slice(1);
  }
}

export const parseInline = (text: string): Markup[] =>
  new InlineParser(text).parse().filter(Boolean);

/** Returns the text without its markup. Blocks and lines are joined with a space. */
export function textOf(markup: Markup): string {
  if (typeof markup === 'string') return markup;
  const text = markup.children.map(textOf).join('');
  return /^(p|pre|li|br)$/.test(markup.tag) ? `${text} ` : text;
}
