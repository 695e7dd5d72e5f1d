import { text } from 'node:stream/consumers';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { reactPlugin } from './scripts/react-plugin.mjs';
import { chromiumOptions, onPath } from './scripts/chromium.mjs';
import { webkitLauncher } from './scripts/webkit.mjs';

const named = (name, launchOptions) => Object.assign(chromeLauncher({ launchOptions }), { name });

const ENGINES = {
  chromium: async () => named('Chromium', await chromiumOptions()),
  firefox() {
    const executablePath = process.env.FIREFOX_PATH || onPath('firefox-esr', 'firefox');
    if (!executablePath) throw new Error('No Firefox found. Install one, or set FIREFOX_PATH.');
    return named('Firefox', { browser: 'firefox', executablePath });
  },
  webkit: webkitLauncher,
};

const chosen = Object.keys(ENGINES).filter((name) => process.argv.includes(`--${name}`));

/** Lets a test compose text, turn the wheel and read the accessibility tree, in Chromium. */
const devTools = {
  name: 'dev-tools',
  async executeCommand({ command, payload, session }) {
    if (command !== 'dev-tools') return undefined;
    const page = session.browser.getPage(session.id);
    page.devTools ??= await page.createCDPSession();
    return page.devTools.send(payload.method, payload.params);
  },
};

/**
 * Judges values with the built model entry, in Node, directly and after a trip through JSON Schema.
 */
const modelInNode = {
  name: 'model-in-node',
  async executeCommand({ command, payload }) {
    if (command !== 'model-in-node') return undefined;
    const kit = await import('validated-elements/model');
    return payload.map(({ type, options, value }) => {
      const model = kit.model({ x: kit[type](options) });
      const travelled = kit.fromJsonSchema(JSON.parse(JSON.stringify(kit.toJsonSchema(model))));
      return [model, travelled].map((each) =>
        each
          .validate({ x: value })
          .errors.map(({ code }) => code)
          .sort(),
      );
    });
  },
};

/** Stands in for an ASP.NET action behind a [Remote] attribute. */
async function remoteCheck(context, next) {
  if (context.path !== '/remote') return next();
  const query =
    context.method === 'POST'
      ? new URLSearchParams(await text(context.req))
      : context.URL.searchParams;
  const name = query.get('User.Name');
  context.type = 'json';
  context.status = name === 'down' ? 500 : 200;
  context.body = JSON.stringify(
    name === 'free' || (name !== 'no' && `${context.method} ${[...query].join(' ')}`),
  );
}

/** `/echo` describes the request as JSON. `/reply` answers as its query says. */
async function saveTargets(context, next) {
  if (context.path === '/echo') {
    const { method, headers } = context;
    context.type = 'json';
    context.body = JSON.stringify({ method, headers, body: await text(context.req) });
  } else if (context.path === '/reply') {
    const { status, body = '', ...headers } = context.query;
    Object.assign(context, { body, status: +status });
    context.set(headers);
  } else {
    await next();
  }
}

const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

const totals = {
  stop({ sessions }) {
    const tests = sessions.flatMap(({ testResults }) => testsIn(testResults));
    const count = (pick) => tests.filter(pick).length;
    const failed =
      count((test) => !test.passed && !test.skipped) +
      sessions.filter(({ errors }) => errors.length > 0).length;
    process.once('exit', () =>
      console.log(
        `browsers: ${count((test) => test.passed)} passed, ${failed} failed, ${count((test) => test.skipped)} skipped`,
      ),
    );
  },
};

/** A long run of the form's property test has more runs, and a new seed unless one is given. */
const propertyRun = process.argv.includes('--long')
  ? { runs: +(process.env.RUNS ?? 1000), seed: +(process.env.SEED ?? Date.now()) }
  : {};

export default {
  files: 'test/**/*.test.ts',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real keys go to the one page that has the focus.
  concurrency: 1,
  concurrentBrowsers: 1,
  browsers: await Promise.all(
    (chosen.length > 0 ? chosen : ['chromium']).map((name) => ENGINES[name]()),
  ),
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: propertyRun.runs ? 7_200_000 : 180_000,
  testFramework: { config: { timeout: 30_000 } },
  // A test counts the fetched languages, and the source has more files than a browser lists.
  testRunnerHtml: (framework) => `<!doctype html><html lang="en-US"><title>Tests</title>
    <script>performance.setResourceTimingBufferSize(2000)</script>
    <script>window.propertyRun = ${JSON.stringify(propertyRun)}</script>
    <body><script type="module" src="${framework}"></script>`,
  plugins: [
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    reactPlugin(),
    sendKeysPlugin(),
    sendMousePlugin(),
    devTools,
    modelInNode,
  ],
  middleware: [saveTargets, remoteCheck],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), totals],
};
