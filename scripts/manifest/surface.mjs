// Reads the built package's type declarations with the TypeScript compiler.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

export const { exports: entries } = JSON.parse(readFileSync('package.json'));

const files = Object.entries(entries).filter(([, { types }]) => types?.includes('/types/'));
const program = ts.createProgram(
  files.map(([, { types }]) => types),
  { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.NodeNext, strict: true, types: [] },
);

export const checker = program.getTypeChecker();

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** Maps each entry of the package to its exported symbols, which are keyed by name. */
export const exportsOf = new Map(
  files.map(([entry, { types }]) => {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(types)),
    );
    return [
      entry,
      new Map(
        symbols
          .map((symbol) => [symbol.name, resolved(symbol)])
          .sort(([a], [b]) => (a < b ? -1 : 1)),
      ),
    ];
  }),
);

// The compiler prints a union's members in the order in which it first met them. Resolving
// `ErrorCode` before any other type keeps the codes in the order of their declaration.
checker.getDeclaredTypeOfSymbol(exportsOf.get('.').get('ErrorCode'));

export const isOurs = (node) => resolve(node.getSourceFile().fileName).startsWith(resolve('dist'));

export const describe = (symbol) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, ' ');

/** Leaves out the type parameter of a method if nothing else mentions it, as without `Data`. */
export const textOf = (type, flags = 0) =>
  checker
    .typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | flags)
    .replace(/^<(\w+) extends string>(?!.*\b\1\b)/, '');

const classesByTag = checker.getDeclaredTypeOfSymbol(
  checker.resolveName('HTMLElementTagNameMap', undefined, ts.SymbolFlags.Interface, false),
);

/** Returns the declared type of a symbol. An element's class gets its default type arguments. */
export const typeOf = (symbol) =>
  checker
    .getPropertiesOfType(classesByTag)
    .map((tag) => checker.getTypeOfSymbol(tag))
    .find((type) => type.symbol === symbol) ?? checker.getDeclaredTypeOfSymbol(symbol);

/** Lists the public members that the kit declares, except lifecycle and listener methods. */
export const membersOf = (type) =>
  checker
    .getPropertiesOfType(type)
    .filter(
      ({ name, declarations = [] }) =>
        !/Callback$|EventListener$|^#|^__/.test(name) &&
        declarations.every(
          (node) =>
            !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier),
        ) &&
        (declarations.length === 0 || declarations.some(isOurs)),
    );

export const isReadOnly = ({ flags, declarations = [] }) =>
  flags & ts.SymbolFlags.Accessor
    ? !(flags & ts.SymbolFlags.SetAccessor)
    : declarations.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);
