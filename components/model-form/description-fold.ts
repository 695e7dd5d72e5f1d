// Decides which part of a long description shows at first.
import { textOf, type MarkupElement } from './description-inline.js';

/** A description up to this many characters, or lines, shows whole. */
const SHORT_LENGTH = 240;
const SHORT_LINE_COUNT = 6;

/** A longer first paragraph is folded itself, after the sentence that passes `LEAD_LENGTH`. */
const LONG_PARAGRAPH_LENGTH = 480;
const LEAD_LENGTH = 120;

const SENTENCE_END = /[.!?] +(?=\p{Lu})|。/gu;

export type Folded = [shown: MarkupElement[], folded: MarkupElement[]];

/** Splits a paragraph between sentences or lines, or a list between items. */
function split(block: MarkupElement): MarkupElement[] {
  const { tag, children, start } = block;
  let length = 0;
  for (const [index, child] of children.entries()) {
    SENTENCE_END.lastIndex = Math.max(0, LEAD_LENGTH - length);
    if (typeof child === 'string' && SENTENCE_END.test(child)) {
      const cut = SENTENCE_END.lastIndex;
      return [
        { tag, children: [...children.slice(0, index), child.slice(0, cut)] },
        { tag, children: [child.slice(cut), ...children.slice(index + 1)] },
      ];
    }
    if (length >= LEAD_LENGTH && typeof child !== 'string' && /^(br|li)$/.test(child.tag)) {
      const rest = children.slice(child.tag === 'br' ? index + 1 : index);
      return [
        { ...block, children: children.slice(0, index) },
        { tag, start: start === undefined ? start : start + index, children: rest },
      ];
    }
    length += textOf(child).length;
  }
  return [block];
}

export function fold(blocks: MarkupElement[], source: string): Folded {
  const [first, ...others] = blocks;
  const isShort =
    blocks.map(textOf).join('').length <= SHORT_LENGTH &&
    source.split('\n').filter(Boolean).length <= SHORT_LINE_COUNT;
  if (!first || isShort) return [blocks, []];
  const [lead, ...rest] = textOf(first).length > LONG_PARAGRAPH_LENGTH ? split(first) : [first];
  return [[lead!], [...rest.filter((block) => textOf(block).trim()), ...others]];
}
