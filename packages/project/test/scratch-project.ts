import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { commit, PendingFiles } from '../src';

export { underGit } from './under-git';

const folders = [];
afterAll(() => {
  if (!process.env.MDA_KEEP) folders.forEach((folder) => rmSync(folder, { recursive: true, force: true }));
});

/** A folder that is removed after the file's tests, unless MDA_KEEP is set. */
export function scratch() {
  folders.push(mkdtempSync(join(tmpdir(), 'mda-')));
  return folders.at(-1);
}

export function put(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export function filesIn(folder) {
  if (!existsSync(folder)) return [];
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** A project folder for a test to fill and look at. */
export class ScratchProject {
  readonly folder;

  constructor(readonly home = scratch()) {
    this.folder = join(home, 'project');
  }

  /** Saves a source beside the project: a model from the test builder, or the text of a file. */
  source(model, name = typeof model === 'string' ? 'model.puml' : 'model.json') {
    return put(join(this.home, name), typeof model === 'string' ? model : JSON.stringify({ format: 1, ...model }));
  }

  /** Does some work on the files as a run does, and commits it. Gives its value, and what it reported as `said`. */
  async session(work) {
    mkdirSync(this.folder, { recursive: true });
    const [files, said] = [new PendingFiles(this.folder), []];
    const value = await work(files, (diagnostic) => said.push(diagnostic));
    commit(this.folder, files.writes);
    return { value, said, codes: said.map(({ code }) => code) };
  }

  path(path) {
    return join(this.folder, path);
  }

  /** Paths relative to the project. */
  files(below = '', ending = '') {
    return filesIn(this.path(below))
      .filter((path) => path.endsWith(ending))
      .map((path) => relative(this.folder, path));
  }

  /** The one file outside .mda/ with this path, or whose path ends so. */
  find(ending) {
    if (existsSync(this.path(ending))) return ending;
    const found = this.files('', `/${ending}`).filter((path) => !path.startsWith('.mda/'));
    if (found.length !== 1)
      throw new Error(
        `${found.length} files end in ${ending}, among:\n${this.files()
          .filter((path) => !path.startsWith('.mda/'))
          .join('\n')}`,
      );
    return found[0];
  }

  read(ending) {
    return readFileSync(this.path(this.find(ending)), 'utf8');
  }

  write(path, content) {
    put(this.path(path), content);
  }

  /** A hand edit, which must change something. */
  edit(ending, from, to) {
    const text = this.read(ending);
    const edited = text.replace(from, to);
    if (edited === text) throw new Error(`${ending} does not hold ${from}:\n${text}`);
    this.write(this.find(ending), edited);
  }

  /** Changes the JSON of a stored element, as by hand. */
  editStored(ending, change) {
    const content = JSON.parse(this.read(ending));
    change(content);
    this.write(this.find(ending), JSON.stringify(content, null, 2));
  }

  /** Every file with its content. */
  snapshot(below = '') {
    return Object.fromEntries(this.files(below).map((path) => [path, readFileSync(this.path(path), 'utf8')]));
  }
}
