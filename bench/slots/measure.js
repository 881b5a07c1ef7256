import { shuffled } from '../shuffled.js';

// One page can stay a fifth slower than its twin, so each library gets several, and its own.
const PAGES = 3;
const WARM_UP_ROUNDS_PER_PAGE = 4;

/** Returns a function that gives a library's times for an operation, round by round. */
export async function measure(browser, { shape, libraries, repeats }, rounds) {
  const samples = Object.fromEntries(libraries.map((name) => [name, []]));
  for (let turn = 0; turn < PAGES; turn++) {
    const pages = new Map();
    for (const name of libraries) pages.set(name, await browser.openPage());
    for (let round = -WARM_UP_ROUNDS_PER_PAGE; round < rounds / PAGES; round++) {
      // A page goes on collecting garbage after its turn, so its neighbour must vary.
      for (const name of shuffled(libraries)) {
        const args = [name, shape, repeats];
        const times = await pages.get(name).evaluate((all) => window.runRound(...all), args);
        if (round >= 0) samples[name].push(times);
      }
    }
    for (const page of pages.values()) await page.close();
  }
  return (name, operation) => samples[name].map((times) => times[operation]);
}
