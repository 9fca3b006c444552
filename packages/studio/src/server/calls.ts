import { diagram, rowOf, tree } from './browsing';
import { details } from './details';
import { file } from './generated-code';
import { nextMigration, rules, writeMigration } from './outlook';
import { project, remembered, stamps } from './overview';
import { locatePlace, modelProblems, placeText, templateProblems } from './problems';
import { apply, intermediaryText, preview, previewText } from './runs';
import { search } from './search';
import { configuredSelection, settings } from './settings';
import { check, completions, create, expand, list, override, reset, save } from './templates';
import { trace } from './tracing';

/** The first part of a name is the lane that answers it. What a lane has read, it keeps. */
export const calls = {
  'disk/stamps': stamps,
  'sources/tree': tree,
  'sources/diagram': diagram,
  'sources/details': details,
  'sources/expand': expand,
  'sources/row': rowOf,
  'sources/search': search,
  'sources/problems': modelProblems,
  'sources/settings': settings,
  'sources/selection': configuredSelection,
  'sources/text': placeText,
  'results/row': rowOf,
  'results/search': search,
  'results/problems': modelProblems,
  'results/place': locatePlace,
  'results/tree': tree,
  'results/diagram': diagram,
  'results/details': details,
  'results/expand': expand,
  'results/trace': trace,
  'results/file': file,
  'results/remembered': remembered,
  'runs/preview': preview,
  'runs/text': previewText,
  'runs/apply': apply,
  'intermediary/text': intermediaryText,
  'outlook/rules': rules,
  'outlook/migration': nextMigration,
  'outlook/migrate': writeMigration,
  'templates/problems': templateProblems,
  'templates/project': project,
  'templates/list': list,
  'templates/completions': completions,
  'templates/check': check,
  'templates/save': save,
  'templates/override': override,
  'templates/reset': reset,
  'templates/create': create,
};

export type Calls = typeof calls;
