// A regex → one that also matches each beginning of what it matches.

const ESCAPE = /\\(?:[pu]\{[^}]*\}|k<[^>]*>|u[\da-f]{4}|x[\da-f]{2}|c[a-z]|\d+|[^])/;
const GROUP_OPENING = /\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?/;
const TOKEN = new RegExp(`${ESCAPE.source}|${GROUP_OPENING.source}|\\{\\d+,?\\d*\\}|[^]`, 'giu');

const OPERATOR = /^([|*+?^$]$|{\d)/;
const BACKREFERENCE = /^\\(k<|[1-9])/;

/** A lookbehind or a negative lookahead. It must stay exact, or it would refuse too much. */
const VERBATIM_GROUP = /^\(\?(<[=!]|!)/;

/** Rewrites token by token, so that the end of the text satisfies each atom. */
class PrefixRewriter {
  readonly #allowsNestedClasses: boolean;
  /** For each open group, whether it is the outermost exact one. */
  readonly #openGroups: boolean[] = [];
  #classDepth = 0;
  #inVerbatimGroup = false;
  /** The exact group's verdict can turn with more text, so it may be skipped. */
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

/** Where unsure, it lets more in. */
export function forBeginnings(source: string, flags: string): string {
  const rewriter = new PrefixRewriter(flags);
  return source.replace(TOKEN, (token) => rewriter.next(token));
}
