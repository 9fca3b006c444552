/** The paths of a document, from the tags `method` and `path` of operations and the tag `in` of their parameters. */
import { memoized, NameScope } from '@mdakit/codegen';
import { asciiName, type JsonType } from '@mdakit/json-form';
import {
  fail,
  tagValue,
  type ModelIndex,
  type Operation,
  type Parameter,
  type Place,
  type Report,
} from '@mdakit/model';
import { badRoute, routeTaken } from './messages';
import type { Schema } from './plain-schemas';
import { flagsOf, objectOf, type Schemas } from './schemas';

const methods = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];
const variables = /\{([^{}/]*)\}/g;

/** As RFC 9457 has it. */
const problem = objectOf(
  Object.entries({ type: 'string', title: 'string', status: 'integer', detail: 'string' }).map(([name, type]) => ({
    name,
    schema: { type },
    isRequired: false,
  })),
);

const placeOf = (parameter: Parameter): string => tagValue(parameter, 'in') ?? 'body';
const asJson = (schema: Schema): object => ({ 'application/json': { schema } });

/** Whatever a model's name holds, it stays one step of the path. */
function encoded(path: string): string {
  const escaped = path.replace(/\{[^{}/]*\}|%[\dA-F]{2}|[^\w/.~:@!$&'()*+,;=-]/giu, (found) =>
    [...found].length > 1
      ? found
      : [...Buffer.from(found)].map((byte) => `%${byte.toString(16).padStart(2, '0').toUpperCase()}`).join(''),
  );
  return `/${escaped.split('/').filter(Boolean).join('/')}`;
}

export class Paths {
  readonly items = new Map<string, Record<string, unknown>>();
  readonly #ids = new NameScope();
  /** Two paths that differ only in the names of their variables are one to OpenAPI. */
  readonly #spellings = new Map<string, string>();
  readonly #problem = memoized((name: string) => this.schemas.shared(name, problem));

  constructor(
    private readonly index: ModelIndex,
    private readonly schemas: Schemas,
    private readonly report: Report,
  ) {}

  add(service: JsonType, operation: Operation): void {
    const place = { element: `${this.index.pathOf(service.element)}.${operation.name}` };
    const method = (tagValue(operation, 'method') ?? 'post').toLowerCase();
    if (!methods.includes(method)) fail(badRoute({ cause: `"${method}" is no method of HTTP` }, place));
    const wanted = encoded(tagValue(operation, 'path') ?? `${service.name}/${operation.name}`);
    const { parameters = [] } = operation;
    const inPath = parameters.filter((one) => placeOf(one) === 'path').map(({ name }) => name);
    const unknown = [...wanted.matchAll(variables)].find(([, name = '']) => !inPath.includes(name));
    if (unknown) fail(badRoute({ cause: `${unknown[0]} in its path is no parameter with a plain value` }, place));

    const path = this.#free(method, wanted, place);
    const [summary = operation.name, ...rest] = operation.notes?.trim().split(/\r?\n/) ?? [];
    const description = rest.join('\n').trim();
    const passed = parameters.filter((one) => !['body', 'response'].includes(placeOf(one)));
    const body = parameters.filter((one) => placeOf(one) === 'body');
    this.items.set(path, {
      ...this.items.get(path),
      [method]: {
        tags: [service.name],
        operationId: this.#ids.claim(`${service.name}_${asciiName(operation.name)}`),
        summary,
        ...(description && { description }),
        ...(passed.length > 0 && { parameters: passed.map((one) => this.#parameter(one, service)) }),
        ...(body.length > 0 && { requestBody: this.#body(body, service) }),
        responses: this.#responses(
          parameters.filter((one) => placeOf(one) === 'response'),
          service,
        ),
      },
    });
  }

  #free(method: string, wanted: string, place: Place): string {
    const patternOf = (path: string): string => path.replace(variables, '{}');
    const isTaken = (path: string): boolean =>
      (this.#spellings.get(patternOf(path)) ?? path) !== path || this.items.get(path)?.[method] !== undefined;
    let path = wanted;
    for (let number = 2; isTaken(path); number++) path = encoded(`${wanted}/${number}`);
    if (path !== wanted) this.report(routeTaken({ route: `${method.toUpperCase()} ${wanted}`, used: path }, place));
    this.#spellings.set(patternOf(path), path);
    return path;
  }

  #parameter(parameter: Parameter, service: JsonType): object {
    const { name, notes } = parameter;
    const isRequired = placeOf(parameter) === 'path' || flagsOf(parameter).includes('required');
    return {
      name,
      in: placeOf(parameter),
      ...(notes && { description: notes }),
      ...(isRequired && { required: true }),
      schema: this.schemas.ofFeature(parameter, service),
    };
  }

  /** A value that is marked `whole` is the body itself, when it is alone. */
  #content(values: readonly Parameter[], service: JsonType): { description?: string; content: object } {
    const [only, second] = values;
    if (!only || second || !flagsOf(only).includes('whole'))
      return { content: asJson(objectOf(values.map((one) => this.schemas.property(one, service)))) };
    return { ...(only.notes && { description: only.notes }), content: asJson(this.schemas.ofFeature(only, service)) };
  }

  #body(values: readonly Parameter[], service: JsonType): object {
    return { required: values.some((one) => flagsOf(one).includes('required')), ...this.#content(values, service) };
  }

  #responses(values: readonly Parameter[], service: JsonType): Map<string, object> {
    const [only, second] = values;
    const mayBeEmpty = !second && only && flagsOf(only).includes('whole') && !flagsOf(only).includes('required');
    const responses = new Map<string, object>();
    if (only) responses.set('200', { description: 'The result.', ...this.#content(values, service) });
    if (!only || mayBeEmpty) responses.set('204', { description: only ? 'There is no result.' : 'Done.' });
    const content = { 'application/problem+json': { schema: this.#problem('Problem') } };
    return responses.set('4XX', { description: 'The request was refused.', content });
  }
}
