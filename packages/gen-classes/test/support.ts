import { ddlTarget } from '@mdakit/gen-ddl';
import { indexOf } from '@mdakit/model';
import { writeDiagram } from '@mdakit/model-io';
import { valueOf } from '@mdakit/model/testing';
import { readScript } from '@mdakit/sql-reader';
import { storageTarget } from '@mdakit/storage';
import { transformerOf } from '@mdakit/testing';
import { classesTarget } from '../src';

export const transform = transformerOf(storageTarget, ddlTarget, classesTarget);

export const tablesOf = async (script, db = 'postgresql') =>
  valueOf(await readScript(script, { name: 'shop.sql', db }));

/** The lines of the class diagram, without its frame, and the warnings. */
export async function classesOf(script, db = 'postgresql', options = {}) {
  const source = /^erDiagram/.test(script) ? script : await tablesOf(script, db);
  const { results, diagnostics } = await transform(source, 'data-model-to-classes', {
    options: { conventions: 'modern', ...options },
  });
  const { elements, connectors } = indexOf(results);
  const diagram = await writeDiagram({ root: { guid: '', name: '', elements, connectors } });
  const lines = diagram
    .split('\n')
    .slice(2, -2)
    .map((line) => line.trim())
    .filter((line) => !/^}?$/.test(line));
  return { lines, warnings: diagnostics.map(({ message }) => message) };
}

export const linesOf = async (...given) => (await classesOf(...given)).lines;
export const relationsOf = async (...given) => (await linesOf(...given)).filter((line) => line.includes('--'));
