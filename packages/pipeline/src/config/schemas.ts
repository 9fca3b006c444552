import { valueKinds } from '@mdakit/declarations';
import { purposes } from '@mdakit/model';
import { conventionNames, latestEdition, type Config, type Step } from '@mdakit/stages';
import { escapes } from '@mdakit/template-engine';
import * as z from 'zod';

const fileExtension = z.string().regex(/^(\.[\w+-]+)+$/, 'An extension starts with a dot, as .cfc does.');
const names = z.array(z.string());
const optionValue = z.union([z.string(), z.number(), z.boolean()]).transform(String);

const step: z.ZodType<Step, unknown> = z
  .union([
    z.string().describe('A transformation, or a chain such as java:junit.'),
    z.strictObject({
      name: z.string(),
      as: z.string().optional().describe('Another name for this use of it, so that it can be used twice.'),
      target: z.string().optional().describe('The dotted path of the package that gets the results.'),
      output: z.string().optional().describe("The folder that gets its sources, such as an application's."),
      packages: names.optional().describe('Only these, of what it is given: names, dotted paths or GUIDs.'),
      elements: names.optional(),
      exclude: names.optional(),
      db: z.string().optional().describe('postgresql, mysql, sqlite, sqlserver or oracle.'),
      options: z.record(z.string(), optionValue).optional(),
      get chain() {
        return z.array(step).optional().describe('What to run on its results.');
      },
    }),
  ])
  .meta({ id: 'step' });

export const configSchema: z.ZodType<Config, unknown> = z.strictObject({
  format: z.literal(1).optional(),
  models: z
    .array(
      z.strictObject({
        file: z.string().describe('Relative to the project folder.'),
        encoding: z.string().optional().describe('The code page, where the file does not state one.'),
        packages: names.optional().describe('Transform only these: names, dotted paths or GUIDs.'),
        children: z.boolean().optional().describe('Whether child packages come with them. Default true.'),
        elements: names.optional(),
        exclude: names.optional(),
        transformations: z.array(step).min(1),
      }),
    )
    .optional(),
  conventions: z.enum(conventionNames).optional().describe('The defaults of all transformations. Default classic.'),
  edition: z
    .int()
    .min(1)
    .max(latestEdition)
    .optional()
    .describe('The defaults that new projects got at some time. Default 1.'),
  generate: z.boolean().optional().describe('Whether mda run generates code. Default true.'),
  onConflict: z.enum(['keep', 'overwrite', 'fail']).optional(),
  types: z
    .record(z.string(), z.union([z.string(), z.record(z.string(), z.string())]))
    .optional()
    .describe('Your own types: a common type such as decimal(5,2), or a type for each target and "default".'),
  stereotypes: z
    .record(z.string(), z.enum(purposes))
    .optional()
    .describe('What the elements with each of your stereotypes are for.'),
  silence: names.optional().describe('Codes of warnings not to show, or one case of a code: not-carried/ordered.'),
  include: names.optional().describe('Files and folders that models may refer to, beside their own folder.'),
  templateEncoding: z.string().optional().describe('The code page of templates that are not UTF-8 or UTF-16.'),
  extensions: names.optional().describe('Modules whose default export adds readers, macros, generators or stages.'),
});

export const templateFileSchemas = {
  manifest: z.strictObject({
    namespace: z.string().optional(),
    aliases: names.optional(),
    description: z.string().optional(),
    extends: z.string().optional(),
    abstract: z.boolean().optional(),
    yieldsName: z.boolean().optional(),
    interprets: z.boolean().optional(),
    follows: z
      .strictObject({
        transformation: z.string(),
        needs: z.record(z.string(), z.string()).optional(),
        takes: names.optional(),
        optional: z.boolean().optional(),
      })
      .optional(),
    tablesThrough: z.string().optional(),
    writes: z.literal('files').optional(),
    escapes: z.enum(Object.keys(escapes)).optional(),
    syntax: z.string().optional(),
    language: z
      .strictObject({
        name: z.string().optional(),
        reserved: z.string().optional(),
        reservedForTypes: z.string().optional(),
        ignoresCase: z.boolean().optional(),
        ascii: z.boolean().optional(),
        flat: z.boolean().optional(),
        capitalizes: z.enum(['types', 'all']).optional(),
        types: z.record(z.string(), z.enum(valueKinds)).optional(),
        anything: z.string().optional(),
        list: z.string().optional(),
        set: z.string().optional(),
        namespace: z.string().optional(),
        has: z.array(z.enum(['overloads', 'generic methods'])).optional(),
        objectMethods: z.string().optional(),
        extension: fileExtension.optional(),
        implementationExtension: fileExtension.optional(),
      })
      .optional(),
    nearSighted: z.boolean().optional(),
    expects: z.string().optional(),
    options: z
      .record(
        z.string(),
        z.strictObject({
          default: z.string().optional(),
          byEdition: z.record(z.string(), z.string()).optional(),
          byConventions: z.record(z.string(), z.string()).optional(),
          values: names.optional(),
          projectOption: z.string().optional(),
          inferred: z.boolean().optional(),
          description: z.string().optional(),
        }),
      )
      .optional(),
  }),
  typeTable: z.strictObject({
    name: z.string(),
    aliases: names.optional(),
    database: z.boolean().optional(),
    fallback: z.string().optional(),
    subtypes: z.record(z.string(), names).optional(),
    primitives: names.optional(),
    containers: z.partialRecord(z.enum(['array', 'list', 'set', 'bag', 'map', 'optional']), names).optional(),
    stereotypes: z.partialRecord(z.enum(purposes), names).optional(),
    baseTypeTags: names.optional(),
    synonyms: z.record(z.string(), names).optional(),
    types: z.record(z.string(), z.string()),
    ownTypes: z.record(z.string(), z.string()).optional(),
  }),
};

export function configJsonSchema(): object {
  return z.toJSONSchema(configSchema, { io: 'input', target: 'draft-7' });
}
