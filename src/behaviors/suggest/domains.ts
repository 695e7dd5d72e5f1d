// Guesses the intended domain of a mistyped e-mail address. When in doubt, it suggests nothing.

/** Providers whose names are so long and distinctive that a near match is probably a typo. */
const PROVIDERS = [
  'gmail',
  'googlemail',
  'hotmail',
  'outlook',
  'yahoo',
  'icloud',
  'protonmail',
  'comcast',
  'fastmail',
  'yandex',
];

/** Real domain names that are one typo away from a provider's name. */
const REAL_LOOKALIKES = /^(e?mail|[iktqxyz]mail|[pqu]?cloud|hostmail|lastmail|wahoo)$/;

/** Misspellings of each top-level domain. None of them is a real top-level domain. */
const TLD_TYPOS = {
  com: /^(con|cmo|ocm|vom|xom|comm|coom|cim|cpm|clm|comn|conm|cok|c0m|copm|come)$/,
  net: /^(nte|ner|nett|met)$/,
  org: /^(ogr|orgg|prg)$/,
};

/** Endings such as `.co` may be real, so they become `.com` only after a provider's name. */
const TRUNCATED_COM = /^(co|cm|om|c)$/;

/** Whether exactly one letter is wrong, missing, added, or swapped with its neighbour. */
function isOneTypoFrom(typed: string, intended: string): boolean {
  const at = [...intended].findIndex((letter, index) => letter !== typed[index]);
  if (at < 0) return typed.length === intended.length + 1;
  const [a, b] = [typed.slice(at), intended.slice(at)];
  const isSwapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return isSwapped || a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1);
}

function providerFor(name: string): string | undefined {
  if (PROVIDERS.includes(name)) return name;
  return REAL_LOOKALIKES.test(name)
    ? undefined
    : PROVIDERS.find((each) => isOneTypoFrom(name, each));
}

/** Returns the corrected domain, or undefined if the domain looks right. */
export function likelyDomain(typedDomain: string): string | undefined {
  const domain = typedDomain.toLowerCase();
  const labels = domain
    .replace(/^([a-z]+)com$/, (whole, name: string) => (providerFor(name) ? `${name}.com` : whole))
    .split('.');
  if (labels.length < 2) return PROVIDERS.includes(domain) ? `${domain}.com` : undefined;

  const hasNoSubdomain = labels.length === 2 || (labels.length === 3 && /^com?$/.test(labels[1]!));
  const provider = hasNoSubdomain ? providerFor(labels[0]!) : undefined;
  const last = labels.at(-1)!;
  const correctedTld = Object.entries(TLD_TYPOS).find(([, typos]) => typos.test(last))?.[0];
  const corrected = labels.with(
    -1,
    correctedTld ?? (provider && TRUNCATED_COM.test(last) ? 'com' : last),
  );
  const likely = corrected.with(0, provider ?? labels[0]!).join('.');
  return likely === domain ? undefined : likely;
}
