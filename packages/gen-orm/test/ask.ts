import { ddlTarget } from '@mdakit/gen-ddl';
import { storageTarget } from '@mdakit/storage';
import { askerOf } from '@mdakit/storage/testing';
import { ormTarget } from '../src';

/** As a template of `jpa` sees the tables that `ddl` gives. */
const asker = askerOf(
  { extends: 'jpa', interprets: true, follows: { transformation: 'ddl' } },
  storageTarget,
  ddlTarget,
  ormTarget,
);

export const ask = (source, question, options?) =>
  asker(source, question, {
    db: 'PostgreSQL',
    orm: 'jpa',
    identity: 'id',
    values: 'embedded',
    inheritance: 'joined',
    ...options,
  });

const joins = (list) => `{{#each ${list}}} {{column.name}}={{referenced.name}}{{/each}}`;

/** A mapping on one line: its kind, then its table and columns, where it leads, and what holds of it. */
export const mapping = [
  '{{#with mapping}}{{kind}}{{#if reason}} ({{reason}}){{/if}}',
  `{{#if table}} {{table.name}}${joins('ownerColumns')},{{/if}}{{#if column}} {{column.name}}{{/if}}`,
  `{{#each leaves}} {{column.name}}{{#if isOptional}}?{{/if}}{{/each}}${joins('columns')}`,
  '{{#each places}}{{#if column}} [{{label}} {{column.name}}{{#if key}} {{key.type}}{{/if}}{{#if member}} is {{member.name}}{{/if}}]{{/if}}{{/each}}',
  '{{#if target}} to {{target.name}}{{/if}}{{#if back}}.{{back.name}}{{/if}}{{#if holder}} {{holder.name}}.{{step.name}}{{/if}}',
  '{{#if isOwner}}, owner{{/if}}{{#if isReadOnly}}, read-only{{/if}}{{/with}}',
].join('');

/** What a text gives for each member that an entity holds, as `Class.member: text`. Surrogates are skipped. */
export async function askMembers(source, question, options?, list = 'heldMembers') {
  const answers = await ask(
    source,
    `{{#each ${list}}}{{#unless (eq name "id")}}{{name}}: ${question}|{{/unless}}{{/each}}`,
    options,
  );
  return Object.entries(answers)
    .flatMap(([owner, text]) => text.split('|').map((line) => `${owner}.${line.trim()}`))
    .filter((line) => line.includes(': '))
    .sort();
}
