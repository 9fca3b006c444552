/** For each reader: whatever its format can state about a class changes some output, or the run says that it does not. */
import { LibraryProject } from '../packages/pipeline/test/library-project';
import { formats } from './support/stated-in-files';

async function outcomeOf(name, text) {
  const project = new LibraryProject();
  project.write(name, text);
  const { files, diagnostics } = await project.transform(project.path(name), 'java,ddl,openapi');
  return {
    output: files.flatMap(({ path }) => (path.startsWith('generated/') ? project.read(path) : [])).join('\n'),
    said: diagnostics.map(({ code, message }) => `${code} ${message}`),
  };
}

describe.each(Object.entries(formats))('%s', (_format, { name, file, facts }) => {
  let plain;
  beforeAll(async () => {
    plain = await outcomeOf(name, file({}));
  });

  test('gives the same twice', async () => {
    expect(plain.output).toContain('class Kiln');
    expect(await outcomeOf(name, file({}))).toEqual(plain);
  });

  test.each(Object.entries(facts))('does not pass over %s', async (_fact, parts) => {
    const { output, said } = await outcomeOf(name, file(parts));
    // A line that is not understood is no proof that the fact was read.
    expect(said.filter((one) => one.startsWith('line-not-understood'))).toEqual([]);
    expect(output !== plain.output || said.some((one) => !plain.said.includes(one))).toBe(true);
  });
});
