import { join } from 'node:path';
import Ajv from '@redocly/ajv/dist/2020';
import addFormats from 'ajv-formats';
import { parse } from 'yaml';
import { execute } from './programs';
import { repository } from './project';

export const documentOf = (project) => parse(project.read('openapi.yaml'));

/** What the linter finds in the documents of some projects. */
export function lintFaults(...projects) {
  const paths = projects.map((project) => project.path(project.find('openapi.yaml')));
  return JSON.parse(execute(process.execPath, [join(repository, 'e2e/openapi-checker/lint.mjs'), ...paths]));
}

/** A validator that ignores discriminators needs a base as a choice of its classes, and each class with all its members. */
function flattened(schemas) {
  const whole = ({ allOf, discriminator, ...own }) => {
    if (!allOf?.[0].$ref) return own;
    const [base, added] = [whole(schemas[allOf[0].$ref.split('/').at(-1)]), allOf[1]];
    const required = [...new Set([base, added].flatMap((one) => one.required ?? []))];
    return { type: 'object', required, properties: { ...base.properties, ...added.properties } };
  };
  const named = (name, $ref) => {
    const { properties, ...rest } = whole(schemas[$ref.split('/').at(-1)]);
    return { ...rest, properties: { ...properties, $type: { const: name } } };
  };
  const flat = (schema) =>
    schema.discriminator && !schema.oneOf
      ? { oneOf: Object.entries(schema.discriminator.mapping).map((entry) => named(...entry)) }
      : schema.allOf?.[0].$ref
        ? whole(schema)
        : schema;
  return Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, flat(schema)]));
}

/** Gives what is wrong with a value, by the name of its schema. A property that no schema names counts as wrong too. */
export function validatorOf(document) {
  const closed = JSON.parse(JSON.stringify({ schemas: flattened(document.components.schemas) }), (key, value) =>
    value?.type === 'object' && key !== 'properties' ? { additionalProperties: false, ...value } : value,
  );
  const formats = Object.fromEntries(['int16', 'decimal', 'time-local', 'date-time-local'].map((name) => [name, true]));
  const ajv = addFormats(new Ajv({ strict: false, allErrors: true, ownProperties: true, formats }));
  ajv.addSchema({ components: closed }, 'api');
  return (name, value) => {
    const validate = ajv.getSchema(`api#/components/schemas/${name}`);
    return validate(value)
      ? []
      : validate.errors.map(({ instancePath, message }) => `${name}${instancePath} ${message}`);
  };
}
