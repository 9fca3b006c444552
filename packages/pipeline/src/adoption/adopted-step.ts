/** How a transformation runs once it has adopted results: in the habits of those who made them. */
import { indexOf, isTable, mostCommon, type Diagnostic, type Element, type Guid, type Model } from '@mdakit/model';
import {
  optionsUsedBy,
  productName,
  transformStage,
  type Options,
  type Registry,
  type Selection,
  type SyncSettings,
  type Tools,
} from '@mdakit/stages';
import type { Adoption } from '@mdakit/store';
import type { PlannedStep } from '../transform/plan-steps';
import { distanceOf, isNearer, type Distance } from './distance';

function productOf(table: Element, registry: Registry): string | undefined {
  const dialect = isTable(table) && registry.dialects.findLast(({ product }) => product.test(table.language ?? ''));
  return dialect ? productName(registry, dialect.name) : undefined;
}

const adoptedIn = (stored: Model, { elements }: Adoption): Element[] =>
  elements.flatMap((guid) => indexOf(stored).element(guid) ?? []);

/** The value of the option `dbByPackage`: the source packages whose adopted tables are for another product. */
export function productsByPackage(adoption: Adoption, stored: Model, source: Model, registry: Registry): Options {
  const usual = adoption.options?.['db'];
  const products = new Map<Guid, (string | undefined)[]>();
  for (const table of adoptedIn(stored, adoption)) {
    const home = table.origin && indexOf(source).packageOf(table.origin.source)?.guid;
    if (home) products.set(home, [...(products.get(home) ?? []), productOf(table, registry)]);
  }
  const others = [...products].flatMap(([home, named]) => {
    const product = mostCommon(named);
    return product === undefined || product === usual ? [] : `${home}=${product}`;
  });
  return usual === undefined || others.length === 0 ? {} : { dbByPackage: others.join() };
}

/** The database that most of the tables are for, and of each `inferred` option the value that leaves fewest differences. */
export async function inferOptions(
  tools: Tools,
  step: PlannedStep,
  adoption: Adoption,
  settings: SyncSettings,
  selection: Selection,
): Promise<Options> {
  const { transformation } = step;
  const db = mostCommon(adoptedIn(settings.stored, adoption).map((table) => productOf(table, tools.registry)));
  const distanceWith = async (inferred: Options): Promise<Distance | undefined> => {
    const options = { ...step.options, ...inferred };
    const trial = await transformStage(tools, { transformation, options }, settings)(selection);
    return trial.ok ? distanceOf(trial.value, adoption) : undefined;
  };
  let inferred = db === undefined ? {} : optionsUsedBy(transformation, { db });
  let least: Distance | undefined;
  for (const [name, rule] of Object.entries(transformation.options)) {
    if (!rule.inferred || step.options[name]) continue;
    for (const value of rule.values ?? []) {
      if (value === rule.default) continue;
      least ??= await distanceWith(inferred);
      const distance = await distanceWith({ ...inferred, [name]: value });
      if (distance && (!least || isNearer(distance, least)))
        [least, inferred] = [distance, { ...inferred, [name]: value }];
    }
  }
  return inferred;
}

/** Whether the selection holds the source of one of the adopted results. */
export function meetsSources(adoption: Adoption, stored: Model, { elements }: Selection): boolean {
  return adoptedIn(stored, adoption).some(({ origin }) => origin && elements.has(origin.source));
}

/** Adopted results have names of their own, so it is no news that ours for them had to give way. */
export function isAboutUnusedName(
  adoption: Adoption,
  stored: Model,
  source: Model,
): (diagnostic: Diagnostic) => boolean {
  const index = indexOf(source);
  const sources = adoptedIn(stored, adoption).flatMap(({ origin }) => index.element(origin?.source) ?? []);
  const paths = new Set(sources.map((element) => index.pathOf(element)));
  return ({ code, place }) => code === 'name-clash' && paths.has(place?.element ?? '');
}
