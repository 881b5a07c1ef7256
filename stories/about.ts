import switchesSource from './switches.tsx?raw';

/** A story's caption, and the example's own file as the source that readers see and copy. */
export function about(story: string, source: string): object {
  const code = source.includes('<Switches')
    ? `${source}\n// switches.tsx\n${switchesSource}`
    : source;
  return { docs: { description: { story }, source: { code, language: 'tsx', type: 'code' } } };
}
