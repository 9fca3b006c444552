import { defineMessage, type Diagnostic, type Place } from '@mdakit/model';
import { closest, distance } from 'fastest-levenshtein';

interface Unknown {
  readonly name: string;
  readonly known: readonly string[];
}

/** Empty when no known name is near. */
export function suggestion({ name, known }: Unknown): string {
  if (known.length === 0) return '';
  const folded = known.map((candidate) => candidate.toLowerCase());
  const nearest = closest(name.toLowerCase(), folded);
  const isNear = distance(name.toLowerCase(), nearest) <= Math.max(2, name.length / 3);
  return isNear ? ` Did you mean "${known[folded.indexOf(nearest)]}"?` : '';
}

export const templateSyntax = defineMessage<{ cause: string }>(
  'error',
  'template-syntax',
  ({ cause }) => `The template cannot be read: ${cause}`,
);

export const unclosedIf = defineMessage<{ file: string; line: number }>(
  'warning',
  'template-unclosed-if',
  ({ file, line }) => `The if in line ${line} of ${file} has no endIf, so it lasts to the end of the template.`,
);

export const unknownTemplate = defineMessage<Unknown>(
  'error',
  'unknown-template',
  (facts) => `There is no template "${facts.name}".${suggestion(facts)}`,
);

export const misspelledTemplate = defineMessage<{ name: string; meant: string }>(
  'warning',
  'template-not-called',
  ({ name, meant }) => `No template calls "${name}". Did you mean to replace "${meant}"?`,
);

export const unknownMacro = defineMessage<Unknown>(
  'error',
  'unknown-macro',
  (facts) => `There is no helper or macro "${facts.name}".${suggestion(facts)}`,
);

export const unknownAddIn = defineMessage<Unknown>(
  'error',
  'unknown-add-in',
  (facts) => `No extension has registered the add-in function "${facts.name}".${suggestion(facts)}`,
  'Add a macro of that name to a module that is listed under "extensions" in mda.config.yaml.',
);

export const macroFailed = defineMessage<{ name: string; cause: string }>(
  'error',
  'macro-failed',
  ({ name, cause }) => `The macro "${name}" of an extension failed: ${cause}`,
);

export const unknownField = defineMessage<Unknown>(
  'warning',
  'unknown-field',
  (facts) => `There is no field "${facts.name}", so it is empty.${suggestion(facts)}`,
);

export const undeclaredParameter = defineMessage<Unknown & { template: string }>(
  'warning',
  'undeclared-parameter',
  (facts) => `${facts.template} reads @${facts.name}, which it does not declare.${suggestion(facts)}`,
  'Correct the name, or add it to an @param line of the comment at the head of the template.',
);

export const unknownParameter = defineMessage<Unknown & { template: string }>(
  'warning',
  'unknown-parameter',
  (facts) => `${facts.template} passes "${facts.name}", which no template takes.${suggestion(facts)}`,
);

export const notListable = defineMessage<{ name: string }>(
  'error',
  'template-not-listable',
  ({ name }) => `"${name}" cannot be listed, since its name does not say what it runs on.`,
  'Name a custom template <Kind>__<Name>, such as Attribute__Accessors.',
);

export const templateFailed = defineMessage<{ cause: string }>(
  'error',
  'template-failed',
  ({ cause }) => `The template failed: ${cause}`,
);

export const runaway = defineMessage<{ what: string; chain: readonly string[] }>(
  'error',
  'template-runaway',
  ({ what, chain }) => `${what} The calls were: ${chain.join(' > ')}.`,
);

export const templateWarning = defineMessage<{ text: string }>('warning', 'template-warning', ({ text }) => text);

const mapIt = 'Say what it is under "types" in mda.config.yaml.';

export const typeNotKnown = defineMessage<{ type: string }>(
  'warning',
  'unknown-type',
  ({ type }) => `The type "${type}" is not known. It becomes any object in code, and text in a database or schema.`,
  mapIt,
);

export const missingType = defineMessage(
  'warning',
  'unknown-type',
  () => 'A missing type becomes any object in code, and text in a database or schema.',
  'Give it a type in the model.',
);

export const valueWithoutBase = defineMessage<{ type: string }>(
  'info',
  'type-taken-as-text',
  ({ type }) => `The model does not say what kind of value "${type}" is. It becomes text.`,
  mapIt,
);

/** With the line that maps the type. `AN20` and `AN50` get the same one. */
function withSetting(diagnostic: Diagnostic, type: string): Diagnostic {
  const stem = /^(\p{L}[\p{L}_]*)\d+$/u.exec(type)?.[1];
  const name = /^\p{L}[\p{L}\d_ .]*$/u.test(type) && !/^(null|true|false)$/i.test(type) ? type : JSON.stringify(type);
  const line = stem && /^(AN|.*(CHAR|STRING|TEXT)_?)$/i.test(stem) ? `${stem}#: string($1)` : `${name}: string`;
  const remedy = `${diagnostic.remedy} For text:\ntypes:\n  ${line}`;
  return { ...diagnostic, remedy, topic: type, setting: { key: 'types', line } };
}

export const unknownType = (type: string, place: Place): Diagnostic => withSetting(typeNotKnown({ type }, place), type);
export const takenAsText = (type: string, place: Place): Diagnostic =>
  withSetting(valueWithoutBase({ type }, place), type);

export const nameClash = defineMessage<{ name: string; renamed: string; target: string }>(
  'warning',
  'name-clash',
  ({ name, renamed, target }) => `"${name}" is named "${renamed}" in ${target}, where its own name is taken.`,
);

export const withoutValue = defineMessage<{ name: string }>(
  'warning',
  'macro-without-value',
  ({ name }) => `The macro ${name} has no value here, and gives nothing.`,
);

export const badFilePath = defineMessage<{ path: string; cause: string }>(
  'error',
  'bad-file-path',
  ({ path, cause }) => `The template cannot write the file "${path}": ${cause}.`,
  'Make a path of legal names, as LEGAL_NAME gives them, with / between them.',
);

export const filePathTaken = defineMessage<{ path: string; other: Place }>(
  'error',
  'file-path-taken',
  ({ path, other: { file, line, element } }) =>
    `The file "${path}" has been written already${file ? `, by ${file}:${line}` : ''}, for ${element}.`,
  'Make a path of distinct names, as LEGAL_NAME gives them, and put the package into it.',
);

export const textOutsideFiles = defineMessage<{ text: string }>(
  'warning',
  'text-outside-files',
  ({ text }) => `The templates write text outside any file, which is left out: ${text}`,
  'Put it between {{#file path}} and {{/file}}.',
);
