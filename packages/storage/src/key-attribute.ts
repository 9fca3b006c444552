import { foldName, isDerived, linksOf, membersOf, originalOf, type Attribute, type Element } from '@mdakit/model';
import { commonTypeOf, required, typedOf, type Run, type Scope } from '@mdakit/template-engine';
import { compoundKeyOf } from './compound-keys';
import { identifiersOf, identifyingLinksOf, isPlainValue } from './identity';
import { scopeOfMember } from './member-scopes';
import { isForOrm } from './orm';
import { lineageOf } from './stored-data';

/** The attribute that holds the far element's key already: `customerID` beside the only link to `Customer`. */
export function keyAttributeOf(scope: Scope, run: Run): Attribute | undefined {
  const { index } = run;
  const [owner, link] = [required(scope.owner), required(scope.link)];
  const far = index.element(link.far.element);
  if (!far || far === owner) return undefined;
  const stem = foldName(link.far.role ?? far.name);
  // A class may be named as its table is, in the plural.
  const names = [stem, stem.replace(/ies$/, 'y').replace(/s$/, '')].map((one) => `${one}id`);
  const member = membersOf(index, owner).find(
    ({ attribute, name }) => attribute && /id$/i.test(name) && names.includes(foldName(name)),
  );
  if (!member || !isPlainValue(run, owner, member) || isDerived(member) || originalOf(index, member)) return undefined;
  const isAmbiguous = linksOf(index, owner).some(
    ({ id, far: end }) =>
      id !== link.id && names.includes(`${foldName(end.role ?? index.element(end.element)?.name ?? '')}id`),
  );
  const lineage = lineageOf(run, far).slice(0, isForOrm(run) ? 1 : undefined);
  const [key, second] = lineage.flatMap((one) => identifiersOf(run, one));
  if (member.attribute?.static && isForOrm(run)) return undefined;
  const isCompound = (one: Element): boolean =>
    identifyingLinksOf(run, one).length + compoundKeyOf(run, one).length > 0;
  if (isAmbiguous || second || lineage.some(isCompound)) return undefined;
  const wideTypes = isForOrm(run) ? ['long'] : ['integer', 'long'];
  const surrogateTypes = run.option('identity') === 'id' ? wideTypes : ['integer'];
  const keyTypes = key ? [commonTypeOf(run, typedOf(scopeOfMember(run, far, key), run))] : surrogateTypes;
  return keyTypes.includes(commonTypeOf(run, member)) ? member.attribute : undefined;
}
