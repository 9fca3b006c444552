/** Has each language's own tools build what cpp, php and vbnet wrote, and run a program that makes and links objects. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dotnetBuildAll } from './dotnet';
import { execute } from './programs';
import { filesIn, put, repository, scratch } from './project';

const countsIn = (printed) =>
  printed
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number))
    .map(([objects, links]) => ({ objects, links }));

export const linkedInPhp = (project) =>
  countsIn(execute('php', [join(repository, 'e2e/link-objects/link.php'), project.path('generated/php/src')]))[0];

export function linkedInVisualBasic(projects) {
  const home = scratch();
  put(join(home, 'Link.vb'), readFileSync(join(repository, 'e2e/link-objects/Link.vb')));
  const settings = '<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>';
  put(
    join(home, 'Link.vbproj'),
    `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${settings}</PropertyGroup></Project>`,
  );
  dotnetBuildAll([home, ...projects.map((project) => project.path('generated/vbnet'))]);
  const built = projects.map((project) => project.path('generated/vbnet/bin/Debug/net10.0/Model.dll'));
  return countsIn(execute('dotnet', [join(home, 'bin/Debug/net10.0/Link.dll'), ...built]));
}

/** The classes that can be made without arguments, each with its public pointers to one object. */
function classesIn(headers) {
  const all = headers.flatMap((path) => {
    const text = readFileSync(path, 'utf8');
    const [space, name] = [/^namespace (\S+) \{$/m.exec(text)[1], /^class (\S+).* \{$/m.exec(text)?.[1]];
    const open = text.split(/^(protected|private):/m)[0];
    const pointers = [...open.matchAll(/^ {4}std::(?:shared|weak)_ptr<([^<>]+)> (\S+)\{\};/gm)].map(
      ([, type, member]) => ({
        member,
        type: type.startsWith('::') ? type : `::${space}::${type}`,
      }),
    );
    const isClosed = new RegExp(`^ {4}${name}\\(`, 'm').test(text.slice(open.length));
    return name && !isClosed && !/^template .*>$|\) (override )?= 0;/m.test(text)
      ? [[`::${space}::${name}`, pointers]]
      : [];
  });
  return new Map(all);
}

export const cppFlags = ['-std=c++20', '-Wall', '-Wextra', '-Wno-overloaded-virtual', '-Werror'];

/** One translation unit has all files, since the standard headers take most of the time. */
export function linkedInCpp(project, most = Infinity) {
  const root = project.path('generated/cpp/src');
  const files = filesIn(root);
  const classes = classesIn(files.filter((path) => path.endsWith('.h')));
  const pairs = [...classes].flatMap(([owner, pointers]) =>
    pointers.filter(({ type }) => classes.has(type)).map((one) => ({ owner, ...one })),
  );
  const made = [...classes.keys()].slice(0, most).map((type) => `{ [[maybe_unused]] ${type} one; objects++; }`);
  const linked = pairs
    .slice(0, most)
    .map(
      ({ owner, member, type }) =>
        `{ ${owner} one; auto other = std::make_shared<${type}>(); one.${member} = other; links += std::shared_ptr<${type}>(one.${member}) == other; }`,
    );
  const main = join(scratch(), 'main.cpp');
  const head = [
    ...files.map((path) => `#include "${path}"`),
    '#include <cstdio>',
    'int main() { int objects = 0, links = 0;',
  ];
  put(main, [...head, ...made, ...linked, 'std::printf("%d %d\\n", objects, links); }'].join('\n'));
  execute('g++', [...cppFlags, '-I', root, main, '-o', `${main}.out`]);
  return countsIn(execute(`${main}.out`, []))[0];
}
