import type { TemplateSource } from '@mdakit/template-engine';

export type TemplateName = Omit<TemplateSource, 'text' | 'file'>;

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** Reads `Attribute.hbs`, `Class.CS=table.ctf` or `Attribute.CS=table.FS=secret.hbs`. */
export function parseTemplateFileName(fileName: string): TemplateName | undefined {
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

/** `Class` or `Class.CS=table`: the file's name without its extension. */
export function templateLabel({ name, classStereotype, featureStereotype }: Omit<TemplateName, 'language'>): string {
  const ofClass = classStereotype ? `.CS=${encoded(classStereotype)}` : '';
  return `${encoded(name)}${ofClass}${featureStereotype ? `.FS=${encoded(featureStereotype)}` : ''}`;
}
