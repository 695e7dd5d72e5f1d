// Rewrites a regex so that it also matches every prefix of what it matches.

const ESCAPE = /\\(?:[pu]\{[^}]*\}|k<[^>]*>|u[\da-f]{4}|x[\da-f]{2}|c[a-z]|\d+|[^])/;
const GROUP_OPENING = /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?/;
const TOKEN = new RegExp(`${ESCAPE.source}|${GROUP_OPENING.source}|\\{\\d+,?\\d*\\}|[^]`, 'giu');

const OPERATOR = /^([|*+?^$]$|{\d)/;
const BACKREFERENCE = /^\\(k<|[1-9])/;

/**
 * A lookbehind or a negative lookahead. Rewriting its content would make the regex refuse too much.
 */
const VERBATIM_GROUP = /^\(\?(<[=!]|!)/;

/** Rewrites a regex token by token, so that each atom also matches the end of the text. */
class PrefixRewriter {
  readonly #allowsNestedClasses: boolean;
  /** For each open group, whether it is the outermost verbatim group. */
  readonly #openGroups: boolean[] = [];
  #classDepth = 0;
  #inVerbatimGroup = false;
  /** More text can change the result of the verbatim group, so the group becomes optional. */
  #mayChangeWithMoreText = false;

  constructor(flags: string) {
    this.#allowsNestedClasses = flags.includes('v');
  }

  next(token: string): string {
    if (this.#classDepth > 0 || token === '[') return this.#rewriteInClass(token);
    if (token[0] === '(') return this.#openGroup(token);
    if (token === ')') return this.#closeGroup();
    this.#mayChangeWithMoreText ||= /^(\$|\\b)$/i.test(token);
    if (this.#inVerbatimGroup || OPERATOR.test(token)) return token;
    return BACKREFERENCE.test(token) ? `(?:${token}|[^]*$)` : `(?:${token}|$)`;
  }

  #rewriteInClass(token: string): string {
    const opens = this.#classDepth === 0;
    if (token === ']') this.#classDepth--;
    else if (opens || (token === '[' && this.#allowsNestedClasses)) this.#classDepth++;
    if (this.#inVerbatimGroup) return token;
    if (opens) return '(?:[';
    return this.#classDepth === 0 ? ']|$)' : token;
  }

  #openGroup(token: string): string {
    const isVerbatim = VERBATIM_GROUP.test(token);
    const isOutermost = isVerbatim && !this.#inVerbatimGroup;
    this.#mayChangeWithMoreText =
      this.#inVerbatimGroup && (this.#mayChangeWithMoreText || isVerbatim);
    this.#inVerbatimGroup ||= isVerbatim;
    this.#openGroups.push(isOutermost);
    return isOutermost ? `(?:${token}` : token;
  }

  #closeGroup(): string {
    if (!this.#openGroups.pop()) return ')';
    this.#inVerbatimGroup = false;
    return this.#mayChangeWithMoreText ? ')|)' : ')|$)';
  }
}

/**
 * Returns the source of the prefix regex. In doubtful cases it accepts too much, not too little.
 */
export function toPrefixRegexSource(source: string, flags: string): string {
  const rewriter = new PrefixRewriter(flags);
  return source.replace(TOKEN, (token) => rewriter.next(token));
}
