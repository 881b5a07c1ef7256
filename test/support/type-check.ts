import { resolve } from 'node:path';
import ts from 'typescript';

const { config } = ts.readConfigFile('test/tsconfig.json', ts.sys.readFile);
export const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('test'));

/** What TypeScript says of these `[name, code]` pairs, and of these files on disk. */
export function diagnosticsOf(sources, paths = []) {
  const virtual = new Map(sources.map(([name, code]) => [resolve(name), code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => virtual.get(resolve(path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram(
    [...virtual.keys(), ...paths],
    { ...options, types: ['node', 'vite/client'] },
    host,
  );
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}
