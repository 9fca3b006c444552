import { programOf, zones } from './programs';

const hire = `class Hire {
  endsOn : date
  booked : date = now()
  back : datetime = "2030-03-31T02:30:00"
  rate : decimal(19,2) = 0.10 {min=0.1}
  days : int = 3
  /price : decimal {derive="rate * days + 0.2"}
  /dueOn : date {derive="endsOn + days"}
  {inv twentieth: endsOn.day() = 20}
}`;

describe('a date that is a Date', () => {
  let program;
  beforeAll(async () => {
    program = await programOf(
      hire,
      {},
      `const hireOn = (endsOn: Date) => Object.assign(new Hire(), { endsOn });
      const days = [new Date(2030, 0, 20), new Date("2030-01-20"), new Date(2030, 0, 20, 23, 59)];
      await tell("written", () => days.map((day) => (modelJson.write("Hire", hireOn(day)) as { endsOn: string }).endsOn));
      await tell("broken", () => days.flatMap((day) => hireOn(day).brokenRules()));
      const read = modelJson.read("Hire", { endsOn: "2030-01-20" });
      await tell("read", () => [read.endsOn.getDate(), read.endsOn.getUTCDate()]);
      await tell("again", () => modelJson.write("Hire", read));`,
    );
  });

  test.each(zones)('is the same day in %s', (zone) => {
    expect(program.runIn(zone)).toEqual({
      written: ['2030-01-20', '2030-01-20', '2030-01-20'],
      broken: [],
      read: [20, 20],
      again: expect.objectContaining({ endsOn: '2030-01-20', dueOn: '2030-01-23' }),
    });
  });
});

describe('in edition 2, dates and decimals are strings', () => {
  let program;
  beforeAll(async () => {
    program = await programOf(
      hire,
      { edition: '2' },
      `const read = (members: string) => modelJson.read("Hire", parseJson(\`{"endsOn": "2030-01-20", "booked": "2030-01-01"\${members}}\`));
      const long = read(', "rate": 99999999999999999.99, "days": 2.0');
      const texts: string[] = [long.endsOn, long.back, long.rate, long.price, long.dueOn];
      await tell("text", () => modelJson.stringify("Hire", long));
      await tell("rounded", () => modelJson.write("Hire", long));
      await tell("short", () => modelJson.write("Hire", read("")));
      await tell("small", () => read(', "rate": 0.0999999999999999999'));
      await tell("large", () => read(', "rate": 100000000000000000'));
      await tell("noDay", () => read(', "back": "2030-02-31T10:00:00"'));
      await tell("noNumber", () => modelJson.stringify("Hire", Object.assign(read(""), { rate: "1,5" })));
      await tell("today", () => new Hire().booked === new Date().toLocaleDateString("sv"));
      await tell("quoted", () => parseJson('{"1.0": "a \\\\" 1.0", "b": [1.50, -2]}'));`,
    );
  });

  test.each(zones)('that keep their days and digits in %s', (zone) => {
    const days = '"endsOn":"2030-01-20","booked":"2030-01-01","back":"2030-03-31T02:30:00"';
    expect(program.runIn(zone)).toEqual({
      text: `{${days},"rate":99999999999999999.99,"days":2,"price":200000000000000000.18,"dueOn":"2030-01-22"}`,
      rounded: 'JsonFault: Hire.rate has more digits than a number. Use stringify.',
      short: expect.objectContaining({ rate: 0.1, price: 0.5 }),
      small: expect.stringContaining('rate.min'),
      large: expect.stringContaining('rate.digits'),
      noDay: expect.stringContaining('Hire.back is no datetime'),
      noNumber: 'JsonFault: Hire.rate is no number: 1,5.',
      today: true,
      quoted: { '1.0': 'a " 1.0', b: [1.5, -2] },
    });
  });
});
