import {
  sparse,
  type Constraint,
  type Guid,
  type ItemFacts,
  type RecordKind,
  type RepositoryFacts,
  type Texts,
} from '@mdakit/model';
import { constraintOf, kindNamed } from '../stated-constraints';
import { plainText } from '../text/markup';
import { settingOf } from './ea-values';

type Values = Readonly<Record<string, string | undefined>>;

/** For each text of a record, the names that it has as a repository's column or an export's attribute, in lower case. */
// prettier-ignore
const spellings: Readonly<Record<RecordKind, Readonly<Record<string, string>>>> = {
  constraint: { Name: 'constraint precondition postcondition', Type: 'constrainttype', Status: '', Weight: '' },
  effort: { Name: 'effort', Type: 'efforttype', Time: 'evalue' },
  linkedFile: { Path: 'filename name', Type: '', Size: 'filesize', LastWrite: 'filedate date' },
  metric: { Name: 'metric', Type: 'metrictype', Weight: 'evalue' },
  problem: {
    Name: 'problem', Type: 'problemtype', Status: '', Priority: '', Version: '', History: 'resolvernotes',
    RaisedBy: 'reportedby', RaisedDate: 'datereported', CompletedBy: 'resolvedby', CompletedDate: 'dateresolved',
  },
  requirement: {
    Name: 'requirement', Type: 'reqtype', Status: '', Difficulty: '', Priority: '', Stability: '', LastUpdated: 'lastupdate',
  },
  resource: {
    Name: 'resource', Role: '', History: '', AllocatedTime: 'time', ExpectedTime: 'expectedhours', ExpendedTime: 'actualhours',
    PercentCompleted: 'percentcomplete', StartDate: 'datestart', EndDate: 'dateend',
  },
  risk: { Name: 'risk', Type: 'risktype', Weight: 'evalue' },
  scenario: { Name: 'scenario', Type: 'scenariotype', GUID: 'ea_guid' },
  test: {
    Name: 'test', Type: 'testtype', Class: 'testclass', Status: '', Input: 'inputdata', AcceptanceCriteria: '', Results: '',
    DateRun: '', RunBy: '', CheckedBy: 'checkby',
  },
};

const testClasses = ['', 'Unit', 'Integration', 'System', 'Acceptance', 'Scenario', 'Inspection'];

function present(values: Values): Texts {
  return Object.fromEntries(Object.entries(values).filter((entry): entry is [string, string] => Boolean(entry[1])));
}

function recordOf(kind: RecordKind, stored: Values): Texts {
  const values = new Map(Object.entries(stored).map(([name, value]) => [name.toLowerCase(), value]));
  const first = (names: string): string | undefined =>
    names
      .split(' ')
      .map((name) => values.get(name))
      .find(Boolean);
  const texts = Object.entries(spellings[kind]).map(([name, others]) => [
    name,
    first(`${others} ${name.toLowerCase()}`),
  ]);
  const record = Object.fromEntries(texts) as Values;
  const named = kind === 'test' && { Class: testClasses[Number(record['Class'])] ?? record['Class'] };
  return present({ ...record, ...named, Notes: plainText(first('notes note problemnotes description')) });
}

/** Collects what a file holds beside the UML. */
export class FactCollector {
  options: Texts | undefined;
  templates: readonly string[] | undefined;
  readonly #items = new Map<Guid, ItemFacts>();

  constructor(private readonly onConstraint: (guid: Guid, constraint: Constraint | undefined) => void) {}

  note(guid: Guid, values: Values): void {
    if (!Object.values(values).some(Boolean)) return;
    const known = this.#items.get(guid);
    this.#items.set(guid, { ...known, fields: { ...known?.fields, ...present(values) } });
  }

  /** Only keeps it, also where it is a constraint. */
  record(guid: Guid, kind: RecordKind, stored: Values): Texts {
    const known = this.#items.get(guid);
    const record = recordOf(kind, stored);
    this.#items.set(guid, { ...known, [kind]: [...(known?.[kind] ?? []), record] });
    return record;
  }

  add(guid: Guid, kind: RecordKind, stored: Values): void {
    const record = this.record(guid, kind, stored);
    if (kind === 'constraint')
      this.onConstraint(guid, constraintOf(record['Name'], record['Notes'], kindNamed(record['Type'])));
  }

  /** Reads the settings of a connector and of its two ends. */
  noteConnector(guid: Guid, { style, sourceStyle, targetStyle, virtual, access }: Values): void {
    const feature = (setting: string): string | undefined =>
      settingOf(style, setting)
        ?.match(/^\{[\w-]{36}}/)?.[0]
        .toUpperCase();
    this.note(guid, {
      sourceFeature: feature('LFSP'),
      targetFeature: feature('LFEP'),
      sourceOwned: settingOf(sourceStyle, 'Owned'),
      targetOwned: settingOf(targetStyle, 'Owned'),
      virtual: virtual === '0' ? undefined : virtual,
      access,
    });
  }

  finish(): RepositoryFacts | undefined {
    const items =
      this.#items.size > 0 ? Object.fromEntries([...this.#items].sort(([a], [b]) => (a < b ? -1 : 1))) : undefined;
    return (
      (items ?? this.options ?? this.templates) &&
      sparse<RepositoryFacts>({ options: this.options, templates: this.templates, items })
    );
  }
}
