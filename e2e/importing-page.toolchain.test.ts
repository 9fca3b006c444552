import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumerFolder, shell } from './support/consumer';
import { put, repository } from './support/project';

test('the manual takes a team from its schema to its first change', () => {
  const page = readFileSync(join(repository, 'docs/importing.md'), 'utf8');
  const [[schema], [diagram], [start, change, other]] = ['sql', 'plantuml', 'sh'].map((language) =>
    [...page.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm'))].map(([, block]) => block),
  );
  const folder = consumerFolder();
  put(join(folder, 'schema.sql'), schema);
  shell(folder, `sqlite3 shop.db < schema.sql\n${start}`);
  expect(readFileSync(join(folder, 'model.puml'), 'utf8')).toBe(diagram);
  put(join(folder, 'model.puml'), diagram.replace('string(80)\n', '$&  email : string(120) [0..1]\n'));
  shell(folder, change + other);
  expect(shell(folder, 'sqlite3 shop.db "SELECT full_name, email IS NULL FROM customers"')).toContain('Ada|1');
  expect(readFileSync(join(folder, 'migrations/V1__email.sql'), 'utf8').match(/ALTER TABLE|CREATE TABLE/g)).toEqual([
    'ALTER TABLE',
  ]);
});
