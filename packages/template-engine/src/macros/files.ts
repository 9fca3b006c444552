/** For templates that write files. */
import { posix } from 'node:path';
import { commentLines, escapes, type Escape } from '../files/escapes';
import { declarationMark, importsMark } from '../files/file-marks';
import type { FileWriter } from '../files/file-writer';
import { namedInScope } from '../named-item';
import type { Macro, Run } from '../run';
import { numberOf } from './strings';

function writerOf({ files }: Run): FileWriter {
  if (!files) throw new Error('it needs "writes": "files" in transformation.json.');
  return files;
}

export const IMPORT: Macro = {
  run([line = '', group = ''], _scope, run) {
    if (line !== '') writerOf(run).addImport(escapes.line(line), group);
    return '';
  },
};

export const IMPORTS: Macro = {
  writesIntermediary: true,
  run: ([group = ''], _scope, run) => writerOf(run).path && importsMark(group),
};

export const DECLARE: Macro = {
  writesIntermediary: true,
  run: ([id], scope, run) => writerOf(run).path && declarationMark(id ?? namedInScope(scope, run).id),
};

export const RELATIVE_PATH: Macro = {
  run: ([path = ''], _scope, run) => posix.relative(`/${posix.dirname(writerOf(run).path)}`, `/${path}`),
};

export const ESCAPE: Macro = {
  writesIntermediary: true,
  run([kind = '', ...texts], _scope, run) {
    if (!Object.hasOwn(escapes, kind)) throw new Error(`"${kind}" is none of ${Object.keys(escapes).join(', ')}.`);
    return run.form.embed(escapes[kind as Escape](texts.join('')));
  },
};

export const COMMENT: Macro = {
  run: ([prefix = '', text = '', width]) => commentLines(prefix, text, numberOf(width) || 100).join('\n'),
};
