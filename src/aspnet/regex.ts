// Converts a .NET regular expression to the closest JavaScript equivalent.

type EscapeTable = Record<string, string>;

const ANCHORS: EscapeTable = { '\\A': '^', '\\z': '$', '\\Z': '$' };

// In .NET, \d and \w match the digits and letters of every script. Its \s differs from
// JavaScript's in U+0085 and U+FEFF.
const WORD = '\\p{L}\\p{Mn}\\p{Nd}\\p{Pc}';
const SETS: EscapeTable = {
  '\\d': '\\p{Nd}',
  '\\D': '\\P{Nd}',
  '\\s': '\\p{space}',
  '\\S': '\\P{space}',
};

// For \b, a zero-width joiner or non-joiner is part of a word too.
const IN_WORD = `[${WORD}\\p{Join_C}]`;
const BOUNDARY = `(?<=${IN_WORD})(?!${IN_WORD})|(?<!${IN_WORD})(?=${IN_WORD})`;

const OUTSIDE_CLASS: EscapeTable = {
  ...ANCHORS,
  ...SETS,
  '\\w': `[${WORD}]`,
  '\\W': `[^${WORD}]`,
  '\\b': `(?:${BOUNDARY})`,
  '\\B': `(?:(?!${BOUNDARY}))`,
};

// A class cannot hold a negated class, so \W lists each general category that \w lacks.
const NON_WORD = 'Mc Me Nl No Pd Ps Pe Pi Pf Po S Z C'.replace(/(\w+) ?/g, '\\p{$1}');
const INSIDE_CLASS: EscapeTable = { ...SETS, '\\w': WORD, '\\W': NON_WORD };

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
