import type { Session } from '../connection/session';

/** In which `mda db apply` keeps its history. */
export const historyTable = 'mda_migrations';
export const flywayTable = 'flyway_schema_history';

/** They say how a database came about, and are no part of its schema. */
export const isBookkeeping = (table: string): boolean => [historyTable, flywayTable].includes(table.toLowerCase());

export interface Catalogue {
  /** Each with its terminator, in an order that loads. */
  readonly statements: readonly string[];
  /** What the database has beyond them, each as its kind and name. */
  readonly unread: readonly string[];
}

/** `owners` names further databases of a MySQL server. */
export type CatalogueReader = (session: Session, owners: readonly string[]) => Promise<Catalogue>;

/** Each after those that it needs, and otherwise as they come. */
export function inOrderOfNeed<T>(all: readonly T[], needsOf: (one: T) => readonly T[]): T[] {
  const [seen, ordered] = [new Set<T>(), [] as T[]];
  const visit = (one: T): void => {
    if (seen.has(one)) return;
    seen.add(one);
    needsOf(one).forEach(visit);
    ordered.push(one);
  };
  all.forEach(visit);
  return ordered;
}
