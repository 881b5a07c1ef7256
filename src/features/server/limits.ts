'use client';

// The time-outs and the quirks of React that server rendering rests on. A wrong guess here delays
// content until hydration, or leaves it out of the HTML. It never changes what the page ends up showing.
import { version } from 'react';

/** The default of `waitTimeout`. An id that no page contributes must not hold a response open. */
export const WAIT_TIMEOUT_MS = 2000;

/** How long HTML stays for a contributor that may never hydrate, once the page has loaded. */
export const HYDRATION_TIMEOUT_MS = 3500;

/** React does not say when a request is aborted. It stops asking, and so the polling stops too. */
export const POLL_MS = 10;

/** Server Components that are ready arrive over some microtasks, and far fewer than these. */
export const MICROTASKS = 200;

/** More turns of the event loop than fit in a timer's millisecond. Next's prerender runs no timer. */
export const MAX_IMMEDIATES = 3000;

/** About half of the levels that fit on Node's stack, which leaves the rest to their content. */
export const LEVELS_PER_STACK = 24;

/** A slot that shows itself twice makes more deep outlets than this long before it is 100 deep. */
export const MAX_DEEP_OUTLETS = 120;

/** React retries what throws this as soon as its current pass ends, even in `renderToString`. */
export const ALREADY_SETTLED = { then: (resume: () => void): void => resume() };

/** Whether React can send the shell while a new boundary is half made. So can 19.3's first canaries. */
export const SENDS_SHELL_TOO_EARLY: boolean = /* @__PURE__ */ /^(18\.|19\.[012]\.|19\.3\.0-)/.test(
  version,
);
