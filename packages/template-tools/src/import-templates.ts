import { resolve } from 'node:path';
import { append, fail, foldName, getOrAdd, type Result } from '@mdakit/model';
import type { Row } from '@mdakit/model-io';
import type { Outcome, Project } from '@mdakit/pipeline';
import { readIfPresent, readRequired } from '@mdakit/project';
import {
  codeSetOf,
  isPrintedInCode,
  layersNamed,
  projectTemplates,
  templateLabel,
  typesFolder,
  type Manifest,
  type Registry,
} from '@mdakit/stages';
import { variantKey } from '@mdakit/template-engine';
import { changing, setAside, writeManifest, type Change } from './changing';
import { codeManifest } from './code-sets';
import { byProduct, importDatatypes, isDatabase } from './import-datatypes';
import { nothingToImport, notInFile, onlyDatatypes, rowsPassedOver } from './messages';
import {
  codeOptions,
  languageOf,
  readStoredRows,
  templateOf,
  transformationOf,
  type StoredTemplate,
} from './reference-data';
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
  if (languageOf(type)) return 'these templates generate code in a language that mdakit prints without templates';
  if (/_DDL_Template$/i.test(type)) return 'these templates generate SQL, and are not a transformation';
  return 'it is not a transformation';
}

interface Sorted {
  /** By transformation. The code templates of a language are the set `<language> code`. */
  readonly sets: Map<string, StoredTemplate[]>;
  /** Of the sets of code templates. */
  readonly languages: Map<string, string>;
  /** The number of the other rows, by type. */
  readonly others: Map<string, number>;
}

function sorted(registry: Registry, rows: readonly Row[] = []): Sorted {
  const { sets, languages, others }: Sorted = { sets: new Map(), languages: new Map(), others: new Map() };
  const spellings = new Map<string, string>();
  for (const row of rows) {
    const [type, template] = [row['templatetype'] ?? '(no type)', templateOf(row)];
    const language = languageOf(type);
    const isCode = language !== undefined && !isPrintedInCode(registry, language);
    const name = isCode ? `${language} code` : transformationOf(type);
    if (name === undefined || template.name === '') others.set(type, (others.get(type) ?? 0) + 1);
    else {
      const spelling = getOrAdd(spellings, foldName(name), () => name);
      append(sets, spelling, template);
      if (isCode) languages.set(spelling, language);
    }
  }
  return { sets, languages, others };
}

/** Starts a transformation in a folder whose name every file system and `-t` accept. */
function create(namespace: string, { registry, files }: Change, taken: Set<string>, manifest?: Manifest): string {
  const stem =
    (manifest ? namespace.toLowerCase().replaceAll(' ', '-') : namespace)
      .replace(/[^\p{L}\p{N}_ #+-]+/gu, '-')
      .slice(0, 80)
      .replace(/^[- ]+|[- ]+$/g, '') || 'imported';
  const isTaken = (name: string): boolean => taken.has(foldName(name)) || layersNamed(registry, name).length > 0;
  let name = stem;
  for (let number = 2; isTaken(name); number++) name = `${stem}-${number}`;
  taken.add(foldName(name));
  writeManifest(files, name, { namespace, ...manifest });
  return name;
}

function importSet(
  namespace: string,
  templates: readonly StoredTemplate[],
  change: Change,
  start: () => string,
): ImportOutcome['transformations'][number] {
  const layers = layersNamed(change.registry, namespace).length > 0 && new TemplateLayers(change.registry, namespace);
  const name = layers ? layers.name : start();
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
    const { sets, languages, others } = sorted(change.registry, tables.get('t_template'));
    const products = byProduct(tables.get('t_datatypes'));

    const keyOf = (name: string): string => foldName(transformationOf(name) ?? languageOf(name) ?? name);
    const wanted = new Set(names.map(keyOf));
    const offered = new Set([...sets.keys(), ...languages.values(), ...products.keys()].map(foldName));
    const missing = names.find((name) => !offered.has(keyOf(name)));
    if (missing !== undefined) fail(notInFile({ name: missing, known: [...sets.keys()] }, { file }));
    const isWanted = (name: string): boolean =>
      wanted.size === 0 || [name, languages.get(name) ?? name].some((one) => wanted.has(foldName(one)));
    const chosen = [...sets].filter(([name]) => isWanted(name));
    const texts = chosen.flatMap(([, templates]) => templates.map(({ text }) => text.toLowerCase())).join('\n');
    const isUsed = (product: string, rows: readonly Row[]): boolean =>
      texts.includes(`"${product.toLowerCase()}"`) || (isDatabase(rows) && texts.includes('genoptdefaultdatabase'));

    const taken = new Set([typesFolder]);
    const transformations = chosen.map(([name, templates]) => {
      const language = languages.get(name);
      if (language === undefined) return importSet(name, templates, change, () => create(name, change, taken));
      const manifest = (): Manifest => codeManifest(language, tables.get(codeOptions) ?? [], file, change.report);
      return importSet(codeSetOf(change.registry, language) ?? name, templates, change, () =>
        create(name, change, taken, manifest()),
      );
    });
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
