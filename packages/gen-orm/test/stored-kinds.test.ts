import { flags } from '@mdakit/storage/testing';
import { ask } from './ask';

const model = `class Box {
  labels : string [*]
}
class Lid {
  stamp : int {version}
}
class Tray {
  size : int
}`;

test('an entity tells what it stores itself, and its package what any entity does', async () => {
  const stored = flags('storesRows', 'storesHousekeeping', 'storesPositions');
  expect(await ask(model, stored)).toEqual({ Box: 'storesRows', Lid: 'storesHousekeeping' });
  expect((await ask(model, `{{#with package}}${stored}{{/with}}`)).Tray).toBe('storesRows storesHousekeeping');
});
