/** Queries and contexts know entities by one name, whatever their packages. */
import { capitalize, NameScope } from '@mdakit/codegen';
import { plural, type Element } from '@mdakit/model';
import { oncePerRun } from '@mdakit/storage';
import { summary, type Run } from '@mdakit/template-engine';
import { isEntity } from './entities';

interface Names {
  readonly single: ReadonlyMap<Element, string>;
  readonly plural: ReadonlyMap<Element, string>;
}

export function legalTypeName(run: Run, { guid, name }: Element): string {
  return run.naming(run.option('language'))?.of(guid) ?? name;
}

/** Unique among some elements. One whose name is taken gets that of its package before it. */
export function flatNames(run: Run, elements: readonly Element[]): Map<Element, string> {
  const naming = run.naming(run.option('language'));
  const qualified = (element: Element): string => {
    const around = run.index.outerOf(element.guid) ?? run.index.packageOf(element.guid);
    return capitalize(naming?.legal(`${around?.name ?? ''} ${element.name}`, 'type') ?? element.name);
  };
  return new NameScope().claimAll(elements, (element) => legalTypeName(run, element), qualified);
}

const isEntityByGuid = summary('is entity', (run, guid) => {
  const element = run.index.element(guid);
  return element !== undefined && isEntity(run, element);
});

export const allEntities = oncePerRun((run) => run.index.elements.filter(({ guid }) => isEntityByGuid(run, guid)));

const entityNames = oncePerRun((run): Names => {
  const entities = allEntities(run);
  const single = flatNames(run, entities);
  const sets = new NameScope().claimAll(entities, (entity) => capitalize(plural(single.get(entity) ?? '')));
  return { single, plural: sets };
});

function nameAmongAll(form: keyof Names): (run: Run, entity: Element) => string {
  const nameOf = summary(`${form} name`, (run, guid) => {
    const [names, entity] = [entityNames(run)[form], run.index.element(guid)];
    return (entity && names.get(entity)) ?? '';
  });
  return (run, { guid }) => nameOf(run, guid);
}

export const entityNameOf = nameAmongAll('single');
export const entitySetNameOf = nameAmongAll('plural');
