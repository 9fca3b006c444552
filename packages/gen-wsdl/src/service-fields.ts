/** An interface as a web service sees it: operations of distinct names, each with the messages that it exchanges. */
import { ancestorsOf, exceptionsOf, isInterface, Numbering, perElement, purposeOf, type Element } from '@mdakit/model';
import {
  elementScope,
  isConstructor,
  operationScope,
  ownedBy,
  parameterScope,
  required,
  returnsValue,
  signatureOf,
  summary,
  type OwnedOperation,
  type Run,
  type Scope,
  type TemplateFields,
} from '@mdakit/template-engine';

/** The public operations of an interface or a «service» class, its own and then the inherited ones. */
const offeredBy = perElement((index, element): readonly OwnedOperation[] => {
  if (!isInterface(element) && purposeOf(element) !== 'service') return [];
  const seen = new Set<string>();
  return [element, ...ancestorsOf(index, element)].flatMap(ownedBy).filter((owned) => {
    const { operation } = owned;
    const signature = signatureOf(operation);
    return (
      !operation.scope && !operation.static && !isConstructor(owned) && !seen.has(signature) && seen.add(signature)
    );
  });
});

const hasServices = summary('has services', ({ index }) =>
  index.elements.some((element) => offeredBy(index, element).length > 0),
);

/** Numbers the repeats among some names. Each name also takes those that its endings make. */
function distinct(names: readonly string[], endings: readonly string[] = ['']): string[] {
  const own = new Set(names);
  const taken = new Set<string>();
  const numbering = new Numbering();
  return names.map((wanted) => {
    const isTaken = (name: string): boolean =>
      endings.some((ending) => taken.has(name + ending)) || (name !== wanted && own.has(name));
    const name = numbering.firstFree(wanted, isTaken);
    for (const ending of endings) taken.add(name + ending);
    return name;
  });
}

const faultIdOf = ({ guid }: Element): string => `${guid} fault`;

/** One for each exception that any of its operations declares. */
function serviceFaultsOf(scope: Scope, run: Run): object[] {
  const { index } = run;
  const element: Element = required(scope.element);
  const thrown = [
    ...new Set(offeredBy(index, element).flatMap(({ operation, owner }) => exceptionsOf(index, operation, owner))),
  ];
  const names = distinct(thrown.map(({ name }) => `${run.naming('XSD')?.legal(name, 'type') ?? name}Fault`));
  return thrown.map((one, at) => ({
    id: faultIdOf(one),
    service: element.guid,
    name: names[at],
    value: run.viewOf(elementScope(required(index.packageOf(one.guid)), one)),
  }));
}

function serviceOperationsOf(scope: Scope, run: Run): object[] {
  const element: Element = required(scope.element);
  const offered = offeredBy(run.index, element).filter(
    ({ operation, owner }) => !run.leavesOut('Operation', operationScope(scope, operation, owner)),
  );
  const legal = (name: string): string => run.naming('XSD')?.legal(name, 'member') ?? name;
  const names = distinct(
    offered.map(({ operation }) => legal(operation.name)),
    ['', 'Response'],
  );
  const service = element.guid;
  return offered.map(({ operation, owner }, position) => {
    const own = operationScope(scope, operation, owner);
    const { guid, parameters = [] } = operation;
    const values = parameters.map((one) => ({
      name: legal(one.name || 'result'),
      kind: one.kind,
      at: parameterScope(own, one),
    }));
    if (returnsValue(operation) && !parameters.some(({ kind }) => kind === 'return'))
      values.push({ name: 'result', kind: 'return', at: own });
    const partNames = distinct(values.map(({ name }) => name));
    const parts = values.map(({ kind, at }, place) => {
      const [id, value] = [at.parameter?.guid ?? guid, run.viewOf(at)];
      return { id, service, name: partNames[place], kind, isResult: kind === 'return', value };
    });
    const name = required(names[position]);
    const passed = parts.filter(({ isResult }) => !isResult);
    const answered = [
      ...parts.filter(({ isResult }) => isResult),
      ...passed.filter(({ kind }) => kind === 'out' || kind === 'inout'),
    ];
    const request = {
      id: `${guid} input`,
      service,
      role: 'input',
      name: `${name}Request`,
      parts: passed.filter(({ kind }) => kind !== 'out'),
    };
    const response = { id: `${guid} output`, service, role: 'output', name: `${name}Response`, parts: answered };
    const faults = exceptionsOf(run.index, operation, owner).map((one) => ({ id: faultIdOf(one), service }));
    return {
      guid,
      name,
      isNumbered: name !== legal(operation.name),
      operation: run.viewOf(own),
      parts,
      parameterOrder: passed.map((part) => part.name).join(' '),
      // Only an operation that answers can have faults.
      messages: answered.length + faults.length > 0 ? [request, response] : [request],
      faults,
    };
  });
}

export const serviceFields: readonly TemplateFields[] = [
  { on: ['package'], fields: { modelHasServices: (_scope, run) => hasServices(run) } },
  {
    on: ['element'],
    fields: { serviceOperations: serviceOperationsOf, serviceFaults: serviceFaultsOf },
    parts: 'operation isNumbered parameterOrder messages parts id service isResult faults'.split(' '),
  },
];
