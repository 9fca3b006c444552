/**
 * GUIDs are most of the records in .mda/. A packed one is a tab and its 16 bytes in base64, in place of the whole JSON
 * string. Printed JSON has no tab of its own, so no other text can be taken for one.
 */
const quotedGuid = /(?<!\\)"\{([\dA-F]{8})-([\dA-F]{4})-([\dA-F]{4})-([\dA-F]{4})-([\dA-F]{12})\}"/g;
const packedGuid = /\t[\w-]{22}/g;
const bytes = Buffer.alloc(16);

export function packGuids(json: string): string {
  return json.replace(quotedGuid, (_, a: string, b: string, c: string, d: string, e: string) => {
    bytes.write(a + b + c + d + e, 'hex');
    return `\t${bytes.toString('base64url')}`;
  });
}

export function unpackGuids(line: string): string {
  return line.replace(packedGuid, (packed) => {
    bytes.write(packed.slice(1), 'base64url');
    const hex = bytes.toString('hex').toUpperCase();
    return `"{${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}}"`;
  });
}
