/** Copies the properties of the item in scope into intermediary text. */
import type { Annotated } from '@mdakit/model';
import { quoted } from '../escaping';
import type { Macro } from '../run';
import { itemOf, type Scope } from '../scope';

interface Property {
  readonly name: string;
  readonly folded: string;
  /** What is written when it is not set. Without it, the property is ours alone and is then left out. */
  readonly unset?: string;
}

/** `name`, `name=unset value`, or `+name` for one that Enterprise Architect lacks. */
function properties(names: string): ReadonlyMap<string, Property> {
  return new Map(
    names.split(/\s+/).map((entry) => {
      const [name = '', unset = ''] = entry.replace('+', '').split('=');
      const property = { name, folded: name.toLowerCase(), unset: entry.startsWith('+') ? undefined : unset };
      return [name === 'stereotype' ? 'stereotypes' : name, property];
    }),
  );
}

const packageProperties = properties('name alias author namespaceRoot=false notes scope=Public stereotype version');
const byLevel = {
  file: packageProperties,
  package: packageProperties,
  element: properties(`name alias notes author version phase status keyword stereotype scope=Public visibility
    abstract=false isActive=false isLeaf=false isRoot=false isSpecification=false language filename header import
    arguments cardinality multiplicity complexity concurrency persistence classifier +formerNames`),
  attribute: properties(`name alias notes type classifier default scope=Public stereotype lowerBound=1 upperBound=1
    container containment collection=false constant=false derived=false ordered=false static=false volatile=false
    +isId +length +precision +scale +allowDuplicates +collectionKind +values +redefines +subsets +derivedUnion
    +formerNames`),
  operation: properties(`name alias notes type classifier scope=Public stereotype behavior code abstract=false
    constant=false isQuery=false pure=false returnArray=false static=false +lowerBound +upperBound +concurrency +synchronized
    +collectionKind`),
  parameter: properties(`name notes type classifier default kind=in stereotype fixed=false +alias +lowerBound
    +upperBound +collectionKind`),
  connector: properties('name alias notes stereotype direction=Unspecified'),
  link: properties(
    'alias notes stereotype ordered=false +derived +allowDuplicates +collectionKind +subsets +derivedUnion',
  ),
  base: properties('name'),
  templateParameter: properties('name type default'),
  substitution: new Map<string, Property>(),
};
const endProperties = properties(`role alias notes multiplicity stereotype constraint qualifier memberType
  access=Public scope=instance aggregation=none navigability=Unspecified containment=Unspecified changeable=none
  ordered=false allowDuplicates=false +derived +collectionKind +redefines +subsets +derivedUnion +formerNames`);

/** The connector end that a first argument of `Source` or `Target` names. */
function endOf(scope: Scope, first = ''): Annotated | undefined {
  if (!scope.connector) return undefined;
  const side = first.toLowerCase();
  return side === 'source' || side === 'target' ? scope.connector[side] : undefined;
}

function skips(skipped: readonly string[], folded: string): boolean {
  // A classifier would override the type that the template goes on to state.
  return skipped.some((name) => {
    if (name.length !== folded.length && folded !== 'classifier') return false;
    const skip = name.toLowerCase();
    return skip === folded || (skip === 'type' && folded === 'classifier');
  });
}

function written(value: unknown): string {
  return Array.isArray(value) ? value.map((one) => quoted(String(one))).join(',') : quoted(String(value));
}

function copier(withUnset: boolean): Macro {
  return {
    writesIntermediary: true,
    run(skipped, scope) {
      const end = endOf(scope, skipped[0]);
      const known = end ? endProperties : byLevel[scope.level];
      const own = scope.level === 'base' || scope.level === 'templateParameter' ? scope[scope.level] : undefined;
      const item = (end ?? own ?? itemOf(scope)) as Readonly<Record<string, unknown>>;
      const lines: string[] = [];
      for (const key of withUnset ? known.keys() : Object.keys(item)) {
        const property = known.get(key);
        const value = item[key] ?? property?.unset;
        if (property && value !== undefined && !skips(skipped, property.folded)) {
          lines.push(`${property.name}=${written(value)}`);
        }
      }
      return lines.join(withUnset ? '\n' : ' ');
    },
  };
}

export const TRANSFORM_CURRENT = copier(true);
/** As `TRANSFORM_CURRENT`, but on one line and without the properties that are not set. */
export const TRANSFORM_STATED = copier(false);

export const TRANSFORM_TAGS: Macro = {
  writesIntermediary: true,
  run(skipped, scope) {
    const { tags } = endOf(scope, skipped[0]) ?? itemOf(scope);
    if (!tags) return '';
    return tags
      .filter(({ name }) => !skipped.some((skip) => skip.toLowerCase() === name.toLowerCase()))
      .map(
        ({ name, value, notes }) =>
          `Tag{name=${quoted(name)} value=${quoted(value)}${notes ? ` notes=${quoted(notes)}` : ''}}`,
      )
      .join('\n');
  },
};

export const TRANSFORM_CONSTRAINTS: Macro = {
  writesIntermediary: true,
  run([side], scope) {
    const { constraints = [] } = endOf(scope, side) ?? itemOf(scope);
    return constraints
      .map(
        ({ name, text, kind = 'invariant' }) => `Constraint{name=${quoted(name)} kind="${kind}" text=${quoted(text)}}`,
      )
      .join('\n');
  },
};
