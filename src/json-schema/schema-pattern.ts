// Compiles a schema's regular expression so that it keeps its Unicode meaning.
import { needsUnicode } from '../rules/pattern.js';
import { keywordError } from './schema-node.js';

const TOKEN = /\\[pP](?:\{[^{}]*\}|[LMNPSZC])|\\?[^]/gu;
const CLASS_ESCAPE = /^\\[dswp]/i;
const NEEDLESS_ESCAPE = /^\\[^a-zA-Z\d^$\\.*+?()[\]{}|/]/;

function literal(character: string): string {
  const code = character.codePointAt(0)!;
  return code < 0x80 ? `\\x${code.toString(16).padStart(2, '0')}` : character;
}

/**
 * Respells what other engines accept and the `u` flag does not, where it has only one meaning: a
 * needless escape, `\pL`, and a hyphen beside a class as in `[\w-.]`.
 */
function respellForUnicode(pattern: string): string {
  const tokens: string[] = pattern.match(TOKEN) ?? [];
  let isInClass = false;
  const respelled = tokens.map((token, index) => {
    if (token === '[' || token === ']') isInClass = token === '[';
    if (NEEDLESS_ESCAPE.test(token)) return literal(token.slice(1));
    if (/^\\p\w$/i.test(token)) return `${token.slice(0, 2)}{${token[2]}}`;
    if (token !== '-' || !isInClass) return token;
    const neighbours = [tokens[index - 1], tokens[index + 1]];
    return neighbours.some((each) => CLASS_ESCAPE.test(each ?? '')) ? '\\-' : token;
  });
  return respelled.join('');
}

function tryRegExp(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Compiles a pattern without anchors, because JSON Schema's patterns match anywhere in the text. */
export function compileSchemaPattern(pattern: unknown, keyword: string, place: string): RegExp {
  if (typeof pattern !== 'string') throw keywordError(keyword, place, 'must be a string');
  const compiled =
    tryRegExp(pattern, 'u') ??
    tryRegExp(respellForUnicode(pattern), 'u') ??
    (needsUnicode(pattern) ? undefined : tryRegExp(pattern, ''));
  if (compiled) return compiled;
  const how = needsUnicode(pattern) ? ' with its Unicode meaning' : '';
  const reason = `is not a regular expression that JavaScript can run${how}: /${pattern}/`;
  throw keywordError(keyword, place, reason);
}
