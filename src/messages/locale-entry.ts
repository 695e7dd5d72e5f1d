// The type of each `locales/<tag>.js` entry: it registers its language, and exports nothing.
export {};
