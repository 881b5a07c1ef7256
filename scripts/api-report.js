// Compares the built package's public types with `api-report/`. With `--update`, it rewrites that.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';

// The main entry point has all of `/universal`, which has all of `/core`.
const ENTRY_POINTS = {
  index: 'index',
  core: 'core',
  devtools: 'dev/devtools/index',
  testing: 'values/testing/index',
};
const isUpdate = process.argv.includes('--update');

function report(name, path) {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: `<projectFolder>/dist/esm/${path}.d.ts`,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { lib: ['ES2023', 'DOM'], module: 'NodeNext', skipLibCheck: true },
          files: [`dist/esm/${path}.d.ts`],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: '<projectFolder>/api-report',
        reportTempFolder: '<projectFolder>/node_modules/.cache/api-report',
        // A public type can extend one that has no public name.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
  return Extractor.invoke(config, { localBuild: isUpdate }).succeeded;
}

mkdirSync('api-report', { recursive: true });
const failed = Object.entries(ENTRY_POINTS).filter(([name, path]) => !report(name, path));
if (failed.length > 0) {
  console.error('The public types have changed. Run `npm run api-report -- --update`.');
  process.exitCode = 1;
}
