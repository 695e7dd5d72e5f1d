// The typings for the entries that export nothing and only register a language, type or behavior.
export {};
