import { fail, groupBy, indexOf, type Model, type StoredDiagram } from '@mdakit/model';
import { ambiguousDiagram, unknownDiagram } from '../messages';

/** Each diagram's name after the path of its owner. Namesakes in one owner are numbered. */
function qualifiedNames(model: Model): Map<StoredDiagram, string> {
  const index = indexOf(model);
  const byPath = groupBy(model.diagrams ?? [], ({ owner, name }) => {
    const holder = owner === model.root.guid ? undefined : (index.element(owner) ?? index.package(owner));
    return holder ? `${index.pathOf(holder)}.${name}` : name;
  });
  return new Map(
    [...byPath].flatMap(([path, diagrams]) =>
      diagrams.map((diagram, at) => [diagram, diagrams.length > 1 ? `${path} (${at + 1})` : path] as const),
    ),
  );
}

const folded = (name: string): string => name.normalize('NFC').trim().toLowerCase();

/** By its name, with as much of its owner's path before it as tells it apart, or by its GUID. */
export function diagramNamed(model: Model, wanted: string): StoredDiagram {
  const all = [...qualifiedNames(model)];
  const endsPath = (path: string, name: string): boolean => `.${path}`.endsWith(`.${name}`);
  const tests: ((diagram: StoredDiagram, path: string) => boolean)[] = [
    ({ guid }, path) => path === wanted || guid === wanted.toUpperCase(),
    ({ name }) => name === wanted,
    (_, path) => [path, path.replace(/ \(\d+\)$/, '')].some((one) => endsPath(folded(one), folded(wanted))),
  ];
  for (const test of tests) {
    const [first, ...others] = all.filter(([diagram, path]) => test(diagram, path));
    if (first && others.length === 0) return first[0];
    if (first) fail(ambiguousDiagram({ name: wanted, candidates: [first, ...others].map(([, path]) => path) }));
  }
  const isAlike = (name: string): number => Number(folded(name).includes(folded(wanted).slice(0, 4)));
  const names = [...new Set(all.map(([{ name }]) => name))];
  return fail(unknownDiagram({ name: wanted, candidates: names.sort((a, b) => isAlike(b) - isAlike(a)) }));
}
