import { join } from 'node:path';
import { fail, unwrap, type Report, type Result } from '@mdakit/model';
import { decodeText } from '@mdakit/model-io';
import type { Outcome, Project } from '@mdakit/pipeline';
import { readIfPresent } from '@mdakit/project';
import { builtInTemplatesFolder, layersNamed, templateLabel, typesFolder } from '@mdakit/stages';
import { isCodeFile, variantKey, type TemplateSource } from '@mdakit/template-engine';
import { changing, setAside, writeManifest } from './changing';
import {
  alreadyOverridden,
  badName,
  changedSinceRead,
  notOverridden,
  notTranslated,
  transformationExists,
} from './messages';
import { spelled, spellingOf, type Spelling } from './spelling';
import { TemplateLayers, type TemplateAddress, type Variant } from './template-layers';

type Language = TemplateSource['language'];

export interface NewTransformationRequest {
  readonly name: string;
  /** The transformation whose templates it starts with; by default `copy`. */
  readonly from?: string;
}

export interface OverrideRequest extends TemplateAddress {
  /** By default that of the template that it replaces. */
  readonly language?: Language;
}

/** Without a template's name, all of the transformation's. */
export type ResetRequest = Pick<TemplateAddress, 'transformation'> & Partial<TemplateAddress>;

export interface SaveRequest extends OverrideRequest {
  readonly text: string;
  /** The text that the caller last saw, whichever layer it came from; nothing for a template that did not exist. */
  readonly seen: string | undefined;
  /** For a file that has been deleted since: as it was written then. */
  readonly spelling?: Spelling | undefined;
}

export function newTransformation(
  project: Project,
  { name, from = 'copy' }: NewTransformationRequest,
): Promise<Result<Outcome>> {
  return changing(project, ({ registry, files }) => {
    if (!/^[\p{L}\p{N}]([\p{L}\p{N}_ #+-]{0,78}[\p{L}\p{N}#+])?$/u.test(name))
      fail(badName({ name, rule: 'the name of a transformation has letters, digits, spaces, _ and -' }));
    if (name.toLowerCase() === typesFolder) fail(badName({ name, rule: 'that folder holds the type tables' }));
    const [existing] = layersNamed(registry, name);
    if (existing) fail(transformationExists({ name: existing.name }));
    writeManifest(files, name, { namespace: name, description: '', extends: new TemplateLayers(registry, from).name });
    return {};
  });
}

function checkName({ name }: Variant): void {
  if (!isCodeFile({ name }) && !/^[\p{L}_][\p{L}\p{N}_ ]{0,99}$/u.test(name))
    fail(badName({ name, rule: 'the name of a template has letters, digits and _' }));
}

/** The default set is also shipped in CTF, for those who would rather start from that. */
function startingText(model: TemplateSource | undefined, language: Language, report: Report): string {
  if (!model || model.language === language) return model?.text ?? '';
  const defaults = join(builtInTemplatesFolder(), 'copy');
  const path = language === 'ctf' ? `ctf/${model.name}.ctf` : `${model.name}.hbs`;
  const text = readIfPresent(join(defaults, path))?.toString();
  if (!model.file.startsWith('mdakit/templates/copy/') || (text === undefined && model.name.includes('__')))
    report(notTranslated({ label: model.file, start: text === undefined ? 'empty' : 'as the one of the default set' }));
  return text ?? '';
}

/** Copies a template into the project. A new stereotype variant starts as the plain one, a new custom one empty. */
export function overrideTemplate(project: Project, request: OverrideRequest): Promise<Result<Outcome>> {
  return changing(project, ({ registry, files, report }) => {
    const layers = new TemplateLayers(registry, request.transformation);
    const wanted = layers.variantAt(request);
    const own = layers.own.get(variantKey(wanted));
    if (own) fail(alreadyOverridden(undefined, { file: own.file }));
    const model = layers.effective.get(variantKey(wanted)) ?? layers.effective.get(variantKey({ name: wanted.name }));
    if (!model && !wanted.name.includes('__')) layers.lacks(wanted);
    checkName(wanted);
    const language = wanted.language ?? model?.language ?? 'hbs';
    const path = layers.pathOf({ ...wanted, name: model?.name ?? wanted.name }, language);
    files.write(path, startingText(model, language, report));
    return {};
  });
}

/** Removes the project's templates, so that the inherited ones run again. Of an edited one a copy is kept. */
export function resetTemplates(project: Project, request: ResetRequest): Promise<Result<Outcome>> {
  return changing(project, (change) => {
    const layers = new TemplateLayers(change.registry, request.transformation);
    const { name, classStereotype, featureStereotype } = request;
    const wanted = name === undefined ? undefined : layers.variantAt({ name, classStereotype, featureStereotype });
    if (!wanted && (classStereotype || featureStereotype))
      fail(badName({ name: classStereotype || (featureStereotype ?? ''), rule: 'a stereotype needs a template' }));
    if (wanted && !layers.effective.has(variantKey(wanted))) layers.lacks(wanted);
    const removed = [...layers.own].filter(([key]) => !wanted || key === variantKey(wanted));
    if (removed.length === 0) change.report(notOverridden({ what: wanted ? templateLabel(wanted) : layers.name }));
    for (const [key, template] of removed) {
      const original = layers.inherited.get(key) ?? layers.inherited.get(variantKey({ name: template.name }));
      if (template.text === startingText(original, template.language, () => undefined))
        change.files.remove(template.file);
      else setAside(template.file, change);
    }
    return {};
  });
}

/** Saves a template into the project, unless someone has changed it since the caller read it. */
export function saveTemplate(project: Project, request: SaveRequest): Promise<Result<Outcome>> {
  return changing(project, ({ registry, files, report }) => {
    const layers = new TemplateLayers(registry, request.transformation);
    const wanted = layers.variantAt(request);
    const [own, effective] = [layers.own.get(variantKey(wanted)), layers.effective.get(variantKey(wanted))];
    if (!effective) checkName(wanted);
    // Reading through `files` makes the commit fail if the file changes even after this.
    const bytes = own && files.read(own.file);
    const current = bytes
      ? unwrap(decodeText({ name: own.file, bytes }, project.config.templateEncoding), report)
      : effective?.text;
    if (current !== request.seen?.replace(/\r\n?/g, '\n')) fail(changedSinceRead(undefined, { file: effective?.file }));
    const language = wanted.language ?? effective?.language ?? 'hbs';
    if (own && own.language !== language) files.remove(own.file);
    const path = own?.language === language ? own.file : layers.pathOf(effective ?? wanted, language);
    const spelling = bytes ? spellingOf(bytes) : request.spelling;
    if (path !== own?.file || request.text !== current) files.write(path, spelled(request.text, spelling));
    return {};
  });
}
