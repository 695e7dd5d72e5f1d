import { sampleTextOf } from '../mask/sample.js';
import { parseMask, parseSlots, type CustomSlots } from '../mask/syntax.js';
import { toRuleFailure, type RuleFunction } from '../rules/rule.js';

type Tokens = readonly (string | RegExp)[];

function matchesTokens(text: string, tokens: Tokens): boolean {
  const matchesAt = (token: Tokens[number], at: number): boolean =>
    typeof token === 'string' ? token === text[at] : token.test(text[at]!);
  return tokens.length === text.length && tokens.every(matchesAt);
}

/** Returns a rule that checks a finished value against a mask, without the mask's editing code. */
export function maskRule(
  mask: string,
  customMask?: CustomSlots,
  unmask?: boolean,
): RuleFunction<string> {
  const syntax = parseMask(mask, parseSlots(customMask));
  const isInValue = (token: Tokens[number]): boolean => !unmask || typeof token !== 'string';
  const allowedForms = syntax.ends.map((end) => syntax.tokens.slice(0, end).filter(isInValue));
  const mismatch = toRuleFailure({ code: 'mask', params: { example: sampleTextOf(syntax) } });
  return (text) => allowedForms.some((tokens) => matchesTokens(text, tokens)) || mismatch;
}
