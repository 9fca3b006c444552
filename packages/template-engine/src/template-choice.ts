import { foldName, groupBy, isEnumeration } from '@mdakit/model';
import { itemOf, type Scope } from './scope';
import { templateKey, variantKey, type TemplateSource } from './transformation';

/** A set's templates by `templateKey`, without those that a later one replaces. */
export function groupVariants(templates: readonly TemplateSource[]): Map<string, TemplateSource[]> {
  const latest = new Map(templates.map((template) => [variantKey(template), template]));
  return groupBy(latest.values(), ({ name }) => templateKey(name));
}

/**
 * Handlebars sets run their attribute templates on association ends too, which Enterprise Architect never does, so a
 * CTF template does not expect one. Gives, for such a group of variants, those that it replaced.
 */
export function variantsForLinks(
  templates: readonly TemplateSource[],
  groups: ReadonlyMap<string, TemplateSource[]>,
): Map<TemplateSource[] | undefined, TemplateSource[]> {
  const replaced = groupVariants(templates.filter(({ language }) => language === 'hbs')).get('attribute');
  return new Map(replaced && [[groups.get('attribute'), replaced]]);
}

export const isPlain = (template: TemplateSource): boolean => !template.classStereotype && !template.featureStereotype;
/** A model's stereotypes have no profile prefix. */
const same = (ofVariant = '', wanted: string): boolean =>
  [ofVariant.slice(ofVariant.lastIndexOf(':') + 1), ofVariant].some((name) => foldName(name) === foldName(wanted));

function classStereotypes({ element, package: holder }: Scope): readonly string[] {
  if (!element) return holder.stereotypes ?? [];
  return [...(element.stereotypes ?? []), ...(isEnumeration(element) ? ['enumeration'] : [])];
}

/** The most specific variant: both stereotypes, the feature's, the class's, a class variant on the feature, none. */
export function chooseVariant(variants: readonly TemplateSource[], scope: Scope): TemplateSource | undefined {
  if (variants.every(isPlain)) return variants[0];
  const item = scope.level === 'link' ? (scope.connector ?? itemOf(scope)) : itemOf(scope);
  const ofClass = classStereotypes(scope);
  const ofFeature = item === scope.element || item === scope.package ? [] : (item.stereotypes ?? []);
  const wanted: (readonly [string, string])[] = [
    ...ofClass.flatMap((outer) => ofFeature.map((inner) => [outer, inner] as const)),
    ...ofFeature.map((inner) => ['', inner] as const),
    ...[...ofClass, ...ofFeature].map((outer) => [outer, ''] as const),
  ];
  for (const [outer, inner] of wanted) {
    const variant = variants.find((one) => same(one.classStereotype, outer) && same(one.featureStereotype, inner));
    if (variant) return variant;
  }
  return variants.find(isPlain);
}
