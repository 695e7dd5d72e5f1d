import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';

const withSources = (defaultSrc: string[]): MiddlewareHandler =>
  secureHeaders({
    referrerPolicy: 'same-origin',
    xFrameOptions: 'SAMEORIGIN',
    contentSecurityPolicy: { defaultSrc, imgSrc: ["'self'", 'data:'] },
  });

const forDemo = withSources(["'self'"]);

/** The manual's examples run in frames, with the inline scripts and styles that the reader sees. */
const forManual = withSources(["'self'", "'unsafe-inline'"]);

export const securityHeaders: MiddlewareHandler = (c, next) =>
  (/^\/docs(\/|$)/.test(c.req.path) ? forManual : forDemo)(c, next);
