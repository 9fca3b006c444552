import { join } from 'node:path';
import { execute, testPrograms } from './programs';
import { repository, scratch } from './project';

export const python = (...args) => execute(join(testPrograms, 'python/bin/python'), ['-B', ...args]);

const sourcesOf = (project) => project.path('generated/python/src');

/** Checking the standard library takes seconds, so all runs of a test file share what that leaves. */
const cache = scratch();

export const checkPythonTypes = (project) =>
  python('-m', 'mypy', '--strict', '--no-site-packages', '--cache-dir', cache, sourcesOf(project));

export function linkedInPython(project) {
  checkPythonTypes(project);
  const [objects, links] = python(join(repository, 'e2e/link-objects/link.py'), sourcesOf(project))
    .split(' ')
    .map(Number);
  return { objects, links };
}

export const echoInPython = (file, ...projects) =>
  python(join(repository, 'e2e/json-runners/echo.py'), file, ...projects.map(sourcesOf));
