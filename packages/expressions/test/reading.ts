import type { Constraint, Element, Model } from '@mdakit/model';
import { indexOf } from '@mdakit/model';
import { association, cls, enumeration, generalization, model } from '@mdakit/model/testing';
import { postgresql } from '@mdakit/sql';
import { builtInTemplates, stagesOf } from '@mdakit/stages';
import { derivationOf, rulesOf, type Expression } from '../src';

/** A checked tree in one line. */
export function shown(part: Expression): string {
  switch (part.kind) {
    case 'literal':
      return part.type.kind === 'text' ? JSON.stringify(part.value) : part.value || 'null';
    case 'enumerator':
      return `#${part.name}`;
    case 'self':
      return 'self';
    case 'variable':
      return part.name;
    case 'member':
      return part.of.kind === 'self' ? part.member.name : `${shown(part.of)}.${part.member.name}`;
    case 'call':
      return `${part.name}(${part.operands.map(shown).join(', ')})`;
    case 'if':
      return `if(${[part.condition, part.then, part.otherwise].map(shown).join(', ')})`;
    case 'iterate':
      return `${part.name}(${shown(part.of)}, ${part.variable.name} | ${shown(part.body)})`;
    default:
      return `${part.kind}(${'of' in part ? shown(part.of) : ''})`;
  }
}

/** What `rulesOf` and `derivationOf` give for a class, as a template's field would ask. */
export async function findingsIn(source: Model, name = 'Kiln') {
  let found = { rules: [], derived: {} };
  const probe = (_scope, run) => {
    const [element] = indexOf(run.index.model).elementsNamed(name);
    const derived = (element.attributes ?? []).flatMap((one) => {
      const derivation = derivationOf(run, element, { id: one.guid });
      return derivation ? [[one.name, shown(derivation.value)]] : [];
    });
    found = { rules: rulesOf(run, element), derived: Object.fromEntries(derived) };
    return '';
  };
  const templates = [{ name: 'File', language: 'hbs', file: 'File.hbs', text: 'Package { name="p" {{probe}} }' }];
  const extension = {
    dialects: [postgresql],
    fields: [{ fields: { probe } }],
    transformations: [{ name: 'probe', interprets: true, templates }],
  };
  const { diagnostics } = await stagesOf([builtInTemplates(), extension], {}).expand('probe')(source);
  return { ...found, diagnostics };
}

export const kilns = (stated: Partial<Element>, members = [], ...others) =>
  model(
    cls(
      'Kiln',
      [
        'site: string',
        'slot: int',
        'load: decimal [0..1]',
        'isLit: boolean',
        'litOn: date',
        'offOn: date [0..1]',
        'opensAt: time',
        'checked: datetime',
        'changed: instant',
        'phase: Phase',
        'token: guid',
        'extra: Mystery',
        'size: Size',
        'shelves: Size [*]',
        { is: 'marks: int [*]', ordered: true },
        'byName: Map<string, int>',
        { is: 'made: int', static: true },
        'cool(): boolean',
        ...members,
      ],
      stated,
    ),
    cls('Firing', ['pieces: int', 'glaze: string [0..1]']),
    cls('Bisque', ['cone: int']),
    cls('LowBisque'),
    cls('Potter', ['name: string']),
    cls('Size', ['width: int', 'depth: int'], { kind: 'DataType' }),
    enumeration('Phase', ['COLD', 'IN_WORK']),
    generalization('Bisque', 'Firing'),
    generalization('LowBisque', 'Bisque'),
    association('Kiln 1 kiln', 'Firing * firings'),
    association('Potter 0..1', { is: 'Kiln *', navigability: 'Navigable' }),
    ...others,
  );

export const stating = (...constraints: (string | Partial<Constraint>)[]) =>
  findingsIn(
    kilns({
      constraints: constraints.map((one) => ({ name: '', ...(typeof one === 'string' ? { text: one } : one) })),
    }),
  );
