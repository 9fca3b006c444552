import { resolve } from 'node:path';
import { append, fail, foldName, getOrAdd, type Result } from '@mdakit/model';
import type { Row } from '@mdakit/model-io';
import type { Outcome, Project } from '@mdakit/pipeline';
import { readIfPresent, readRequired } from '@mdakit/project';
import { layersNamed, projectTemplates, templateLabel, typesFolder } from '@mdakit/stages';
import { variantKey } from '@mdakit/template-engine';
import { changing, setAside, writeManifest, type Change } from './changing';
import { byProduct, importDatatypes, isDatabase } from './import-datatypes';
import { nothingToImport, notInFile, onlyDatatypes, rowsPassedOver } from './messages';
import { readStoredRows, templateOf, transformationOf, type StoredTemplate } from './reference-data';
import { TemplateLayers } from './template-layers';

export interface ImportRequest {
  /** Reference data, an MDG technology, or a `.qea` or `.eap`; absolute or relative to the working directory. */
  readonly file: string;
  /** Only these transformations, and these products' datatypes. By default, all. */
  readonly names?: readonly string[];
  readonly encoding?: string;
}

export interface ImportOutcome extends Outcome {
  /** By the names that run them. */
  readonly transformations: readonly { readonly name: string; readonly templates: number }[];
  /** The languages and products whose type tables gained rows. */
  readonly datatypes: readonly string[];
}

function whatIs(type: string): string {
  if (/_Code_Template$/i.test(type)) return 'these templates generate code, and are not a transformation';
  if (/_DDL_Template$/i.test(type)) return 'these templates generate SQL, and are not a transformation';
  return 'it is not a transformation';
}

/** The templates by transformation, and the number of the other rows by type. */
function sorted(rows: readonly Row[] = []): { sets: Map<string, StoredTemplate[]>; others: Map<string, number> } {
  const [sets, others] = [new Map<string, StoredTemplate[]>(), new Map<string, number>()];
  const spellings = new Map<string, string>();
  for (const row of rows) {
    const [type, template] = [row['templatetype'] ?? '(no type)', templateOf(row)];
    const name = transformationOf(type);
    if (name === undefined || template.name === '') others.set(type, (others.get(type) ?? 0) + 1);
    else {
      const spelling = getOrAdd(spellings, foldName(name), () => name);
      append(sets, spelling, template);
    }
  }
  return { sets, others };
}

/** Starts a transformation in a folder whose name every file system and `-t` accept. */
function create(namespace: string, { registry, files }: Change, taken: Set<string>): string {
  const stem =
    namespace
      .replace(/[^\p{L}\p{N}_ #+-]+/gu, '-')
      .slice(0, 80)
      .replace(/^[- ]+|[- ]+$/g, '') || 'imported';
  const isTaken = (name: string): boolean => taken.has(foldName(name)) || layersNamed(registry, name).length > 0;
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}-${number}`;
  taken.add(foldName(name));
  writeManifest(files, name, { namespace });
  return name;
}

function importSet(
  namespace: string,
  templates: readonly StoredTemplate[],
  change: Change,
  taken: Set<string>,
): ImportOutcome['transformations'][number] {
  const layers = layersNamed(change.registry, namespace).length > 0 && new TemplateLayers(change.registry, namespace);
  const name = layers ? layers.name : create(namespace, change, taken);
  const folder = layers ? layers.folder : `${projectTemplates}/${name}`;
  const latest = new Map(templates.map((template) => [variantKey(template), template]));
  for (const [key, template] of latest) {
    const own = layers ? layers.own.get(key) : undefined;
    if (own?.language === 'ctf' && own.text === template.text) continue;
    if (own) setAside(own.file, change);
    change.files.write(own?.language === 'ctf' ? own.file : `${folder}/${templateLabel(template)}.ctf`, template.text);
  }
  return { name, templates: latest.size };
}

/** A set that has the name of a built-in is laid over it. Of a template that is replaced a copy is kept. */
export function importTemplates(project: Project, request: ImportRequest): Promise<Result<ImportOutcome>> {
  return changing(project, async (change) => {
    const { file, encoding, names = [] } = request;
    const bytes = readRequired(resolve(file), file);
    const open = (beside: string): Uint8Array | undefined => readIfPresent(resolve(file, '..', beside));
    const tables = await readStoredRows({ name: file, bytes }, { encoding, open }, change.report);
    const { sets, others } = sorted(tables.get('t_template'));
    const products = byProduct(tables.get('t_datatypes'));

    const wanted = new Set(names.map((name) => foldName(transformationOf(name) ?? name)));
    const offered = new Set([...sets.keys(), ...products.keys()].map(foldName));
    const missing = names.find((name) => !offered.has(foldName(transformationOf(name) ?? name)));
    if (missing !== undefined) fail(notInFile({ name: missing, known: [...sets.keys()] }, { file }));
    const isWanted = (name: string): boolean => wanted.size === 0 || wanted.has(foldName(name));
    const chosen = [...sets].filter(([name]) => isWanted(name));
    const texts = chosen.flatMap(([, templates]) => templates.map(({ text }) => text.toLowerCase())).join('\n');
    const isUsed = (product: string, rows: readonly Row[]): boolean =>
      texts.includes(`"${product.toLowerCase()}"`) || (isDatabase(rows) && texts.includes('genoptdefaultdatabase'));

    const taken = new Set([typesFolder]);
    const transformations = chosen.map(([name, templates]) => importSet(name, templates, change, taken));
    const datatypes = [...products]
      .filter(
        ([product, rows]) => (isWanted(product) || isUsed(product, rows)) && importDatatypes(product, rows, change),
      )
      .map(([product]) => product);
    if (transformations.length + datatypes.length === 0) fail(nothingToImport({ holds: [...others.keys()] }, { file }));
    if (sets.size + names.length === 0) change.report(onlyDatatypes(undefined, { file }));
    for (const [type, rows] of others) change.report(rowsPassedOver({ type, rows, what: whatIs(type) }, { file }));
    return { transformations, datatypes };
  });
}
