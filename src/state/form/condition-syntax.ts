// Parses the text of `data-show-when`.
import { isComparable } from './compare-values.js';

export type Operator = '' | '!' | '=' | '!=' | '<' | '<=' | '>' | '>=';

export interface Clause {
  path: string;
  /** With '', the clause asks whether the path has a value. `!` asks for the opposite. */
  operator: Operator;
  /** The text after the operator. */
  operand: string;
}

/** Only `&&` with white space on both sides joins clauses, so that a value may contain `&&`. */
const AND = /((?<=\s)&&(?=\s))/;

/** A path ends at the first operator that is not inside a quoted key. */
const CLAUSE = /^(\s*!?\s*)((?:\["(?:\\.|[^"\\])*"]|[^<>=!]|!(?!=))*)(!=|[<>]?=|[<>]|)(.*)$/s;

/** Returns undefined if the text is not a clause. */
function parseClause(text: string): Clause | undefined {
  const [, prefix = '', rawPath = '', operator = '', operand = ''] = CLAUSE.exec(text) ?? [];
  const path = rawPath.trim();
  const isNegated = prefix.includes('!');
  if (!path || /^!|&&|\|\|/.test(path) || (isNegated && operator)) return undefined;
  if (/[<>]/.test(operator) && !isComparable(operand.trim())) return undefined;
  return { path, operator: isNegated ? '!' : (operator as Operator), operand: operand.trim() };
}

/** Returns the clauses that must all hold, or undefined if the text cannot be read. */
export function parseCondition(text: string): Clause[] | undefined {
  const pieces = text.trim().split(AND);
  const clauses = pieces.filter((_, at) => at % 2 === 0).map(parseClause);
  return clauses.every((each) => each !== undefined) ? clauses : undefined;
}

/** Reads the whole text as one clause, in which only the first `=` or `!=` has a meaning. */
export function parseLiterally(text: string): Clause {
  const [, path = '', operator = '', operand = ''] = /^(.*?)(?:(!?=)(.*))?$/s.exec(text)!;
  return { path: path.trim(), operator: operator as Operator, operand };
}

/** Replaces the path of each clause, and leaves the rest of the text as it is. */
export function mapConditionPaths(text: string, change: (path: string) => string): string {
  function mapClause(clause: string): string {
    const [, prefix = '', rawPath = ''] = CLAUSE.exec(clause) ?? [];
    const path = rawPath.trimEnd();
    return path ? prefix + change(path) + clause.slice(prefix.length + path.length) : clause;
  }
  const pieces = text.trim().split(AND);
  return pieces.map((piece, at) => (at % 2 === 0 ? mapClause(piece) : piece)).join('');
}
