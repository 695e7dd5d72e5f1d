import { memo } from '../memo.js';
import { forBeginnings } from './beginnings.js';

/** A regex for a whole value, which can also tell a true beginning. */
export interface Pattern {
  source: string;
  flags: string;
  matches(value: string): boolean;
  begins(text: string): boolean;
}

const anchored = (source: string, flags: string): RegExp => new RegExp(`^(?:${source})$`, flags);

function createPattern(source: string, flags: string): Pattern {
  // Compiled alone first, since the wrapper would balance "a)(b".
  const whole = anchored(new RegExp(source, flags).source, flags);
  let prefix: RegExp | undefined;
  return {
    source,
    flags,
    matches: (value) => whole.test(value),
    begins(text) {
      prefix ??= anchored(forBeginnings(source, flags), flags);
      return prefix.test(text);
    },
  };
}

const compileWithFirstValidFlags = memo(
  (_key, source: string, flagSets: string[]): Pattern | undefined => {
    for (const flags of flagSets) {
      try {
        return createPattern(source, flags);
      } catch {
        // The next dialect may take it.
      }
    }
    return undefined;
  },
);

/** Takes HTML's dialect first, then older ones. Nothing comes back for a broken regex. */
export function toPattern(pattern: string | RegExp): Pattern | undefined {
  if (typeof pattern !== 'string') {
    return compileWithFirstValidFlags(`r${pattern}`, pattern.source, [
      pattern.flags.replace(/[gmy]/g, ''),
    ]);
  }
  // Without a Unicode flag, \p{L} would quietly mean the text "p{L}".
  const needsUnicode = /\\[pu]{/i.test(pattern);
  return compileWithFirstValidFlags(
    `s${pattern}`,
    pattern,
    needsUnicode ? ['v', 'u'] : ['v', 'u', ''],
  );
}
