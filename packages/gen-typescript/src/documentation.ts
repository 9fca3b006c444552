import { wrapped } from '@mdakit/codegen';

/** Keeps a model's text from ending the comment or becoming one of its tags. */
function escapedText(notes: string | undefined): string {
  return wrapped(notes)
    .join('\n')
    .replaceAll('*/', '*\\/')
    .replace(/(?<=^|[\s{])@/g, '\\@')
    .replace(/^(\s*)([*/])/gm, '$1\\$2');
}

export function docsOf(
  notes: string | undefined,
  parameters: readonly { name: string; notes?: string | undefined }[] = [],
): string[] {
  const tags = parameters.flatMap((one) => (one.notes ? `@param ${one.name} ${escapedText(one.notes)}` : []));
  const text = [escapedText(notes), ...tags].filter(Boolean).join('\n');
  return text === '' ? [] : [text.includes('\n') ? `\n${text}` : text];
}
