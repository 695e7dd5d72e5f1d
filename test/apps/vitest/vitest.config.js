// Runs the same tests in both simulated DOMs.
const inEnvironment = (environment) => ({
  test: {
    name: environment,
    environment,
    setupFiles: ['validated-elements/testing', './setup.js'],
    include: ['*.test.{js,jsx}'],
    testTimeout: 30_000,
  },
});

export default { test: { projects: [inEnvironment('jsdom'), inEnvironment('happy-dom')] } };
