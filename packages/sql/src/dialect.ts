import { fail, type Place, type TargetParts } from '@mdakit/model';
import type { Alterations } from './alterations';
import { unknownProduct } from './messages';
import type { SchemaRules } from './schema-rules';

/** A database product. */
export interface Dialect extends SchemaRules {
  readonly alterations: Alterations;
}

declare module '@mdakit/model' {
  interface TargetParts {
    readonly dialects?: readonly Dialect[];
  }
}

/** Those of some extensions, in order. A later one takes the place of an earlier one of its name. */
export function dialectsIn(extensions: readonly TargetParts[]): Dialect[] {
  const all = extensions.flatMap(({ dialects = [] }) => dialects);
  return [...new Map(all.map((dialect) => [dialect.name, dialect])).values()];
}

/** By its name, or by a table's `language`. Where several match, the latest is the most specific. */
export function findDialect(product: string, dialects: readonly Dialect[]): Dialect | undefined {
  return dialects.find(({ name }) => name === product) ?? dialects.findLast((dialect) => dialect.product.test(product));
}

export function dialectFor(product: string, dialects: readonly Dialect[], place?: () => Place): Dialect {
  return (
    findDialect(product, dialects) ??
    fail(unknownProduct({ product, known: dialects.map(({ name }) => name) }, place?.()))
  );
}
