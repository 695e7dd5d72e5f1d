import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';

export const securityHeaders: MiddlewareHandler = secureHeaders({
  referrerPolicy: 'same-origin',
  // The manual's examples run in frames.
  xFrameOptions: 'SAMEORIGIN',
  contentSecurityPolicy: { defaultSrc: ["'self'"], imgSrc: ["'self'", 'data:'] },
});
