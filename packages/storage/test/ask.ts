import { storageTarget } from '../src';
import { askerOf } from './asking';

export const ask = askerOf({ extends: 'ddl' }, storageTarget);
export const modern = { conventions: 'modern' };

/** The names of the elements for which a field holds. */
export const having = async (source, field, options?) =>
  Object.keys(await ask(source, `{{#if ${field}}}yes{{/if}}`, options)).join(' ');
