// Converts a .NET regular expression to the closest JavaScript equivalent.

type EscapeTable = Record<string, string>;

const ANCHORS: EscapeTable = { '\\A': '^', '\\z': '$', '\\Z': '$' };

// In .NET, \d and \w match the digits and letters of every script.
const WORD = '\\p{L}\\p{Mn}\\p{Nd}\\p{Pc}';
const OUTSIDE_CLASS: EscapeTable = {
  ...ANCHORS,
  '\\d': '\\p{Nd}',
  '\\w': `[${WORD}]`,
  '\\W': `[^${WORD}]`,
};
const INSIDE_CLASS: EscapeTable = { '\\d': '\\p{Nd}', '\\w': WORD };

const TOKEN = /\\[pP]\{[^}]*}|\\.|\[\^?]?(?:\\.|[^\\\]])*]|\(\?#[^)]*\)|\{\d+(?:,\d*)?}|[\]{}]/gs;
const CLASS_TOKEN = /\\[pP]\{[^}]*}-?|\\[dDsSwW]-?|-(?=\\[dDsSwWpP])|\\.|]/gs;

/**
 * With the `u` flag, JavaScript rejects needless escapes such as `\_`, but accepts a code point.
 */
function codePointEscape(character: string): string {
  return `\\u{${character.charCodeAt(0).toString(16)}}`;
}

function translateEscape(token: string, table: EscapeTable): string {
  return table[token] ?? (/^\\[^a-z\d]$/is.test(token) ? codePointEscape(token[1]!) : token);
}

/** In .NET, a dash beside a set such as \w is a literal dash, not a range. */
function translateClassToken(token: string): string {
  if (token.length === 1) return codePointEscape(token);
  const hasDash = token.length > 2 && token.endsWith('-');
  return hasDash
    ? translateEscape(token.slice(0, -1), INSIDE_CLASS) + codePointEscape('-')
    : translateEscape(token, INSIDE_CLASS);
}

function translateToken(token: string): string {
  if (token.length === 1) return codePointEscape(token);
  if (token.startsWith('(?#')) return '';
  if (token[0] !== '[') return translateEscape(token, OUTSIDE_CLASS);
  return `[${token.slice(1, -1).replace(CLASS_TOKEN, translateClassToken)}]`;
}

export function fromDotNetRegex(pattern: string): RegExp {
  const [, flags = '', source = ''] = /^(?:\(\?([ims]+)\))?([^]*)/.exec(pattern)!;
  try {
    return new RegExp(source.replace(TOKEN, translateToken), `${flags}u`);
  } catch (error) {
    // Without the `u` flag, \p{L} would silently match the text "p{L}".
    if (/\\p\{/i.test(source)) throw error;
    return new RegExp(
      source.replace(/\\./g, (each) => ANCHORS[each] ?? each),
      flags,
    );
  }
}
