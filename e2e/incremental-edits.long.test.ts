/** Random models, options and edits: a run with the cache gives, byte for byte, what a run without it does. */
import { modelOf } from '@mdakit/model/testing';
import { randomModels } from '@mdakit/testing/samples/random-data-models';
import fc from 'fast-check';
import { diceOf } from './support/dice';
import { packageOf, randomSketch } from './support/entity-models';
import { edited, editTable, featureEdits, structuralEdits } from './support/random-edits';
import { randomObjectModel } from './support/random-object-models';
import { runnableTransformations, withRandomOptions } from './support/random-steps';
import { twins } from '@mdakit/pipeline/twins';

/** They look at siblings, at the far side of associations, at types by name, and write to the results of others. */
const farSighted = {
  'ddl/Class__Discriminator.hbs':
    '{{#each package.elements}}Tag { name="{{name}}" value="{{attributes.length}}" }\n{{/each}}',
  'java/Class__Mapping.hbs': [
    '{{#each links}}{{#each element.links}}{{#each element.attributes}}',
    'Tag { name="{{LEGAL_NAME "Java"}}" value="{{typeElement.attributes.length}} {{typeElement.package.name}}" }',
    '{{/each}}{{/each}}{{/each}}',
    '{{#if (eq attributes.length 2)}}{{WARN "It has two attributes."}}{{unheardOf}}{{/if}}',
  ].join('\n'),
  'java/Class__Companions.hbs':
    '{{#each links}}{{#if element.isClass}}Class { {{TRANSFORM_REFERENCE "Seen" element.guid}} name="{{element.name}}Seen" notes="{{../notes}}" }\n{{/if}}{{/each}}',
  'own/Class.ctf':
    'Class\n{\n%TRANSFORM_REFERENCE("Class")%\nname=%qt%%className%%qt%\nnotes=%qt%%classNotes%%qt%\n%list="Attribute" @separator="\\n"%\n}\n%list="Connector" @separator="\\n"%',
};

/** It calls a macro of `extensions` for some classes. */
const extended = {
  'ddl/Class__Discriminator.hbs': '{{#if (eq attributes.length 2)}}Tag { name="roots" value="{{ROOTS}}" }{{/if}}',
};
const extensions = [
  { macros: { ROOTS: { run: (_args, _scope, { index }) => String(index.model.root.packages.length) } } },
];

/** MDA_EDITS asks for more pairs of edits, and MDA_SEED for others. */
const count = Number(process.env.MDA_EDITS ?? 2);
const seed = Number(process.env.MDA_SEED ?? 7);

const entities = (number) => modelOf(packageOf(randomSketch(number, { isForJpa: true, embeds: true })));
const tables = (number) => randomModels(number, 1);
const objects = (number) => randomObjectModel(number, 1);

const pipelines = [
  [['java', 'csharp', 'typescript'], entities],
  [['ddl', 'jpa', 'efcore', 'openapi'], entities],
  [['ddl', 'xsd'], tables],
  [['ddl:data-model-to-erd:erd-to-data-model'], tables],
  [['ddl:data-model-to-classes'], tables],
  [['java:junit', 'copy', 'wsdl'], objects],
  [['csharp:nunit', 'ejb-entity', 'ejb-session'], objects],
  [['ddl'], tables, farSighted],
  [['java', 'own'], objects, farSighted],
  [['cpp', 'php', 'vbnet', 'python'], objects],
  [['ddl', 'docs'], tables],
  [['ddl', 'jpa', 'efcore', 'openapi'], tables],
  [['ddl', 'efcore'], entities, extended],
];

test('every transformation is drawn', () => {
  const drawn = pipelines.flatMap(([chains]) => chains.flatMap((chain) => chain.split(':')));
  expect(drawn).toEqual(expect.arrayContaining(runnableTransformations));
});

const cases = ['classic', 'modern']
  .flatMap((conventions) => pipelines.map(([chains, draw, templates]) => ({ chains, conventions, draw, templates })))
  .map((one, at) => ({ ...one, number: seed * 100 + at }));

let mergedInPart = 0;

test.each(cases)(
  'after each of a series of random edits, with $chains under $conventions',
  async ({ chains, conventions, draw, templates, number }) => {
    const dice = diceOf(number);
    const config = { conventions, ...(conventions === 'modern' && number % 2 === 1 && { edition: 2 }) };
    let source = draw(number);
    const steps = chains.map((chain) => withRandomOptions(chain, dice));
    const { both, save } = await twins(source, steps, {
      templates,
      config,
      ...(templates === extended && { extensions }),
    });
    const numbers = fc.noBias(fc.nat());
    const series = fc.sample(fc.tuple(numbers, numbers, numbers), { seed: number, numRuns: 2 * count });
    let accepted = 0;
    for (const [at, choice] of series.entries()) {
      const next = edited(source, at % 2 ? structuralEdits : featureEdits, choice);
      // After a hand edit all is merged, as after most structural edits.
      if (at % 2) both((project) => editTable(project, choice.toReversed()));
      const isPartial = await save(next);
      // An edit that makes the model unsound is refused by both, and taken back.
      if (isPartial === undefined) continue;
      source = next;
      accepted++;
      mergedInPart += Number(isPartial);
    }
    expect(accepted).toBeGreaterThan(0);
  },
  1_800_000,
);

test('the cache was used', () => expect(mergedInPart).toBeGreaterThan(cases.length / 4));
