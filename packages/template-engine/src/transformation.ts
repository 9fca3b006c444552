import { foldName } from '@mdakit/model';
import type { Escape } from './files/escapes';
import type { FileLanguage } from './files/file-language';

/** One template of a transformation. With a stereotype it is a variant, which runs instead of the plain one. */
export interface TemplateSource {
  /** `Class`, `Attribute__Accessors`, or `code/Rows.cs` for plain text. Case and spaces do not count. */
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
  /** Its templates print files in place of intermediary text. */
  readonly writes?: 'files' | undefined;
  /** What `{{x}}` escapes for in those files. By default nothing. */
  readonly escapes?: Escape | undefined;
  /** The syntax by which hand edits in them are merged. By default they are merged by line. */
  readonly syntax?: string | undefined;
  readonly language?: FileLanguage | undefined;
  /** Of two with the same name and stereotypes the later one runs. */
  readonly templates: readonly TemplateSource[];
}

/** Templates are called without the spaces in their stored names, in any letter case. */
export function templateKey(name: string): string {
  return name.replaceAll(' ', '').toLowerCase();
}

/** @internal A file in a transformation's folder `code`, whose text is written as it is. */
export const isCodeFile = ({ name }: Pick<TemplateSource, 'name'>): boolean =>
  /^code\/[\p{L}\w][\p{L}\w.-]*$/u.test(name);

/** What makes a template replace another. */
export function variantKey(template: Omit<TemplateSource, 'language' | 'text' | 'file'>): string {
  const { name, classStereotype = '', featureStereotype = '' } = template;
  return [templateKey(name), foldName(classStereotype), foldName(featureStereotype)].join('\0');
}
