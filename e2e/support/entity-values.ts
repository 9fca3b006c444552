/** The types of the attributes in random entity models, with values for each. */

const guids = [1, 2, 3].map((number) => `0000000${number}-aaaa-4bbb-8ccc-dddddddddddd`);
/** As both runners print them. A literal is its place in its enumeration. */
export const samples = {
  string: ['plain', 'it\'s "quoted"', 'ünï ✓'],
  'varchar(12)': ['a', 'bb', 'twelve chars'],
  text: ['one\ntwo', 'x', 'y'],
  char: ['a', 'b', 'Z'],
  boolean: ['true', 'false'],
  byte: ['0', '7', '127'],
  short: ['-3', '0', '300'],
  int: ['-5', '0', '2147483647'],
  long: ['-1', '0', '9007199254740993'],
  biginteger: ['1', '-2', '123456789012345678'],
  float: ['0.5', '-2.25', '10.125'],
  double: ['0.1', '-2.5', '1234.5678'],
  'decimal(8,2)': ['0.01', '-7.5', '999999.99'],
  date: ['1999-12-31', '2024-02-29', '2030-01-01'],
  time: ['00:00:01', '12:30:45', '23:59:59'],
  datetime: ['1999-12-31T23:59:59', '2024-02-29T01:02:03', '2030-01-01T12:00:01'],
  instant: ['1999-12-31T23:59:59Z', '2024-02-29T01:02:03Z', '2030-01-01T12:00:01Z'],
  duration: ['PT1S', 'PT2H3M', 'PT23H59M59S'],
  guid: guids,
  uri: ['https://example.org/a', 'urn:isbn:1', 'https://example.org/?b=c'],
  blob: ['AQID', 'AA==', '/w=='],
  json: ['{"a": [1, null]}', '"text"', '7'],
  Unknown: ['some', 'other', 'third'],
  Plain: ['0', '1', '2'],
  Odd: ['0', '1', '2'],
};
export const values = {
  Money: { amount: 'decimal(8,2)', unit: 'Odd' },
  Label: { text: 'string', rank: 'int?' },
  Note: { text: 'string?', day: 'date?' },
  Offer: { price: 'Money', label: 'Label?', code: 'guid' },
  Code: { letters: 'string', digits: 'int' },
};
export const keyValues = {
  string: (mark) => `key ${mark}`,
  Code: (mark) => ({ value: { letters: 'ab', digits: String(mark) } }),
  int: String,
  long: String,
  Plain: () => '1',
  date: () => '2024-02-29',
  guid: (mark) => `${String(mark).padStart(8, '0')}-aaaa-4bbb-8ccc-dddddddddddd`,
};
