// Lists the package's public names and their types, so that a change to the API shows in a diff.
import ts from 'typescript';
import { elements } from './elements.mjs';
import { checker, exportsOf, isReadOnly, membersOf, textOf, typeOf } from './surface.mjs';

/** A function with overloads gets a text for each, so that adding one changes no line. */
function textsOfValue(symbol) {
  const type = checker.getTypeOfSymbol(symbol);
  if (!(symbol.flags & ts.SymbolFlags.Function)) return [textOf(type)];
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.WriteArrowStyleSignature;
  return type.getCallSignatures().map((each) => checker.signatureToString(each, undefined, flags));
}

function linesOf(name, symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Type)) {
    return textsOfValue(symbol).map((text) => `${name}: ${text}`);
  }
  const type = typeOf(symbol);
  if (symbol.flags & ts.SymbolFlags.TypeAlias) {
    return [
      `type ${name} = ${symbol.declarations[0].type
        .getText()
        .replace(/\/\*[^]*?\*\//g, '')
        .replace(/\s+/g, ' ')}`,
    ];
  }
  return membersOf(type)
    .map(
      (member) =>
        `${name}.${member.name}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${isReadOnly(member) ? '(read-only) ' : ''}${textOf(checker.getTypeOfSymbol(member))}`,
    )
    .sort();
}

// The React entries are left out here. Each of their components has the same name as an element's class,
// and takes its props from that class.
const described = [...exportsOf].filter(([entry]) => !entry.startsWith('./react'));
const symbols = new Map(described.flatMap(([, names]) => [...names]));

export const apiReport = `${[
  '# Written by `npm run docs`. A line that changes or goes may break a user.',
  ...[...exportsOf].map(([entry, names]) =>
    `entry ${entry}: ${[...names.keys()].join(' ')}`.trimEnd(),
  ),
  ...elements.flatMap((element) =>
    ['attributes', 'events', 'slots', 'cssParts', 'cssStates', 'cssProperties'].map((list) =>
      `<${element.tagName}> ${list}: ${element[list].map(({ name }) => name || '(default)').join(' ')}`.trimEnd(),
    ),
  ),
  ...[...symbols.keys()].sort().flatMap((name) => linesOf(name, symbols.get(name))),
].join('\n')}\n`;
