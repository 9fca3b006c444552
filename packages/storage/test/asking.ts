import { builtInReaders } from '@mdakit/model-io';
import { valueOf } from '@mdakit/model/testing';
import { postgresql } from '@mdakit/sql';
import { builtInTemplates, stagesOf } from '@mdakit/stages';

/** PlantUML, with a semicolon for each line break. */
export const diagram = (text) => `@startuml\n${text.replaceAll(/ *; */g, '\n')}\n@enduml\n`;

/** A template writes intermediary text. */
const unescaped = (text) => text.replaceAll('\\"', '"');

/**
 * Gives a function that expands a text for each element of a model or diagram, as a template of a transformation with
 * this manifest. It answers with the texts that are not empty, by the elements' names.
 */
export function askerOf(manifest, ...targets) {
  const builtIn = { ...builtInTemplates(), readers: builtInReaders, dialects: [postgresql] };
  return async (source, question, options = {}) => {
    const text = `{{#each elements}}§{{name}}§${question}{{/each}}`;
    const probe = {
      name: 'probe',
      ...manifest,
      templates: [{ name: 'File', language: 'hbs', file: 'File.hbs', text }],
    };
    const stages = stagesOf([builtIn, ...targets, { transformations: [probe] }], {});
    const read = async () => valueOf(await stages.read({ name: 'model', bytes: Buffer.from(diagram(source)) }));
    const expanded = valueOf(await stages.expand('probe', options)(typeof source === 'string' ? await read() : source));
    const answers = [...expanded.text.matchAll(/§(.*?)§([^§]*)/g)].map(([, name, answer]) => [
      name,
      unescaped(answer).trim(),
    ]);
    return Object.fromEntries(answers.filter(([, answer]) => answer !== ''));
  };
}

/** A text that names those of some fields which hold. */
export const flags = (...fields) => fields.map((field) => `{{#if ${field}}}${field} {{/if}}`).join('');

/** A text that lists the names in a field, or of those items for which a condition holds. */
export const names = (list, condition = 'name') => `{{#each ${list}}}{{#if ${condition}}}{{name}} {{/if}}{{/each}}`;
