/** Two branches of one project, each with random model edits, hand edits, runs and migrations, and their merge. */
import { renameSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import fc from 'fast-check';
import { catalogueOf } from '@mdakit/testing/samples/catalogues';
import { sqlite } from './databases';
import { Repository } from './git';
import { transformed } from './project';
import { handEdits, madeBy, modelEdits, Sketch } from './sketch';

const copyOf = (sketch, facts) => Object.assign(new Sketch(), JSON.parse(JSON.stringify(sketch)), facts);
const same = (left, right) => JSON.stringify(left) === JSON.stringify(right);

/** How people merge the source model: by id, and where both changed one thing, ours. */
function merged(base, ours, theirs) {
  if (same(base, theirs) || same(ours, theirs)) return ours;
  if (same(base, ours)) return theirs;
  if (Array.isArray(ours) && [...ours, ...theirs].every((item) => item.id)) {
    const ids = new Set([...ours, ...theirs].map(({ id }) => id));
    const versions = (id) => [base, ours, theirs].map((items) => items.find((item) => item.id === id));
    return [...ids]
      .map(versions)
      .flatMap(([was, our, their]) => (!was ? (our ?? their) : our && their ? [merged(was, our, their)] : []));
  }
  if (typeof ours !== 'object' || Array.isArray(ours)) return ours;
  return Object.fromEntries(
    Object.keys({ ...ours, ...theirs }).map((key) => [key, merged(base[key], ours[key], theirs[key])]),
  );
}

class Team {
  marks = [];
  seen = { conflicts: 0, renumbered: 0, rewritten: 0 };

  constructor(readonly project) {}

  run = (sketch) => this.project.transform(sketch.model, 'java,ddl', '--db', 'sqlite');
  migrate = (name) => this.project.json('migrate', '--name', name, '--allow-destructive');

  /** Edits only the classes that `owns`, and those that the branch adds. */
  async work(sketch, branch, history, owns) {
    const others = sketch.classes.filter((one) => !owns(one));
    const mayEdit = (path) => !others.some(({ name }) => new RegExp(`${name}\\b`).test(basename(path)));
    for (const [name, ...numbers] of history) {
      if (name === 'run') await this.run(sketch).then(() => this.migrate(branch));
      else if (name in handEdits) {
        const mark = `mine${this.marks.length}x`;
        this.marks.push([mark, handEdits[name](this.project, mark, numbers[0], mayEdit)]);
      } else {
        const [classes, links] = [sketch.classes, sketch.links];
        const isForeign = ({ ends }) => others.some(({ id }) => ends.includes(id));
        const own = copyOf(sketch, {
          classes: classes.filter((one) => !others.includes(one)),
          links: links.filter((one) => !isForeign(one)),
        });
        own[name](...numbers);
        sketch.count = own.count;
        sketch.classes = [
          ...new Set([...classes.filter((one) => others.includes(one) || own.classes.includes(one)), ...own.classes]),
        ];
        sketch.links = [
          ...new Set([...links.filter((one) => isForeign(one) || own.links.includes(one)), ...own.links]),
        ];
      }
    }
    await this.run(sketch);
    await this.migrate(branch);
  }

  /** One command, and before it the user's own files where it asks for that. */
  async recover(sketch) {
    const { project } = this;
    const { out } = await project.mda(
      'transform',
      project.source(sketch.model),
      '-t',
      'java,ddl',
      '--generate',
      '--json',
    );
    for (const { code, place, severity, message } of JSON.parse(out).diagnostics) {
      if (code === 'conflict-in-code') project.edit(place.file, /^([<=>])\1{6,}.*\n/gm, '');
      else if (code === 'edited-on-both-branches') {
        this.marks = this.marks.filter(([mark]) => !message.includes(mark));
        project.edit(place.file, /(?<="notes": ")mine\d+x/g, (mark) => (message.includes(mark) ? 'agreed' : mark));
      } else if (severity === 'error') throw new Error(out);
    }
    await this.run(sketch);
  }

  /** Follows the remedies: the other branch's migrations get the next numbers, or else are written anew. */
  async mendMigrations() {
    const { project, seen } = this;
    const faults = async () =>
      JSON.parse((await project.mda('migrate', '--check', '--json')).out).diagnostics.map(({ code }) => code);
    const theirs = () => project.files('migrations', '__theirs.sql');
    if ((await faults()).includes('migration-version-twice')) {
      seen.renumbered++;
      for (const path of theirs())
        renameSync(project.path(path), project.path(path.replace(/V(\d+)/, (_, number) => `V${50 + Number(number)}`)));
    }
    if ((await faults()).includes('migration-misfit')) {
      seen.rewritten++;
      for (const path of theirs()) rmSync(project.path(path));
    }
    await this.migrate('merged');
    expect(await faults()).toEqual([]);
  }

  /** Each attribute that has been there from the start still has its own value. */
  expectSoundDatabase(start, end) {
    const { project } = this;
    const [database, fresh] = [sqlite(), sqlite()];
    const [first, ...later] = project
      .files('migrations')
      .sort((left, right) => left.localeCompare(right, 'en', { numeric: true }));
    database.run(project.read(first));
    for (const { name, attributes } of start.classes)
      database.run(
        `INSERT INTO "${name}" (${attributes.map((one) => one.name)}) VALUES (${attributes.map(({ id }) => `'${id}'`)})`,
      );
    for (const path of later) database.run(project.read(path));
    fresh.run(project.read('schema.sql'));
    expect(catalogueOf.sqlite(database)).toEqual(catalogueOf.sqlite(fresh));
    const original = new Set(start.classes.flatMap(({ attributes }) => attributes.map(({ id }) => id)));
    for (const { name, attributes } of end.classes) {
      for (const one of attributes.filter(({ id }) => original.has(id)))
        expect(database.rows(`SELECT "${one.name}" AS value FROM "${name}"`)).toEqual([{ value: one.id }]);
    }
  }
}

/** `apart`: the branches change different classes. `byHand`: they also edit the results. */
export async function checkMerges({ apart, byHand, numRuns, home = () => undefined }) {
  const names = [...modelEdits.filter((name) => name !== 'inherit'), ...(byHand ? Object.keys(handEdits) : []), 'run'];
  const history = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(9), fc.nat(9)), {
    minLength: 2,
    maxLength: 8,
    size: 'max',
  });
  const seen = { conflicts: 0, renumbered: 0, rewritten: 0, marks: 0 };
  const property = fc.asyncProperty(
    history,
    history,
    fc.constantFrom('leave', 'ours', 'theirs'),
    async (ourWork, theirWork, habit) => {
      const start = Object.assign(new Sketch(), { isLenient: true });
      for (let at = 0; at < (apart ? 6 : 3); at++) {
        start.addClass();
        start.addAttribute(at, 1);
        start.moveClass(at, at >> 1);
      }
      start.link(0, 2);
      if (apart) start.link(1, 3);
      const team = Object.assign(new Team(new Repository(home())), { seen });
      const { project } = team;
      await team.run(start);
      await team.migrate('start');

      const [ours, theirs] = [copyOf(start, { count: 100 }), copyOf(start, { count: 200 })];
      const owner =
        (side) =>
        ({ id }) =>
          !apart || start.classes.findIndex((one) => one.id === id) % 2 === side;
      const conflicts = await project.forkAndMerge(
        () => team.work(ours, 'ours', ourWork, owner(0)),
        () => team.work(theirs, 'theirs', theirWork, owner(1)),
      );
      const inStore = conflicts.filter((path) => /^(\.mda|models)\//.test(path));
      // A move may renumber the neighbour that it passes, which the other branch must then neither remove nor move.
      const does = (work, pattern) => work.some(([name]) => pattern.test(name));
      const passes = (mover, other) => does(mover, /^moveClass/) && does(other, /^(moveClass|removeClass|unlink)/);
      if (apart && !passes(ourWork, theirWork) && !passes(theirWork, ourWork)) expect(inStore).toEqual([]);
      seen.conflicts += inStore.length;
      if (!byHand && habit !== 'leave') {
        const marked = (path) =>
          path.startsWith('generated/') && project.files().includes(path) && /^<{7} /m.test(project.read(path));
        for (const path of conflicts.filter(marked)) project.git('checkout', `--${habit}`, '--', path);
      }

      const end = copyOf(start, {
        classes: merged(start.classes, ours.classes, theirs.classes),
        links: merged(start.links, ours.links, theirs.links),
      });
      await team.recover(end);
      expect(Object.entries(project.snapshot()).filter(([, text]) => /^<{7}/m.test(text))).toEqual([]);
      for (const [mark, folder] of team.marks.filter(([, folder]) => folder)) {
        expect(Object.values(project.snapshot(folder)).join()).toContain(mark);
        seen.marks++;
      }
      for (const { name, attributes } of end.classes)
        for (const one of attributes)
          expect(project.read(`${name}.java`)).toMatch(new RegExp(`private \\w+ ${one.name};`));
      if (!byHand)
        expect(await madeBy(project)).toEqual(await madeBy(await transformed(end.model, 'java,ddl', '--db', 'sqlite')));
      await team.mendMigrations();
      team.expectSoundDatabase(start, end);
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 20261221),
    numRuns: Number(process.env.MERGES ?? numRuns),
    path: process.env.CASE,
    endOnFailure: !process.env.SHRINK,
  });
  return seen;
}
