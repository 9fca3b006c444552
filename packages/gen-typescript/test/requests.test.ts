import { programOf } from './programs';

const diagram = `class Contract {
  title : string
  remark : string [0..1]
  number : int {readOnly}
  status : string = "new" {readOnly}
  version : int {version}
  {inv funded: contractor.credit > 0}
  {inv seated: seats->size() < 2}
}
class Contractor {
  credit : int
}
class Seat {
  line : int {id}
  place : string {id}
}
interface Payer
class Bank {
  code : string {id}
}
class Line {
  days : int
}
Bank ..|> Payer
Contract "*" --> "1" Contractor
Contract "*" --> "* seats" Seat
Contract "*" --> "0..1" Payer
Contract "1" *-- "* lines {ordered}" Line
class Period <<dto>> {
  from : date
}
class Filter <<dto>> {
  words : string [*]
  period : Period [0..1]
  others : Period [*]
}
class Slice<T> <<dto>> {
  items : T [*]
}
class Jam <<exception>> {
  {httpStatus=409}
  reason : string
}
interface Desk {
  <<GET>> search(owner : string, filter : Filter) : Slice<Line> {path="{owner}"}
  <<GET>> between(first : Period, last : Period) : decimal
  sign(contract : Contract) throws Jam
  pay(amount : decimal, on : date) : boolean
}
interface Shape {
  area() : int
}
class Disc
Disc ..|> Shape`;

let told, program;
beforeAll(async () => {
  program = await programOf(
    diagram,
    { edition: '2' },
    `const seats = [{ line: 1, place: "A" }];
    const json = { id: 7, title: "T", remark: "R", number: 5, status: "old", version: 3, contractor: 2, seats,
      payer: { $type: "Bank", code: "B" }, lines: [{ id: 1, days: 1 }, { id: 2, days: 2 }, { id: 3, days: 3 }] };
    const stored = () => modelJson.read("Contract", json);
    const ids: [number, { line: number; place: string }[], { $type: "Bank"; code: string } | undefined] =
      [stored().contractor, stored().seats, stored().payer];
    await tell("ids", () => ids);
    await tell("again", () => modelJson.write("Contract", stored()));
    await tell("whole", () => [stored().lines[0].contract instanceof Contract, modelJson.read("Line", { days: 1, contract: 7 }).contract]);
    await tell("seated", () => modelJson.read("Contract", { ...json, seats: [...seats, { line: 2, place: "A" }] }));
    await tell("request", () => modelJson.write("Contract", Object.assign(modelJson.readRequest("Contract", json), { version: 0 })));

    const [contract, body] = [stored(), { title: "U", version: 3, contractor: 4, status: "x" }];
    const [first] = contract.lines;
    const changed = { stale: { version: 2 }, unversioned: { version: undefined }, fixed: { number: 6 }, foreign: { lines: [{ id: 9, days: 1 }] },
      twice: { lines: [{ id: 1, days: 1 }, { id: 1, days: 1 }] }, unfit: { lines: [{ id: 1, days: "x" }] } };
    for (const [name, members] of Object.entries(changed)) await tell(name, () => modelJson.update("Contract", contract, { ...body, ...members }));
    await tell("unchanged", () => modelJson.write("Contract", contract));
    modelJson.update("Contract", contract, { ...body, lines: [{ id: 3, days: 30 }, { days: 4 }, { id: 1, days: 1 }] });
    await tell("updated", () => [modelJson.write("Contract", contract), contract.lines[2] === first, contract.lines[1].contract === contract]);

    const sent: unknown[] = [];
    const desk = (status: number, text: string) => new DeskClient("http://desk.example/", async (address, { method, body }) => {
      sent.push([method, decodeURIComponent(address), body]);
      return { status, text: async () => text };
    });
    const filter = Object.assign(new Filter(), { words: ["a&b", "c"], period: { from: "2030-01-20" }, others: [{ from: "2030-01-21" }] });
    await tell("slice", async () => (await desk(200, '{"items": [{"days": 2}]}').search("a/b", filter)).items[0] instanceof Line);
    await tell("exact", () => desk(200, "12345678901234567.80").between({ from: "2030-01-01" }, { from: "2030-01-02" }));
    await tell("paid", () => desk(200, "true").pay("1.10", "2030-01-20"));
    await tell("jam", () => desk(409, '{"reason": "full"}').sign(contract).catch((fault: HttpFault) => fault.error instanceof Jam && fault.error.reason));
    await tell("sent", () => [...sent]);
    await tell("problem", () => desk(409, '{"title": "Conflict", "detail": "Late"}').sign(contract));
    await tell("broken", () => desk(502, "<html>").sign(contract));
    await tell("dots", () => desk(200, "{}").search("..", filter));`,
  );
  told = program.runIn('UTC');
});

