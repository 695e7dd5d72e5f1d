import { memo } from '../memo.js';
import { toPrefixRegexSource } from './prefix-regex.js';

/** A compiled `pattern` option. */
export interface CompiledPattern {
  source: string;
  flags: string;
  /** Whether the whole value matches. */
  matches(value: string): boolean;
  /** Whether the text matches, or could match with more typing at its end. */
  begins(text: string): boolean;
}

const anchored = (source: string, flags: string): RegExp => new RegExp(`^(?:${source})$`, flags);

function createPattern(source: string, flags: string): CompiledPattern {
  // Compile the source alone first, since the wrapping group would make "a)(b" valid.
  const whole = anchored(new RegExp(source, flags).source, flags);
  let prefix: RegExp | undefined;
  return {
    source,
    flags,
    matches: (value) => whole.test(value),
    begins(text) {
      prefix ??= anchored(toPrefixRegexSource(source, flags), flags);
      return prefix.test(text);
    },
  };
}

const compileWithFirstValidFlags = memo(
  (_key, source: string, flagSets: string[]): CompiledPattern | undefined => {
    for (const flags of flagSets) {
      try {
        return createPattern(source, flags);
      } catch {
        // The source may be valid with the next flags.
      }
    }
    return undefined;
  },
);

/** Without a Unicode flag, an escape such as `\p{L}` would quietly mean the text "p{L}". */
export const needsUnicode = (pattern: string): boolean =>
  /\\([pP][{LMNPSZC]|[uUx]{)/.test(pattern.replaceAll('\\\\', ''));

/**
 * Compiles a pattern. A string is tried with the `v` flag, as in HTML, then with `u`, then with no
 * flag. Returns undefined if the regex is invalid.
 */
export function compilePattern(pattern: string | RegExp): CompiledPattern | undefined {
  if (typeof pattern !== 'string') {
    return compileWithFirstValidFlags(`r${pattern}`, pattern.source, [
      pattern.flags.replace(/[gmy]/g, ''),
    ]);
  }
  return compileWithFirstValidFlags(
    `s${pattern}`,
    pattern,
    needsUnicode(pattern) ? ['v', 'u'] : ['v', 'u', ''],
  );
}
