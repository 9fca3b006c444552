import { javaTarget } from '@mdakit/gen-java';
import { jsonFormTarget } from '@mdakit/json-form';
import { model } from '@mdakit/model/testing';
import { ScratchProject } from '@mdakit/project/testing';
import { storageTarget } from '@mdakit/storage';
import { transformerOf } from '@mdakit/testing';
import { readBook, reconcile, settleCode, writeBook } from '../src';

const transform = transformerOf(storageTarget, jsonFormTarget, javaTarget);
const syntaxes = new Map(javaTarget.syntaxes.map((syntax) => [syntax.name, syntax]));
const key = { generator: 'test' };

export const textFile = (id, content, rest = {}) => ({
  id,
  path: `generated/t/${id}.txt`,
  content,
  merge: 'text',
  elements: [],
  ...rest,
});

export class CodeProject extends ScratchProject {
  applications = [];

  /** Brings the folder in line with these files. Gives the codes that were reported, and the marks by file name. */
  async receive(...generated) {
    const marks = new Map();
    const { said, codes } = await this.session(async (files, report) => {
      const site = { files, report, syntaxes, marks, applications: this.applications };
      writeBook(files, key, await reconcile(await settleCode(site, readBook(files, key), generated), generated, site));
    });
    return { said, codes, marks: Object.fromEntries([...marks].map(([path, mark]) => [path.split('/').at(-1), mark])) };
  }

  /** The same with the Java of a model. */
  async receiveJava(...contents) {
    const { generated } = await transform(model(...contents), 'java');
    const [output] = this.applications;
    const placed = (file) => (output ? { ...file, path: file.path.replace(/.*\/java(?=\/shop)/, output) } : file);
    return this.receive(...generated.filter(({ merge }) => merge === 'java').map(placed));
  }
}
