import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../scripts/chromium.mjs';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const round = (number) => +number.toPrecision(3);

export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    // The project's own `paths` would lead to the source, not to the built package.
    tsconfigRaw: {},
    bundle: true,
    external: ['react', 'react-dom'],
    minify: true,
    format: 'esm',
    write: false,
    legalComments: 'none',
    charset: 'utf8',
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** The thread time of the outermost calls into scripts, in the page that got input. */
function scriptMilliseconds(events) {
  const { pid, tid } = events.find(
    ({ name, args }) => name === 'EventDispatch' && args.data.type === 'input',
  );
  const calls = events.filter(
    (event) =>
      event.pid === pid &&
      event.tid === tid &&
      event.tdur &&
      /^(FunctionCall|RunMicrotasks)$/.test(event.name),
  );
  let [end, sum] = [0, 0];
  for (const { ts, dur, tdur } of calls.sort((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    if (ts >= end) [end, sum] = [ts + dur, sum + tdur];
  }
  return sum / 1000;
}

/** Runs `work` with a function that opens a fresh page for one of `subjects/`. */
export async function inBrowser(work) {
  const bundles = {};
  const server = createServer(async ({ url }, response) => {
    const script = url.endsWith('.js');
    response.setHeader('content-type', `text/${script ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(
      script
        ? await (bundles[url] ??= bundle(`import './subjects${url}';`))
        : `<!doctype html><html lang="en-US"><script type="module" src="${url}.js"></script><main></main>`,
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await puppeteer.launch({
    ...(await chromiumOptions()),
    protocolTimeout: 600_000,
  });
  try {
    return await work(async (subject) => {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/${subject}`);
      const cdp = await page.createCDPSession();
      await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
      const metric = async (wanted) =>
        (await cdp.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted)
          .value;
      const painted = () =>
        page.evaluate(
          'new Promise((done) => requestAnimationFrame(() => setTimeout(() => requestAnimationFrame(() => setTimeout(done)))))',
        );
      return {
        page,
        mount: (count) =>
          page.evaluate(async (length) => {
            const names = Array.from({ length }, (_, at) => `f${at}`);
            const main = document.querySelector('main');
            main.innerHTML = window.markup((field) => names.map(field).join(''));
            await window.prepare?.(main.firstChild, names);
          }, count),
        /** The main thread's milliseconds for `action` and the frame after it. */
        async time(action) {
          await painted();
          const before = await metric('TaskDuration');
          await action();
          await painted();
          return ((await metric('TaskDuration')) - before) * 1000;
        },
        /**
         * The same for scripts alone. It takes a trace, since the ScriptDuration metric leaves out
         * promise jobs, and so every Lit render.
         */
        async scriptTime(action) {
          await painted();
          await page.tracing.start({ categories: ['-*', 'devtools.timeline', 'v8.execute'] });
          await action();
          await painted();
          return scriptMilliseconds(JSON.parse(Buffer.from(await page.tracing.stop())).traceEvents);
        },
        async heap() {
          await painted();
          for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage');
          return metric('JSHeapUsedSize');
        },
      };
    });
  } finally {
    await browser.close();
    server.close();
  }
}

/** Gives every subject a turn in each round, and the median of each figure. */
export async function interleave(subjects, rounds, measure) {
  const runs = subjects.map(() => []);
  for (let turn = 0; turn < rounds; turn++) {
    for (const [at, subject] of subjects.entries()) runs[at].push(await measure(subject));
  }
  return Object.fromEntries(
    subjects.map((subject, at) => [
      subject,
      Object.fromEntries(
        Object.keys(runs[at][0]).map((key) => [
          key,
          round(median(runs[at].map((run) => run[key]))),
        ]),
      ),
    ]),
  );
}