test('a reference that is only an id has the type of that id, and a part has its whole or the id of that', () => {
  expect(told.ids).toEqual([2, [{ line: 1, place: 'A' }], { $type: 'Bank', code: 'B' }]);
  expect(told.again).toMatchObject({ contractor: 2, seats: told.ids[1], payer: told.ids[2] });
  expect(told.whole).toEqual([true, 7]);
});

test('a rule can count ids, and one that follows an id is said not to be checked', () => {
  expect(told.seated).toContain('seated');
  expect(program.diagnostics.filter(({ code }) => code === 'rule-not-in-code')).toMatchObject([
    { message: expect.stringMatching(/funded.*"contractor" is only an id/) },
  ]);
});

test('a request sets no id and nothing that is read-only, unless the object cannot be made without', () => {
  const { id, ...rest } = told.again;
  const lines = [{ days: 1 }, { days: 2 }, { days: 3 }];
  expect([id, told.request]).toEqual([7, { ...rest, status: 'new', version: 0, lines }]);
});

test('an update changes, adds, removes and reorders parts', () => {
  const lines = [{ id: 3, days: 30 }, { days: 4 }, { id: 1, days: 1 }];
  const kept = { id: 7, number: 5, status: 'old', version: 3, seats: told.ids[1] };
  expect(told.updated).toEqual([{ ...kept, title: 'U', contractor: 4, lines }, true, true]);
});

test('an update that is refused changes nothing', () => {
  expect(told).toMatchObject({
    stale: 'StaleVersion: Contract.version is 2, and the stored object has 3.',
    unversioned: 'JsonFault: Contract.version is required in an update.',
    fixed: 'JsonFault: Contract.number cannot be changed.',
    foreign: expect.stringContaining('Contract.lines[0].id names no part'),
    twice: 'JsonFault: Contract.lines[1] stands twice.',
    unfit: expect.stringContaining('Contract.lines[0].days is no integer'),
  });
  expect(told.unchanged).toEqual(told.again);
});

test('a client puts each argument where the OpenAPI document has it', () => {
  const [search, between, pay, sign] = told.sent;
  const query = 'words=a&b&words=c&period.from=2030-01-20&others=[{"from":"2030-01-21"}]';
  expect(search).toEqual(['GET', `http://desk.example/desk/a/b?${query}`, null]);
  expect(between[1]).toBe('http://desk.example/desk/between?first.from=2030-01-01&last.from=2030-01-02');
  expect(pay).toEqual(['POST', 'http://desk.example/desk/pay', '{"amount":1.10,"on":"2030-01-20"}']);
  const { status, ...sendable } = told.updated[0];
  expect([status, JSON.parse(sign[2])]).toEqual(['old', sendable]);
  expect(told.dots).toBe('JsonFault: owner cannot be ".." in a path.');
});

test('a client gives typed results, and throws declared exceptions and other refusals', () => {
  expect(told).toMatchObject({
    slice: true,
    exact: '12345678901234567.80',
    paid: true,
    jam: 'full',
    problem: 'HttpFault: Desk.sign has the status 409: Late',
    broken: 'HttpFault: Desk.sign has the status 502',
  });
});

test('the operations of a service are asynchronous, and those of an interface that a class implements are not', () => {
  expect(program.file('Desk.ts')).toContain('sign(contract: Contract): Promise<void>;');
  expect(program.file('Shape.ts')).toContain('area(): number;');
  expect(program.file('ModelClients.ts').match(/^export class .*/gm)).toEqual([
    'export class DeskClient implements Desk {',
  ]);
});
