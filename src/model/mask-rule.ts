import { sampleOf } from '../mask/sample.js';
import { parseMask, parseSlots, type CustomSlots } from '../mask/syntax.js';
import { toRuleFailure, type Rule } from '../rules/rule.js';

type Shape = readonly (string | RegExp)[];

function fills(text: string, shape: Shape): boolean {
  const takes = (token: Shape[number], at: number): boolean =>
    typeof token === 'string' ? token === text[at] : token.test(text[at]!);
  return shape.length === text.length && shape.every(takes);
}

/** A mask as a rule on a finished value, which needs none of the editing. */
export function maskRule(mask: string, customMask?: CustomSlots, unmask?: boolean): Rule<string> {
  const syntax = parseMask(mask, parseSlots(customMask));
  const isInValue = (token: Shape[number]): boolean => !unmask || typeof token !== 'string';
  const shapes = syntax.ends.map((end) => syntax.tokens.slice(0, end).filter(isInValue));
  const mismatch = toRuleFailure({ code: 'mask', params: { example: sampleOf(syntax) } });
  return (text) => shapes.some((shape) => fills(text, shape)) || mismatch;
}
