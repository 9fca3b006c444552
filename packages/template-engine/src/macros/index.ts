import { facts, notCarried, type Fact } from '@mdakit/model';
import { templateWarning } from '../messages';
import type { Macro } from '../run';
import * as codeText from './code-text';
import * as files from './files';
import * as names from './names';
import * as properties from './properties';
import * as references from './references';
import { sourceCodeMacros } from './source-code';
import { stringMacros } from './strings';
import * as templates from './templates';
import * as types from './types';

export const builtInMacros: Readonly<Record<string, Macro>> = {
  ...codeText,
  ...files,
  ...names,
  ...properties,
  ...references,
  ...sourceCodeMacros,
  ...stringMacros,
  ...templates,
  ...types,
  NOT_CARRIED: {
    run([fact = '', instead], scope, run) {
      if (!Object.hasOwn(facts, fact))
        throw new Error(`"${fact}" is none of the facts ${Object.keys(facts).join(', ')}.`);
      run.report(
        notCarried({ target: run.namespace, fact: fact as Fact, instead }, { element: run.placeOf(scope).element }),
      );
      return '';
    },
  },
  WARN: {
    run(parts, scope, run) {
      run.report(templateWarning({ text: parts.join('') }, { element: run.placeOf(scope).element }));
      return '';
    },
  },
};
