// Serves the built site and its API on loopback.
import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import { checkoutRoutes } from '../checkout/routes.js';
import { customerRoutes } from '../customers/routes.js';
import { meetingRoutes } from '../meeting/routes.js';
import { paymentRoutes } from '../payment/routes.js';
import { plainRoutes } from '../plain/routes.js';
import { settingsRoutes } from '../settings/routes.js';
import { stateRoutes } from '../states/routes.js';
import { openDatabase } from './database.js';
import { securityHeaders } from './headers.js';
import { Refusal } from './replies.js';

/**
 * Browsers say where a request comes from. A foreign host name that resolves to loopback is another
 * site too.
 */
const sameSiteOnly: MiddlewareHandler = async (c, next) => {
  const { origin, hostname } = new URL(c.req.url);
  const foreign =
    (c.req.header('origin') ?? origin) !== origin ||
    /^(cross|same)-site$/.test(c.req.header('sec-fetch-site') ?? '');
  if (
    !['127.0.0.1', 'localhost'].includes(hostname) ||
    (foreign && !['GET', 'HEAD'].includes(c.req.method))
  ) {
    throw new Refusal(403, 'Requests from other sites are refused.');
  }
  await next();
};

function tooLarge(): Response {
  const response = new Refusal(413, 'The body is larger than 1 MB.').getResponse();
  // The rest of the body stays unread, so the connection is of no further use.
  response.headers.set('connection', 'close');
  return response;
}

const database = await openDatabase(process.env.DATA_DIR || 'data');

const app = new Hono({ strict: false })
  .use(securityHeaders)
  .use(sameSiteOnly, bodyLimit({ maxSize: 1_000_000, onError: tooLarge }))
  .route('/api/checkouts', checkoutRoutes(database))
  .route('/api/customers', customerRoutes(database))
  .route('/api/meetings', meetingRoutes(database))
  .route('/api/payments', paymentRoutes(database))
  .route('/api/settings', settingsRoutes(database))
  .route('/api/states', stateRoutes(database))
  .route('/demo/plain', plainRoutes(database))
  .get('/demo/site.css', serveStatic())
  .get('/dist/*', serveStatic())
  .get('*', serveStatic({ root: 'build/site' }))
  .notFound(() => new Refusal(404, 'There is nothing at this address.').getResponse())
  .onError((error) => {
    if (error instanceof HTTPException) return error.getResponse();
    console.error(error);
    return new Refusal(500, 'The server failed, and saved nothing.').getResponse();
  });

serve(
  { fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT || 5173) },
  ({ port }) => console.log(`Open http://127.0.0.1:${port}`),
).on('error', (error: Error) => {
  console.error(`${error.message}. Set PORT to use another port.`);
  process.exit(1);
});
