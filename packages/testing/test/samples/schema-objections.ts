import { validateXML } from 'xmllint-wasm';

/** What libxml2 says against each document: nothing when it is valid. Throws when the schemas among the texts do not compile. */
export async function schemaObjections(texts, ...documents) {
  const files = Object.entries(texts).flatMap(([fileName, contents]) =>
    fileName.endsWith('.xsd') ? { fileName, contents } : [],
  );
  const imports = new Map(
    files.toReversed().map((file) => [/ targetNamespace="(.*?)"/.exec(file.contents)?.[1], file.fileName]),
  );
  const schema = `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:all">${[...imports]
    .map(
      ([namespace, path]) =>
        `<import ${namespace ? `namespace="${namespace}"` : ''} schemaLocation="${encodeURI(path)}"/>`,
    )
    .join('')}<element name="all"/></schema>`;
  const xml = [...documents, '<all xmlns="urn:all"/>'].map((contents, at) => ({
    fileName: `document${at}.xml`,
    contents,
  }));
  const { rawOutput } = await validateXML({ xml, schema, preload: files, disableFileNameValidation: true });
  const lines = rawOutput.split('\n');
  if (
    files.length === 0 ||
    /parser (error|warning)|failed to load/i.test(rawOutput) ||
    !lines.includes(`${xml.at(-1).fileName} validates`)
  )
    throw new Error(`The ${files.length} schemas do not compile:\n${rawOutput}`);
  return documents.map((_, at) => lines.filter((line) => line.startsWith(`document${at}.xml:`)).join('\n'));
}
