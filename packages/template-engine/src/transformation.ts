import { foldName } from '@mdakit/model';

/** One template of a transformation. With a stereotype it is a variant, which runs instead of the plain one. */
export interface TemplateSource {
  /** `Class`, `Attribute__Accessors`. Case and spaces do not count. */
  readonly name: string;
  readonly language: 'hbs' | 'ctf';
  readonly text: string;
  /** How messages name it. */
  readonly file: string;
  readonly classStereotype?: string;
  readonly featureStereotype?: string;
}

export interface TemplateSet {
  /** The namespace of the cross references that it writes: `Java`, `DDL`. */
  readonly namespace: string;
  /** Its templates see the model as `interpret` restates it, rather than as it was drawn. */
  readonly interprets?: boolean;
  /** Of two with the same name and stereotypes the later one runs. */
  readonly templates: readonly TemplateSource[];
}

/** Templates are called without the spaces in their stored names, in any letter case. */
export function templateKey(name: string): string {
  return name.replaceAll(' ', '').toLowerCase();
}

/** What makes a template replace another. */
export function variantKey(template: Omit<TemplateSource, 'language' | 'text' | 'file'>): string {
  const { name, classStereotype = '', featureStereotype = '' } = template;
  return [templateKey(name), foldName(classStereotype), foldName(featureStereotype)].join('\0');
}
