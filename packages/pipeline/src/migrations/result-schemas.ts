import { buildSchemas, ddlGenerator } from '@mdakit/gen-ddl';
import type { Model, Report } from '@mdakit/model';
import type { Schema } from '@mdakit/sql';
import { outputsOf, productName, type Registry } from '@mdakit/stages';

/** By name. */
export function schemasOf(model: Model, registry: Registry, report: Report): Map<string, Schema> {
  const schemas = new Map<string, Schema>();
  // Generating the schema has given the warnings about it.
  const errors: Report = (diagnostic) => diagnostic.severity === 'error' && report(diagnostic);
  const generator = ddlGenerator.extendedBy?.([registry]) ?? ddlGenerator;
  for (const { folder, units } of outputsOf(model, [generator], { db: productName(registry) })) {
    for (const { schema } of units.flatMap((unit) => buildSchemas(unit, registry.dialects, errors))) {
      let name = folder.replace(/^generated\//, '');
      while (schemas.has(name)) name += `-${schema.dialect}`;
      schemas.set(name, schema);
    }
  }
  return schemas;
}
