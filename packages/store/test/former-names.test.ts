import { indexOf } from '@mdakit/model';
import { association, cls, enumeration, model } from '@mdakit/model/testing';
import { ScratchProject } from '@mdakit/project/testing';
import { readOutlines, rememberSource } from '../src';

const shop = ([owner, member, role, literal], rest) =>
  model(
    cls(owner, [{ name: member, id: 'member' }], { id: 'owner', ...rest }),
    enumeration('State', [{ name: literal, id: 'literal' }]),
    association({ id: 'owner' }, { id: 'owner', role }, { id: 'link' }),
  );
const stating = (text) => ({ constraints: [{ name: '', text }] });
const [first, second, third] = [1, 2, 3].map((number) => ['Kiln', 'slot', 'next', 'HOT'].map((name) => name + number));

function formerNamesIn(source) {
  const { elements, connectors } = indexOf(source);
  const parts = [...elements.flatMap((one) => [one, ...one.attributes]), connectors[0].target];
  return parts.flatMap(({ formerNames = [] }) => formerNames).sort();
}

const remembering = (project) => async (source) =>
  (await project.session((files) => rememberSource(files, source, { file: 'f' }))).value;

test('a name is kept over runs and further renames for as long as a rule says it', async () => {
  const remember = remembering(new ScratchProject());
  const rule = stating('next1.oclIsKindOf(Kiln1) and slot1 = State::HOT1');
  expect(formerNamesIn(await remember(shop(first, rule)))).toEqual([]);
  for (const names of [second, second, third])
    expect(formerNamesIn(await remember(shop(names, rule)))).toEqual(first.toSorted());
  expect(formerNamesIn(await remember(shop(third, { tags: [{ name: 'unique', value: 'slot1, next3' }] })))).toEqual([
    'slot1',
  ]);
  expect(formerNamesIn(await remember(shop(third, stating('slot3 > 0'))))).toEqual([]);
  expect(formerNamesIn(await remember(shop(third, rule)))).toEqual([]);
});

test('a model without rules is passed on as it is, and its outline has no names but its own', async () => {
  const project = new ScratchProject();
  await remembering(project)(shop(first, {}));
  const renamed = shop(second, { tags: [{ name: 'index', value: 'true' }] });
  expect(await remembering(project)(renamed)).toBe(renamed);
  expect(JSON.stringify((await project.session((files) => readOutlines(files))).value)).not.toContain('formerNames');
});
