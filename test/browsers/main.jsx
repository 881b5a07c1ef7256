// What the tests call in the browser.
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { PAGES } from './pages.jsx';

const container = document.getElementById('root');
const problems = [];
let root;

function elementOf(name, props) {
  const Page = PAGES[name];
  return <StrictMode children={<Page {...props} />} />;
}

console.error = console.warn = (...args) => problems.push(args.join(' '));
window.addEventListener('error', ({ message }) => problems.push(message));

Object.assign(window, {
  problems,
  show(name, props) {
    root ??= createRoot(container);
    flushSync(() => root.render(elementOf(name, props)));
  },
  hydrate(name, props) {
    root = hydrateRoot(container, elementOf(name, props));
  },
  /** It looks in the pages' shadow root too. */
  $: (selector) =>
    document.querySelector(selector) ??
    document.getElementById('host')?.shadowRoot.querySelector(selector),
});
