// Lists the package's public names and their types, so that a change to the API shows in a diff.
import ts from 'typescript';
import { elements } from './elements.mjs';
import { checker, exportsOf, isReadOnly, membersOf, textOf } from './surface.mjs';

function linesOf(name, symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Type)) {
    return [`${name}: ${textOf(checker.getTypeOfSymbol(symbol))}`];
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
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

// The React entry is left out here. Each of its components has the same name as an element's class,
// and takes its props from that class.
const described = [...exportsOf].filter(([entry]) => entry !== './react');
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
