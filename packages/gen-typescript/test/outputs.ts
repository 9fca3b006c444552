import { join } from 'node:path';
import { ormTarget } from '@mdakit/gen-orm';
import { wsdlTarget } from '@mdakit/gen-wsdl';
import { jsonFormTarget } from '@mdakit/json-form';
import { mergingWith } from '@mdakit/merge/marked-text';
import { storageTarget } from '@mdakit/storage';
import { transformerOf } from '@mdakit/testing';
import { outputsOf } from '@mdakit/testing/samples/language-outputs';
import { typeScriptGenerator, typeScriptTarget } from '../src';

export const transformer = transformerOf(
  storageTarget,
  ormTarget,
  jsonFormTarget,
  { fields: wsdlTarget.fields },
  typeScriptTarget,
);

export const { transformed, generated, expectOutput } = outputsOf({
  transformer,
  generator: typeScriptGenerator,
  language: 'TypeScript',
  sources: /(?<!JsonForm)\.ts$/,
  fixtures: join(__dirname, 'fixtures'),
});

export const syntax = typeScriptTarget.syntaxes[0];
export const { merged, expectMerged } = mergingWith(syntax);
