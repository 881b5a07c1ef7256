import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { renderToPipeableStream } from 'react-dom/server';

/** Pipes in `onShellReady`, as frameworks do. It lists what went wrong, other than planned errors. */
export async function streamOf(element, whenToPipe = (pipe) => pipe(), abortAfter = undefined) {
  const faults = [];
  // It is never full. If it were, plain React could fail on an error inside a large boundary.
  const response = new PassThrough({ highWaterMark: 2 ** 30 });
  let timer;
  const html = await new Promise((resolve, reject) => {
    timer = setTimeout(() => reject(new Error('The stream does not end.')), 10_000);
    const stream = renderToPipeableStream(element, {
      onShellReady: () =>
        whenToPipe(() => {
          text(stream.pipe(response)).then(resolve, reject);
          if (abortAfter !== undefined)
            setTimeout(() => stream.abort(new Error('planned')), abortAfter);
        }),
      onShellError: reject,
      onError: (error) => void (error.message === 'planned' || faults.push(error.message)),
    });
  }).finally(() => clearTimeout(timer));

  const sent = new Set([...html.matchAll(/ id="([BPS]:\w+)"/g)].map(([, id]) => id));
  for (const [call] of html.matchAll(/\$R[CSX]\("[BPS]:\w+"(,"[BPS]:\w+")?/g)) {
    const missing = call.match(/[BPS]:\w+/g).filter((id) => !sent.has(id));
    if (missing.length > 0) faults.push(`A script names ${missing}, which was not sent.`);
  }
  return { html, faults };
}
