import { mariadb, mysql, postgresql, sqlite } from './support/databases';
import { TestProject } from './support/project';
import { typeErrorsIn } from './support/typescript';

const diagrams = {
  'garden.puml': `@startuml
enum Soil {
  clay
  sand
}
entity gardener {
  * id : int
  --
  email : varchar(8) <<UK>>
}
entity plot {
  * id : int <<PK>>
  --
  * keeper_id : int <<FK>> {ON DELETE CASCADE}
  code : varchar(10)
  area : int {CHECK area > 0}
  soil : Soil
  UNIQUE(keeper_id, code)
}
entity tool {
  * id : int
}
gardener ||--o{ plot : keeps
plot }o--o{ tool
@enduml`,
  'garden.mmd': `erDiagram
  gardener ||--o{ plot : keeps
  plot }o--o{ tool : needs
  gardener { int id PK  varchar(8) email UK }
  plot {
    int id PK
    int keeper_id FK "on delete cascade"
    varchar(10) code
    int area "check (area > 0)"
    enum(clay,sand) soil
    UNIQUE(keeper_id, code)
  }
  tool { int id }`,
};

async function generated(name, transformations, ...flags) {
  const project = new TestProject();
  const { diagnostics } = await project.transform(project.source(diagrams[name], name), transformations, ...flags);
  expect(diagnostics).toEqual([]);
  return project;
}

const plot = (values) => `INSERT INTO plot (id, keeper_id, code, area, soil) VALUES (${values});`;
const refused = [
  "INSERT INTO gardener VALUES (1, 'b');",
  "INSERT INTO gardener VALUES (2, 'a');",
  plot("2, 9, 'B', 1, 'clay'"),
  plot("2, NULL, 'B', 1, 'clay'"),
  plot("2, 1, 'A', 1, 'clay'"),
  plot("2, 1, 'B', 0, 'clay'"),
  plot("2, 1, 'B', 1, 'rock'"),
  'INSERT INTO plot_tool VALUES (1, 9);',
  'INSERT INTO plot_tool VALUES (1, 1);',
];

describe.each(Object.keys(diagrams))('%s', (name) => {
  test.each([
    ['postgresql', 'ddl', postgresql],
    ['postgresql', 'erd-to-data-model', postgresql],
    ['mysql', 'ddl', mariadb],
    ['mysql', 'ddl', mysql],
    ['sqlite', 'ddl', sqlite],
  ])('%s holds its rows through %s, and refuses what it forbids', async (db, transformation, open) => {
    const database = open();
    database.run((await generated(name, transformation, '--db', db)).read('schema.sql'));
    database.run(`INSERT INTO gardener VALUES (1, 'a'), (3, NULL); ${plot("1, 1, 'A', 5, 'clay'")}
      ${plot('3, 3, NULL, NULL, NULL')} INSERT INTO tool VALUES (1); INSERT INTO plot_tool VALUES (1, 1);`);
    for (const statement of refused) expect(() => database.run(statement)).toThrow(/constraint|duplicate|null/i);
    database.run('DELETE FROM gardener WHERE id = 3;');
    expect(database.rows('SELECT code FROM plot')).toEqual([{ code: 'A' }]);
  });

  test('it gives an entity-relationship model, and classes whose references are named after their columns', async () => {
    const project = await generated(name, 'data-model-to-erd,typescript');
    const results = JSON.stringify(await project.results());
    expect([results.match(/"ERD_Entity"/g).length, results.match(/"ERD_Relationship"/g).length]).toEqual([3, 2]);
    expect(project.read('Plot.ts')).toContain('keeper!: Gardener;');
    expect(typeErrorsIn(project.path('generated/typescript'))).toEqual([]);
  });
});
