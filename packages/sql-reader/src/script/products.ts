import { mysql, oracle, postgresql, sqlite, sqlserver, type Dialect } from '@mdakit/sql';

export type Product = 'postgresql' | 'mysql' | 'sqlite' | 'sqlserver' | 'oracle';

export const dialects: Readonly<Record<Product, Dialect>> = { postgresql, mysql, sqlite, sqlserver, oracle };

/** As the transformation `ddl` writes them into a table's `language`. */
export const languages: Readonly<Record<Product, string>> = {
  postgresql: 'PostgreSQL',
  mysql: 'MySql',
  sqlite: 'SQLite',
  sqlserver: 'SQL Server 2012',
  oracle: 'Oracle',
};

export const products = Object.keys(dialects) as Product[];

export const productNamed = (name = ''): Product | undefined =>
  products.find((product) => dialects[product].product.test(name.trim()));
