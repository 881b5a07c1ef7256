/* global $, hydrate, problems, show */
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { DRIVERS } from './drivers.js';
import { servePages } from './server.jsx';

function putCaretInEditable() {
  $('#editable').focus();
  getSelection().collapse($('#editable').firstChild, 2);
}

function centreOf(selector) {
  const { x, y, width, height } = $(selector).getBoundingClientRect();
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

let server;
beforeAll(async () => {
  server = await servePages();
});
afterAll(() => server?.close());

describe.each(Object.entries(DRIVERS))('%s', (name, start) => {
  let browser;
  beforeAll(async () => {
    browser = await start();
    console.log(`${name}: ${browser.version}`);
  });
  afterAll(() => browser?.close());
  beforeEach(() => browser.open(server.origin));
  afterEach(async () => expect(await run(() => problems)).toEqual([]));

  /** Calls the function in the page. */
  const run = (action, ...args) => browser.run(`(${action})(...${JSON.stringify(args)})`);
  const soon = (read, ...args) => expect.poll(() => run(read, ...args), { timeout: 10_000 });
  // By position: the drivers cannot find an element that was made in a window which has closed.
  const click = async (selector) => browser.click(await run(centreOf, selector));
  const render = (page, props = {}) => run((...args) => show(...args), page, props);

  describe('a PortalFill keeps working, with its state, after it has been in', () => {
    async function expectToWork() {
      await soon(() => $('main #count')?.textContent).toBe('1');
      await click('#count');
      await click('#echo');
      await browser.type('ab');
      await soon(() => [$('#count').textContent, $('#echo').value]).toEqual(['2', 'AB']);
      expect(await run(() => window.nativeClicks)).toBe(2);
    }

    test.each([false, true])(
      'an iframe that React removes (it starts there: %s)',
      async (isFramed) => {
        await render('Documents', { isFramed });
        await render('Documents', { isFramed: true });
        await soon(() => !!$('iframe').contentDocument.getElementById('count')).toBe(true);
        await run(() => $('iframe').contentDocument.getElementById('count').click());
        await render('Documents');
        await expectToWork();
      },
    );

    async function moveTo(openWindow) {
      await render('Documents');
      await click('#count');
      await run(openWindow);
      await soon(() => window.other.location.pathname + window.other.document.readyState).toBe(
        '/blankcomplete',
      );
      await run(() => show('Documents', { body: window.other.document.body }));
      expect(await run(() => !!$('#count'))).toBe(false);
    }
    function addIframe() {
      const iframe = Object.assign(document.createElement('iframe'), { src: '/blank' });
      window.other = document.body.appendChild(iframe).contentWindow;
    }

    test.each([
      ['an iframe that other code removes', addIframe, () => $('iframe').remove()],
      ['an iframe that navigates', addIframe, () => void ($('iframe').src = '/next')],
      [
        'a pop-up that closes',
        () => void (window.other = window.open('/blank')),
        () => window.other.close(),
      ],
    ])('%s', async (_, openWindow, end) => {
      await moveTo(openWindow);
      await run(end);
      await expectToWork();
    });

    test.each([
      ['open', () => window.other.document.open().close()],
      ['write', () => window.other.document.write('<p>new</p>')],
      ['writeln', () => window.other.document.writeln('<p>new</p>')],
    ])('a document that is written over by %s', async (_, rewrite) => {
      await moveTo(addIframe);
      await run(rewrite);
      await render('Documents');
      await expectToWork();
    });

    test('a document that is written over, takes it again, is written to and then goes', async () => {
      await moveTo(addIframe);
      await run(() => window.other.document.write('<p>new</p>'));
      await run(() => show('Documents', { body: window.other.document.body }));
      await run(() => window.other.document.write('<p>more</p>'));
      expect(await run(() => window.other.document.getElementById('count').textContent)).toBe('1');
      await run(() => $('iframe').remove());
      await expectToWork();
    });
  });

  describe.each(['fields', 'fields in a shadow root'])('a move of %s keeps', (content) => {
    const move = (place) => render('Moving', { content, place });
    beforeEach(async () => {
      await move('a');
      await soon(() => !!$('#field')).toBe(true);
    });

    test.each([[['b']], [[null, 'b']]])(
      'the scroll position, the focus and the caret (by way of %j)',
      async (places) => {
        await run(() => {
          $('#scroller').scrollTop = 100;
          $('#field').focus();
          $('#field').setSelectionRange(2, 2);
        });
        for (const place of places) await move(place);
        await browser.type('X');
        await soon(() => [$('#field').value, $('#scroller').scrollTop]).toEqual(['abXcd', 100]);
      },
    );

    test('the caret of editable content', async () => {
      await run(putCaretInEditable);
      await move('b');
      await browser.type('X');
      await soon(() => $('#editable').textContent).toBe('abXcd');
    });
  });

  test('a move keeps the caret of editable content while another window has the focus', async () => {
    await render('Moving', { content: 'fields' });
    await run(putCaretInEditable);
    await run(() => void (window.other = window.open('/blank')));
    await soon(() => window.other.document.hasFocus()).toBe(true);
    await render('Moving', { content: 'fields', place: 'b' });
    const caret = await run(() => [
      getSelection().anchorNode?.nodeValue,
      getSelection().anchorOffset,
    ]);
    await run(() => window.other.close());
    expect(caret).toEqual(['abcd', 2]);
  });

  test('a move keeps a dialog modal, with its focus, and does not close it', async () => {
    await render('Moving', { content: 'modal' });
    await run(() => $('#field').focus());
    await render('Moving', { content: 'modal', place: 'b' });
    await browser.type('X');
    await soon(() => [!!$('#b :modal'), $('#field').value, !!window.wasClosed]).toEqual([
      true,
      'X',
      false,
    ]);
  });

  test.each([
    ['fields', () => $('#a #scroller')?.scrollTop === 100],
    ['modal', () => !!$('#a :modal')],
  ])('when a pop-up closes, its %s return as they were', async (content, isAsItWas) => {
    await render('Moving', { content });
    await run(() => void (window.other = window.open('/blank')));
    await soon(() => window.other.location.pathname + window.other.document.readyState).toBe(
      '/blankcomplete',
    );
    await run((content) => {
      show('Moving', { content, body: window.other.document.body });
      window.other.document.getElementById('scroller')?.scrollTo(0, 100);
      window.other.close();
    }, content);
    await soon(isAsItWas).toBe(true);
  });

  test('many portals keep their scroll positions through a closed outlet, with few reads between moves', async () => {
    await render('Many', { count: 100, place: 'b' });
    const readsAfterMoves = await run(() => {
      // Others have moved earlier in this task.
      show('Many', { count: 100, place: 'a' });
      document.querySelectorAll('.scroller').forEach((each, index) => (each.scrollTop = index));
      const observer = new MutationObserver(() => {});
      observer.observe(document.body, { childList: true, subtree: true });
      const { get } = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
      let count = 0;
      Object.defineProperty(Element.prototype, 'scrollTop', {
        get() {
          if (observer.takeRecords().length > 0) count++;
          return get.call(this);
        },
      });
      show('Many', { count: 100 });
      return count;
    });
    expect(readsAfterMoves).toBeLessThan(10);
    await render('Many', { count: 100, place: 'b' });
    const positions = await run(() =>
      [...document.querySelectorAll('#b .scroller')].map((each) => each.scrollTop),
    );
    expect(positions).toEqual([...Array(100).keys()]);
  });

  test('many moves in one task lose no scroll between them, and read nothing else on the page', async () => {
    await render('Many', { count: 12, place: 'a' });
    const [positions, otherReads] = await run(() => {
      const scrollers = () => [...document.querySelectorAll('.scroller')];
      let reads = 0;
      Object.defineProperty(document.body, 'scrollTop', { get: () => reads++ });
      for (const [top, place] of [
        [10, 'b'],
        [20, 'a'],
        [30, 'b'],
      ]) {
        for (const each of scrollers()) each.scrollTop = top;
        show('Many', { count: 12, place });
      }
      return [scrollers().map((each) => each.scrollTop), reads];
    });
    expect([positions, otherReads]).toEqual([Array(12).fill(30), 0]);
  });

  test('a move keeps a popover open', async () => {
    await render('Moving', { content: 'popover' });
    await run(() => $('#popover').showPopover());
    await render('Moving', { content: 'popover', place: 'b' });
    expect(await run(() => !!$('#b :popover-open'))).toBe(true);
  });

  test('a move does not reload an iframe', async ({ skip }) => {
    skip(!(await run(() => 'moveBefore' in document.body)), `${name} has no moveBefore`);
    await render('Moving', { content: 'iframe' });
    await soon(() => $('#a iframe').contentWindow.location.pathname).toBe('/blank');
    await run(() => void ($('#a iframe').contentWindow.isTheSame = true));
    await render('Moving', { content: 'iframe', place: 'b' });
    expect(await run(() => $('#b iframe').contentWindow.isTheSame)).toBe(true);
  });

  test('under keepMounted={false}, a dialog goes with its outlet and opens anew with the next', async () => {
    const props = { content: 'modal', keepMounted: false };
    await render('Moving', props);
    await run(() => void ($('#field').value = 'old'));
    await render('Moving', { ...props, place: null });
    await click('#count');
    await render('Moving', props);
    await soon(() => [$('#count').textContent, $(':modal #field')?.value]).toEqual(['1', '']);
  });

  test("an error in a clean-up is traced to its contribution by this browser's component stack", async () => {
    await render('CleanUp', { hasFill: true });
    await run(() => void (window.isArmed = true));
    await render('CleanUp');
    await soon(() => [window.blamed, $('nav')?.textContent]).toEqual(['leaves', 'stays']);
    // React logs the error that it has caught.
    expect(await run(() => problems.splice(0).length)).toBe(1);
  });

  test('a controlled input keeps its focus and caret through typing and a new order', async () => {
    await render('Controlled');
    await run(() => {
      $('#field').focus();
      $('#field').setSelectionRange(1, 1);
    });
    await browser.type('b');
    await render('Controlled', { order: 2 });
    await browser.type('c');
    await soon(() => $('b + #field').value).toBe('abcd');
  });

  test('a dialog that opens in a microtask focuses the first control of its slot', async () => {
    await render('Dialog');
    await soon(() => document.activeElement.id).toBe('field');
  });

  test('an import that failed works with a new query', async () => {
    // As text, because Vitest rewrites each `import` that it sees.
    const load = async (query) => {
      await browser.run(`window.outcome = undefined, void import('/plugins/${name}.js${query}').then(
        (plugin) => (window.outcome = plugin.default()), () => (window.outcome = 'failed'))`);
      await soon(() => window.outcome).toEqual(expect.any(String));
      return run(() => window.outcome);
    };
    expect(await load('')).toBe('failed');
    expect(await load('?try=2')).toBe('loaded');
  });

  describe.each([true, 'sync'])('hydration (ssr: %s) keeps typed text, focus and nodes', (ssr) => {
    test.each([
      ['under a theme that is set in an effect', true],
      ['while a contributor is late', false],
    ])('%s', async (_, hasTheme) => {
      const props = { ssr, hasTheme };
      await browser.open(`${server.origin}/?served=${JSON.stringify(props)}`);
      await soon(() => !!$('nav #crumb')).toBe(true);
      await click('#field');
      await browser.type('a');
      await run((given) => {
        window.served = [$('#field'), $('#crumb')];
        hydrate('Served', given);
      }, props);
      await soon(() => !$('nav template')).toBe(true);
      await browser.type('b');
      await click('#count');
      await soon(() => $('nav').textContent).toBe('1crumb');
      await run(() => window.loadCode());
      await click('#count');
      await soon(() => [
        $('nav').textContent,
        $('#field').value,
        window.served.every((node) => node.isConnected),
      ]).toEqual(['2crumb', 'ab', true]);
    });
  });

  test("a drag in the workbench's customiser reorders its toolbar", async () => {
    const tools = () =>
      [...$('[role=toolbar]').querySelectorAll('button')].map((each) => each.textContent);
    await render('Workbench');
    await soon(tools).toEqual(['Save', 'Add heading', 'Clear']);
    await run(() => $('.customizer').scrollIntoView({ block: 'center' }));
    await browser.drag(
      await run(centreOf, '[aria-label="Move Clear"]'),
      await run(centreOf, '[aria-label="Move Save"]'),
      () => soon(() => $('[id^=DndLiveRegion]').textContent).toBe('Clear is at place 1 of 4.'),
    );
    await soon(tools).toEqual(['Clear', 'Save', 'Add heading']);
  });

  test('the focus goes into the overflow menu, back out, and on when the More button goes', async () => {
    const expectFocusOn = (text) => soon(() => document.activeElement.textContent).toBe(text);
    const resize = (width) => run((px) => void ($('.resizable').style.width = `${px}px`), width);
    await render('OverflowToolbar');
    await resize(220);
    await soon(() => document.querySelectorAll('.in-menu').length > 2).toBe(true);
    const folded = await run(() =>
      [...document.querySelectorAll('.in-menu')].map((each) => each.textContent),
    );
    await click('[aria-expanded]');
    await expectFocusOn(folded[0]);
    await browser.press('Tab');
    await expectFocusOn(folded[1]);
    await browser.press('Escape');
    await expectFocusOn('More');
    await resize(700);
    await expectFocusOn('Image');
  });
});
