import { attemptAsync, type Model, type Report } from '@mdakit/model';
import type { Reader, ReadOptions, SourceFile } from './reader';
import { repositoryFormatOf } from './repository/read-tables';
import { isXmi1, mermaidHeading, plantUmlHeading, rootElementOf } from './sniffing';
import { headOf } from './text/encoding';

interface Format {
  read(file: SourceFile, options: ReadOptions, report: Report): Model | Promise<Model>;
}

function reader(
  name: string,
  recognizes: (head: string, file: SourceFile) => boolean,
  load: () => Promise<Format>,
): Reader {
  return {
    name,
    recognizes: (file) => recognizes(headOf(file.bytes), file),
    read: (file, options) => attemptAsync(async (report) => (await load()).read(file, options, report)),
  };
}

/** The first that recognizes a file reads it. A format's code is loaded only then. */
export const builtInReaders: readonly Reader[] = [
  reader(
    'ea-repository',
    (_, file) => repositoryFormatOf(file) !== undefined,
    () => import('./repository/read-repository'),
  ),
  reader(
    'zip',
    (head) => head.startsWith('PK\x03\x04'),
    () => import('./archive/read-archive'),
  ),
  reader('ecore', isEcore, () => import('./ecore/read-ecore')),
  reader('xmi-1', isXmi1, () => import('./xmi1/read-xmi1')),
  reader(
    'xmi',
    (head) => /^((xmi:)?XMI|uml\d*:\w+)$/i.test(rootElementOf(head) ?? ''),
    () => import('./xmi/read-xmi'),
  ),
  reader(
    'staruml',
    (head) => isJson(head) && /"_type"\s*:/.test(head),
    () => import('./staruml/read-staruml'),
  ),
  reader(
    'json',
    (head) => isJson(head) && /"format"\s*:\s*"?\d|"root"\s*:\s*\{|model\.schema\.json/.test(head),
    () => import('./store/read-json'),
  ),
  reader('plantuml', (_, file) => plantUmlHeading.test(pageOf(file)), loadDiagrams),
  reader('mermaid', (_, file) => mermaidHeading.test(pageOf(file)), loadDiagrams),
  reader('plantuml', isBarePlantUml, loadDiagrams),
];

function loadDiagrams(): Promise<Format> {
  return import('./class-diagram/read-diagrams');
}

/** A diagram may stand far down a page. */
function pageOf({ bytes }: SourceFile): string {
  return headOf(bytes, 2 ** 21);
}

function isJson(head: string): boolean {
  return /^\s*\{/.test(head);
}

function isEcore(head: string): boolean {
  const root = rootElementOf(head);
  return (
    root === 'ecore:EPackage' || (root === 'xmi:XMI' && head.includes('<ecore:EPackage') && !head.includes('<uml:'))
  );
}

/** Without `@startuml`, a class and an arrow must both be there, or program text would pass for a diagram. */
function isBarePlantUml(head: string): boolean {
  return (
    /^[ \t]*(abstract class|class|entity) \S/m.test(head) &&
    /^[ \t]*\w+ ("[^"]*" )?[<|*o]{0,2}--[|>*o]{0,2} /m.test(head)
  );
}
