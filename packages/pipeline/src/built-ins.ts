import { declarationsTarget } from '@mdakit/declarations';
import type { EnforcementReader } from '@mdakit/expressions';
import { classesTarget } from '@mdakit/gen-classes';
import { cSharpTarget } from '@mdakit/gen-csharp';
import { ddlTarget, enforcementInTables } from '@mdakit/gen-ddl';
import { erdTarget } from '@mdakit/gen-erd';
import { javaTarget } from '@mdakit/gen-java';
import { enforcementInDocuments, openApiTarget } from '@mdakit/gen-openapi';
import { ormTarget } from '@mdakit/gen-orm';
import { pythonTarget } from '@mdakit/gen-python';
import { typeScriptTarget } from '@mdakit/gen-typescript';
import { wsdlTarget } from '@mdakit/gen-wsdl';
import { enforcementInSchemas, xsdTarget } from '@mdakit/gen-xsd';
import { jsonFormTarget } from '@mdakit/json-form';
import { builtInReaders } from '@mdakit/model-io';
import { sqlReaders } from '@mdakit/sql-reader';
import {
  builtInTemplates,
  fileResultsGenerator,
  stagesOf,
  type Config,
  type Extension,
  type ReadyStages,
} from '@mdakit/stages';
import { storageTarget } from '@mdakit/storage';
import { enforcementInCode } from '@mdakit/validation';
import { diagramFields } from './layouts/diagram-fields';

/** Enterprise Architect calls nearly every class Java, so those that go by stereotype come first. */
export const builtInTargets: readonly Extension[] = [
  jsonFormTarget,
  openApiTarget,
  wsdlTarget,
  xsdTarget,
  javaTarget,
  cSharpTarget,
  typeScriptTarget,
  pythonTarget,
  storageTarget,
  ddlTarget,
  erdTarget,
  classesTarget,
  ormTarget,
  declarationsTarget,
];

/** @internal They tell what the targets have made of a rule. */
export const builtInEnforcement: readonly EnforcementReader[] = [
  enforcementInTables,
  enforcementInCode,
  enforcementInSchemas,
  enforcementInDocuments,
];

/** All that ships with mdakit. */
export function builtIns(): Extension {
  return {
    ...builtInTemplates(),
    readers: [...builtInReaders, ...sqlReaders],
    generators: [...builtInTargets.flatMap(({ generators = [] }) => generators), fileResultsGenerator],
    syntaxes: builtInTargets.flatMap(({ syntaxes = [] }) => syntaxes),
    dialects: builtInTargets.flatMap(({ dialects = [] }) => dialects),
    fields: [...builtInTargets.flatMap(({ fields = [] }) => fields), diagramFields],
    macros: Object.fromEntries(builtInTargets.flatMap(({ macros = {} }) => Object.entries(macros))),
  };
}

export function createStages(
  settings: {
    readonly extensions?: readonly Extension[];
    readonly types?: Config['types'];
    readonly stereotypes?: Config['stereotypes'];
  } = {},
): ReadyStages {
  return stagesOf([builtIns(), ...(settings.extensions ?? [])], settings);
}
