import { createRequire, register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail, unlessThrown } from '@mdakit/model';
import { importModule } from '@mdakit/model-io';
import { configName, packageRoot, type Extension } from '@mdakit/stages';
import { extensionFailed } from './messages';

/** A module hook by which `mdakit` is the running copy, wherever Node finds none. */
const fallbackHook = (parentURL: string): string => `
  export const resolve = (specifier, context, next) =>
    next(specifier, context).catch((error) => {
      if (!/^mdakit(\\/|$)/.test(specifier)) throw error;
      return next(specifier, { ...context, parentURL: ${JSON.stringify(parentURL)} });
    });`;

let hasFallback = false;

/** A global install is not among the places where Node looks for what an extension imports. */
function makeImportable(from: string): void {
  if (hasFallback || unlessThrown(() => createRequire(from).resolve('mdakit/package.json'))) return;
  const hook = fallbackHook(pathToFileURL(join(packageRoot(), 'package.json')).href);
  // A test runner may allow no hooks, and the extension may need none.
  unlessThrown(() => {
    register(`data:text/javascript,${encodeURIComponent(hook)}`);
    hasFallback = true;
  });
}

export async function loadExtension(folder: string, specifier: string): Promise<Extension> {
  let loaded: { default?: unknown };
  try {
    const path = createRequire(join(folder, configName)).resolve(specifier);
    makeImportable(path);
    loaded = (await importModule(pathToFileURL(path).href)) as typeof loaded;
  } catch (error) {
    return fail(extensionFailed({ cause: String((error as Error).message).split('\n')[0] ?? '' }, { file: specifier }));
  }
  const extension = loaded.default;
  const isObject = typeof extension === 'object' && extension !== null;
  return isObject
    ? extension
    : fail(extensionFailed({ cause: 'its default export is not an object.' }, { file: specifier }));
}
