import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { schemaObjections } from '@mdakit/testing/samples/schema-objections';
import { execute } from './programs';
import { put, repository, scratch } from './project';

const checker = (name) => join(repository, 'e2e/xml-checkers', name);

export const objectionsTo = (project, ...documents) => schemaObjections(project.snapshot('generated'), ...documents);

/** What the xmllint program says against each schema, compiled on its own. */
export function libxml2Faults(paths) {
  const document = put(join(scratch(), 'none.xml'), '<undeclared xmlns="urn:none"/>');
  return paths.flatMap((path) => {
    const { error, status, stderr } = spawnSync('xmllint', ['--nonet', '--noout', '--schema', path, document], {
      encoding: 'utf8',
    });
    if (error) throw error;
    // 3: the schema compiled, and the document is not one of its.
    return status === 3 && !/parser (error|warning)/.test(stderr) ? [] : `${path}: ${stderr.slice(0, 600)}`;
  });
}

/** The same from the JDK's Xerces, which also checks what libxml2 does not, and the schemas inside a WSDL file. */
export function xercesFaults(paths) {
  const list = put(join(scratch(), 'files.txt'), paths.join('\n'));
  return execute('java', [checker('Schemas.java'), list])
    .split('\n')
    .filter(Boolean);
}

export function zeep(request) {
  return JSON.parse(execute('/usr/bin/python3', [checker('soap_client.py')], { input: JSON.stringify(request) }));
}

export const generatedPaths = (project, ending) => project.files('generated', ending).map((path) => project.path(path));
