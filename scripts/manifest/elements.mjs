// Describes each element in the Custom Elements Manifest format, from the element's types, doc tags
// and observed attributes.
//
// @custom-elements-manifest/analyzer 0.11 cannot replace this script, because it reads only syntax.
// It misses the attributes that our decorators add and the descriptions that members inherit from
// interfaces, and it writes `ElementOptions['mode']` where a reader needs the allowed values.
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import {
  checker,
  describe,
  entries,
  exportsOf,
  isOurs,
  isReadOnly,
  membersOf,
  textOf,
  typeOf,
} from './surface.mjs';

/** Reads the doc tags of the form `@name {type} key - text` from a class and its base classes. */
function tagsOf(type, name) {
  const own = type.symbol.declarations
    .filter(ts.isClassDeclaration)
    .filter(isOurs)
    .flatMap((node) => ts.getJSDocTags(node))
    .filter(({ tagName }) => tagName.text === name);
  const inherited = type.symbol.declarations.some(isOurs)
    ? (checker.getDeclaredTypeOfSymbol(type.symbol).getBaseTypes() ?? [])
        .filter(({ symbol }) => symbol?.flags & ts.SymbolFlags.Class)
        .flatMap((base) => tagsOf(base, name))
    : [];
  return [
    ...inherited,
    ...own.map(({ comment }) => {
      const [, text, key, description] = /^(?:\{(.+)\} )?(\S*) ?- (.*)$/.exec(comment);
      return { name: key, description, ...(text && { type: { text } }) };
    }),
  ];
}

function memberOf(symbol) {
  const { name } = symbol;
  const type = checker.getTypeOfSymbol(symbol);
  const code = /^message([A-Z].*)/.exec(name)?.[1].toLowerCase();
  const description = code ? `Replaces the message of the \`${code}\` error.` : describe(symbol);
  if (symbol.flags & ts.SymbolFlags.Method) {
    const [signature] = type.getCallSignatures();
    const parameters = signature.parameters.map((each) => ({
      name: each.name,
      type: { text: textOf(checker.getTypeOfSymbol(each)) },
    }));
    return {
      kind: 'method',
      name,
      description,
      parameters,
      return: { type: { text: textOf(signature.getReturnType()) } },
    };
  }
  return {
    kind: 'field',
    name,
    description,
    type: { text: textOf(type).replace(/ \| undefined$/, '') },
    ...(isReadOnly(symbol) && { readonly: true }),
  };
}

async function elementOf(entry) {
  const isClass = ([, { flags }]) => flags & ts.SymbolFlags.Class;
  const [name, symbol] = [...exportsOf.get(entry)].find(isClass);
  const type = typeOf(symbol);
  const members = membersOf(type)
    .map(memberOf)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const { observedAttributes } = (await import(pathToFileURL(entries[entry].default)))[name];
  const documented = tagsOf(type, 'attr');
  const names = new Set([
    ...observedAttributes.filter((each) => !/^(aria-.*|dir)$/.test(each)),
    ...documented.map((each) => each.name),
  ]);
  const attributes = [...names].sort().map((attribute) => {
    const member = members.find(
      (each) =>
        each.name.toLowerCase() ===
          (attribute === 'value' ? 'defaultvalue' : attribute.replaceAll('-', '')) &&
        !each.readonly,
    );
    const { description } = documented.find((each) => each.name === attribute) ?? member;
    if (member) member.attribute = attribute;
    return {
      name: attribute,
      description,
      type: member?.type ?? { text: attribute === 'autofocus' ? 'boolean' : 'string' },
      fieldName: member?.name,
    };
  });
  const [events, slots, cssParts, cssStates, cssProperties] = [
    'fires',
    'slot',
    'csspart',
    'cssstate',
    'cssprop',
  ].map((tag) => tagsOf(type, tag));
  const description = symbol.declarations.find(ts.isClassDeclaration).jsDoc.at(-1).comment;
  return {
    kind: 'class',
    customElement: true,
    name,
    tagName: entry.slice(2, -3),
    description,
    members,
    attributes,
    events,
    slots,
    cssParts,
    cssStates,
    cssProperties,
  };
}

export const elements = await Promise.all(
  [...exportsOf.keys()].filter((entry) => /^\.\/\w+-\w+\.js$/.test(entry)).map(elementOf),
);

export const manifest = {
  schemaVersion: '2.1.0',
  modules: elements.map((element) => ({
    kind: 'javascript-module',
    path: `${element.tagName}.js`,
    declarations: [element],
    exports: [
      ['js', element.name],
      ['custom-element-definition', element.tagName],
    ].map(([kind, name]) => ({ kind, name, declaration: { name: element.name } })),
  })),
};
