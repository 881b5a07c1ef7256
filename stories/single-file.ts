const FILES = import.meta.glob<string>(['./**/*.{ts,tsx}', '!./**/*.stories.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const IMPORT = /^import (type )?\{([^}]*)\} from '(.+)';\n/gm;
const LAZY_IMPORT = /import\('(\..+?)'\)/g;
const DEFAULT_EXPORT = /^export default (function (\w+))/m;

function resolve(from: string, specifier: string): string {
  const stem = `.${new URL(specifier, `file://${from.slice(1)}`).pathname.replace(/\.js$/, '')}`;
  return `${stem}.tsx` in FILES ? `${stem}.tsx` : `${stem}.ts`;
}

/** An example and the files that it imports, as one file that builds as it is pasted. */
export function singleFileOf(path: string): string {
  const namesByPackage = new Map<string, Set<string>>();
  const bodies = new Map<string, string>();

  function add(file: string): void {
    if (bodies.has(file)) return;
    const body = FILES[file]!.replace(IMPORT, (_, type = '', list: string, specifier: string) => {
      if (specifier.startsWith('.')) {
        add(resolve(file, specifier));
      } else {
        const names = list.split(',').flatMap((name) => (name.trim() ? type + name.trim() : []));
        namesByPackage.set(
          specifier,
          new Set([...(namesByPackage.get(specifier) ?? []), ...names]),
        );
      }
      return '';
    }).replace(LAZY_IMPORT, (_, specifier: string) => {
      const lazyFile = resolve(file, specifier);
      add(lazyFile);
      return `Promise.resolve({ default: ${DEFAULT_EXPORT.exec(FILES[lazyFile]!)![2]} })`;
    });
    bodies.set(file, body.replace(DEFAULT_EXPORT, '$1').trim());
  }

  add(`./${path}`);
  const imports = [...namesByPackage].map(
    ([name, names]) => `import { ${[...names].join(', ')} } from '${name}';`,
  );
  return `${[imports.join('\n'), ...bodies.values()].join('\n\n')}\n`;
}
