// Parses the kit's own mask syntax, such as `(999) 999-9999[ x99]`, and custom slot definitions.
/** More slot characters, each with a regex: `5:[1-5],c:[a-c]`, or the same as an object. */
export type CustomSlots = string | Readonly<Record<string, RegExp | string>>;

export interface MaskSyntax {
  /** One token for each position: a fixed character, or the regex of a slot. */
  tokens: (string | RegExp)[];
  /** The lengths at which the text may end, shortest first. */
  ends: number[];
}

const SLOT_DEFINITION = /\s*(.):((?:\\.|\[(?:\\.|[^\\\]])*\]|(?!,\s*.:)[^\\[])+)(?:,|$)/gy;

function toSlotTest(test: RegExp | string): RegExp {
  const given =
    typeof test === 'string' ? new RegExp(test, /\\[pu]\{/i.test(test) ? 'u' : '') : test;
  return new RegExp(`^(?:${given.source})$`, given.flags.replace(/[gy]/g, ''));
}

function parseSlotDefinitions(custom: CustomSlots): [char: string, test: RegExp | string][] {
  if (typeof custom !== 'string') return Object.entries(custom);
  if (custom.replace(SLOT_DEFINITION, '')) {
    throw new SyntaxError('Write each slot as character:regex.');
  }
  return [...custom.matchAll(SLOT_DEFINITION)].map(([, char, test]) => [char!, test!]);
}

/** Returns the regex of each slot character. Throws a `SyntaxError` for an invalid definition. */
export function parseSlots(custom: CustomSlots = ''): Map<string, RegExp> {
  const slots = new Map([
    ['9', /\d/],
    ['a', /[a-z]/i],
    ['*', /[a-z\d]/i],
  ]);
  for (const [char, test] of parseSlotDefinitions(custom)) slots.set(char, toSlotTest(test));
  return slots;
}

/** Throws a `SyntaxError` for an invalid mask. */
export function parseMask(mask: string, slots: Map<string, RegExp>): MaskSyntax {
  const tokens: MaskSyntax['tokens'] = [];
  const ends: number[] = [];
  let openBrackets = 0;
  for (const [token] of mask.matchAll(/\\[^]|[^]/g)) {
    if (token === '[') {
      openBrackets++;
      ends.push(tokens.length);
    } else if (token === ']') {
      openBrackets--;
    } else if (token === '\\' || (ends.length > 0 && !openBrackets)) {
      throw new SyntaxError('A mask cannot end in a lone \\ or go on after its optional tail.');
    } else {
      tokens.push(token[1] ?? slots.get(token) ?? token);
    }
    if (openBrackets < 0) break;
  }
  if (openBrackets || tokens.every((token) => typeof token === 'string')) {
    throw new SyntaxError('A mask needs a slot, and a ] for each [.');
  }
  return { tokens, ends: [...ends, tokens.length] };
}
