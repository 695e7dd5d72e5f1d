// Which domain somebody probably meant. It errs towards saying nothing.

/** Providers whose names are long and rare enough for a near miss to be a slip. */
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

/** Real names that are one slip away from a provider's. */
const REAL_LOOKALIKES = /^(e?mail|[iktqxyz]mail|[pqu]?cloud|hostmail|lastmail|wahoo)$/;

/** Endings that no domain has. */
const TLD_TYPOS = {
  com: /^(con|cmo|ocm|vom|xom|comm|coom|cim|cpm|clm|comn|conm|cok|c0m|copm|come)$/,
  net: /^(nte|ner|nett|met)$/,
  org: /^(ogr|orgg|prg)$/,
};

/** Real endings, but of no provider above. */
const TRUNCATED_COM = /^(co|cm|om|c)$/;

/** One letter wrong, missing, added, or swapped with its neighbour. */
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

/** Nothing for a domain that looks right. */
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
