import { unlessThrown } from '@mdakit/model';
import { isCodeFile, type TemplateSource } from '@mdakit/template-engine';

export type TemplateName = Omit<TemplateSource, 'text' | 'file'>;

function decoded(part: string): string {
  return unlessThrown(() => decodeURIComponent(part)) ?? part;
}

/** Reads `Attribute.hbs`, `Class.CS=table.ctf`, `Attribute.CS=table.FS=secret.hbs` or `code/Rows.cs`. */
export function parseTemplateFileName(fileName: string): TemplateName | undefined {
  if (isCodeFile({ name: fileName })) return { name: fileName, language: 'hbs' };
  const [, name, ofClass, ofFeature, language] =
    /^([^.]+)(?:\.CS=([^.]+))?(?:\.FS=([^.]+))?\.(hbs|ctf)$/i.exec(fileName) ?? [];
  if (name === undefined) return undefined;
  return {
    name: decoded(name),
    language: language?.toLowerCase() === 'ctf' ? 'ctf' : 'hbs',
    ...(ofClass !== undefined && { classStereotype: decoded(ofClass) }),
    ...(ofFeature !== undefined && { featureStereotype: decoded(ofFeature) }),
  };
}

/** Percent-encodes what a file system, or the reading of the name, would take amiss. */
function encoded(part: string): string {
  return part.replace(/[^\p{L}\p{N}_ #+-]|^ | $/gu, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

/** `Class` or `Class.CS=table`: the file's name without its extension, which only a code file keeps. */
export function templateLabel({ name, classStereotype, featureStereotype }: Omit<TemplateName, 'language'>): string {
  if (isCodeFile({ name })) return name;
  const ofClass = classStereotype ? `.CS=${encoded(classStereotype)}` : '';
  return `${encoded(name)}${ofClass}${featureStereotype ? `.FS=${encoded(featureStereotype)}` : ''}`;
}
