import { join } from 'node:path';
import { runCli } from '@mdakit/cli';
import { ScratchProject } from '@mdakit/project/testing';

export { filesIn, put, scratch } from '@mdakit/project/testing';

export const repository = join(__dirname, '../..');

/** A project folder, driven through the command line in this process. */
export class TestProject extends ScratchProject {
  async mda(...args) {
    const result = { status: 0, out: '', err: '' };
    const terminal = { out: (text) => (result.out += text), err: (text) => (result.err += text) };
    result.status = await runCli([...args, '-C', this.folder], terminal);
    return result;
  }

  /** Runs a command that must succeed, and gives its JSON. */
  async json(...args) {
    const { status, out, err } = await this.mda(...args, '--json');
    if (status !== 0) throw new Error(`mda ${args.join(' ')} exited with ${status}:\n${err || out}`);
    return JSON.parse(out);
  }

  /** Transforms and generates. The model is a file's path or a model from the test builder. */
  transform(model, transformations, ...flags) {
    const file = typeof model === 'string' ? model : this.source(model);
    return this.json('transform', file, '-t', transformations, '--generate', ...flags);
  }

  /** The stored results, as one model. */
  async results() {
    return JSON.parse((await this.json('export', '--format', 'json')).text);
  }
}

/** A new project in which a model has been transformed and generated, with the command's JSON as `outcome`. */
export async function transformed(model, transformations, ...flags) {
  const project = new TestProject();
  return Object.assign(project, { outcome: await project.transform(model, transformations, ...flags) });
}

/** A new project with these files in templates/. */
export function projectWith(templates) {
  const project = new TestProject();
  for (const [path, text] of Object.entries(templates)) project.write(`templates/${path}`, text);
  return project;
}
