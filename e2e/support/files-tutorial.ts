import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository, TestProject } from './project';

const page = readFileSync(join(repository, 'docs/files-tutorial.md'), 'utf8');

export const blocks = [...page.matchAll(/(.*?)^```(\w*)\n(.*?)^```$/gms)].map(([, prose, language, code]) => ({
  path: /Save this as `([^`]+)`:\s*$/.exec(prose)?.[1],
  language,
  code,
}));

/** With the files that the tutorial has its reader save. */
export function tutorialProject() {
  const project = new TestProject();
  for (const { path, code } of blocks) if (path) project.write(path, code);
  return project;
}
