import { awkwardText, hardModel } from '@mdakit/testing/samples/hard-models';
import { javac, runJava } from './support/java';
import { transformed } from './support/project';

let project;
let classes;
beforeAll(async () => {
  project = await transformed(hardModel(), 'java');
  classes = javac(project.path('generated/java'));
});

const base64 = (expression) =>
  `System.out.println(java.util.Base64.getEncoder().encodeToString(${expression}.getBytes("UTF-8")));`;

test('text from the model is the same text at run time', () => {
  const printed = runJava(
    classes,
    base64('new hard.text.Noted().getRemark()') + base64('hard.text.Quoted.values()[0].getValue()'),
  );
  expect(
    printed
      .trim()
      .split('\n')
      .map((line) => Buffer.from(line, 'base64').toString()),
  ).toEqual([awkwardText, awkwardText]);
});

test('defaults, literals and accessors mean what the model means', () => {
  const printed = runJava(
    classes,
    `var tile = new hard.inheritance.Tile();
     tile.setName("n"); tile.setMargin(3);
     var list = new hard.platformnames.List();
     list.getItems().add(new hard.platformnames.Object());
     list.getNames().add("plain");
     System.out.println(((hard.inheritance.Named) tile).getName() + tile.getMargin() + tile.getGlazed() + tile.getSides());
     System.out.println(new hard.oddnames.dueDate().getGrade().getValue() + new hard.memberliketype.Status().getLevel());
     try { tile.area(); } catch (UnsupportedOperationException error) { System.out.println(error.getMessage()); }`,
  );
  expect(printed).toBe('n3truenull\nn/aHigh\nnot implemented\n');
});

test.each([['accessors=public'], ['getPrefix=fetch'], ['basePackage=com.example']])(
  'it compiles with %s',
  async (option) => {
    const varied = await transformed(hardModel(), 'java', '--option', option);
    expect(varied.snapshot('generated')).not.toEqual(project.snapshot('generated'));
    javac(varied.path('generated/java'));
  },
);
