import { modelOf } from '@mdakit/model/testing';
import { saveRepository } from '@mdakit/testing/samples/ea-repository';
import { domain, tables } from '@mdakit/testing/samples/ea-shop';
import { TestProject } from './support/project';

test('mda adopt sums up what it matched, and -t names the results that it has', async () => {
  const project = new TestProject();
  const file = await saveRepository(project, modelOf(domain(), tables()));
  expect((await project.mda('adopt', file, '-t', 'Tables=ddl')).err).toContain('error invalid-option');
  expect((await project.mda('adopt', file, '--dry-run')).out).toContain('7 of 7 results matched');
  expect(project.files('models')).toEqual([]);
  expect((await project.json('adopt', file, '-t', 'DDL=ddl')).adopted).toMatchObject([{ transformation: 'ddl' }]);
});
