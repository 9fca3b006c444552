import { join } from 'node:path';
import { execute } from './programs';
import { filesIn, put, scratch } from './project';

const quiet = ['--nologo', '--disable-build-servers', '-v:q'];

/** Builds the project in a folder, and gives what the compiler said. */
export const dotnetBuild = (folder, ...flags) => execute('dotnet', ['build', ...quiet, ...flags], { cwd: folder });

export const dotnetTest = (folder) =>
  execute('dotnet', ['test', '--disable-build-servers', '--logger', 'console;verbosity=normal'], { cwd: folder });

/** Builds the projects of many folders in one go, which is much faster than one by one. */
export function dotnetBuildAll(folders) {
  const home = scratch();
  const projects = folders.flatMap(filesIn).filter((path) => /\.(cs|vb)proj$/.test(path));
  const items = projects.map((path) => `<Each Include="${path}" />`).join('');
  const build = (target) => `<MSBuild Projects="@(Each)" Targets="${target}" Properties="Phase=${target}" />`;
  put(
    join(home, 'all.proj'),
    `<Project><ItemGroup>${items}</ItemGroup><Target Name="All">${build('Restore')}${build('Build')}</Target></Project>`,
  );
  execute('dotnet', ['msbuild', '-nologo', '-v:q', '-nodeReuse:false', '-clp:ErrorsOnly'], { cwd: home });
  return projects;
}
