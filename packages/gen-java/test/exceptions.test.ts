import { transformer } from './outputs';

const source = `@startuml
class Jam <<exception>> {\nmessage : string\n}
class Gridlock
class Odd <<exception>> {\ncause : string\n}
Gridlock --|> Jam
interface Yard {\nlift() {throws="Gridlock, java.io.IOException"}\n}
@enduml`;

test('an exception of the model is unchecked and has no id, and a method declares it', async () => {
  const output = await transformer(source, 'java', { options: { conventions: 'modern' } });
  expect(output.file('Jam.java')).toContain('class Jam extends RuntimeException {');
  expect(output.file('Jam.java')).not.toContain('getId');
  expect(output.file('Odd.java')).toContain('class Odd {');
  expect(output.file('Yard.java')).toContain('void lift() throws Gridlock;');
});

test('in edition 2 a method declares checked exceptions too', async () => {
  const output = await transformer(source, 'java', { options: { edition: '2' } });
  expect(output.file('Yard.java')).toContain('void lift() throws Gridlock, IOException;');
});
