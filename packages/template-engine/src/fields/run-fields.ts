import { deriveGuid, getOrAdd, noteRead, readKeys } from '@mdakit/model';
import type { Macro, Run } from '../run';
import { reportWithoutValue, type Field } from './field';
import { ownProductOf } from './products';

/** No clock is read, so that the same input gives the same bytes. */
const defaults = {
  eaDateTime: '01-Jan-1970 12:00:00 AM',
  eaVersion: '17.0',
  genOptPropertyPrefix: 'm_',
  genOptGenCapitalisedProperties: 'T',
  genOptJavaGetPrefix: 'get',
  genOptJavaSetPrefix: 'set',
  genOptCPPGetPrefix: 'Get',
  genOptCPPSetPrefix: 'Set',
  genOptPHPGetPrefix: 'get',
  genOptPHPSetPrefix: 'set',
  genOptGenComments: 'T',
  genOptDefaultAssocAttName: 'm_$LinkClass',
  genOptDefaultCollectionClass: '',
  genOptDefaultConstructorScope: 'Public',
  genOptDefaultDestructorScope: 'Public',
  genOptWrapComment: '-1',
};

/** A config says `true` and `false`, where a template tests for `T` and the empty string. */
export function optionField(name: string, otherwise?: string): Macro {
  return {
    run(_args, scope, run) {
      const value = run.hasOption(name) ? run.option(name) : (otherwise ?? reportWithoutValue(name, scope, run) ?? '');
      return value === 'true' ? 'T' : value === 'false' ? '' : value;
    },
  };
}

const usualDatabase = optionField('genOptDefaultDatabase', '');
const database: Macro = {
  run: (args, scope, run) => ownProductOf(run, scope.element) ?? usualDatabase.run(args, scope, run),
};

const guidsGiven = new WeakMap<Run, Map<string, number>>();

/** A new one at each use. It follows from the template and the item, so other items may come and go. */
const eaGUID: Macro = {
  run(_args, scope, run) {
    // The count depends on what the templates of other elements have asked for.
    noteRead(readKeys.everything);
    const given = getOrAdd(guidsGiven, run, () => new Map());
    const feature = scope.parameter ?? scope.operation ?? scope.attribute ?? scope.connector;
    const key = [run.template.name, (scope.element ?? scope.package).guid, feature?.guid].join();
    const count = given.get(key) ?? 0;
    given.set(key, count + 1);
    return deriveGuid('eaGUID', run.namespace, key, String(count));
  },
};

const characters = { qt: '"', dl: '$', pc: '%', sl: '\\', eq: '=' };

export const runFields = (): Field[] => [
  ['eaGUID', eaGUID],
  ['genOptDefaultDatabase', database],
  ['transformationName', { run: (_args, _scope, run) => run.namespace }],
  ...Object.entries(defaults).map(([name, value]): Field => [name, optionField(name, value)]),
  ...Object.entries(characters).map(([name, text]): Field => [name, { writesIntermediary: true, run: () => text }]),
];
