/**
 * What an extension adds to one target, such as the dialects of `ddl`. Shared code names no target, so the package that
 * defines such a part adds its key to this interface, with `declare module`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface TargetParts {}
