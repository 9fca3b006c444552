/** The paths of a document, from the tags `method` and `path` of operations and the tag `in` of their parameters. */
import { memoized, NameScope } from '@mdakit/codegen';
import { asciiName, bareObjectIn, type JsonType } from '@mdakit/json-form';
import {
  fail,
  groupBy,
  tagValue,
  type ModelIndex,
  type Operation,
  type Parameter,
  type Place,
  type Report,
} from '@mdakit/model';
import { givenBy } from './given-by';
import { badRoute, badStatus, routeTaken } from './messages';
import type { Schema } from './plain-schemas';
import { parameterOf, spread } from './query-parameters';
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

const variablesIn = (path: string): string[] => [...path.matchAll(variables)].map(([, name = '']) => name);
const placeOf = (parameter: Parameter): string => tagValue(parameter, 'in') ?? 'body';
const statusOf = (error: Parameter): string => tagValue(error, 'httpStatus') ?? '422';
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
    const unknown = variablesIn(wanted).find((name) => !inPath.includes(name));
    if (unknown !== undefined)
      fail(badRoute({ cause: `{${unknown}} in its path is no parameter with a plain value` }, place));

    const odd = parameters.find((one) => placeOf(one) === 'error' && !/^[45]\d\d$/.test(statusOf(one)));
    if (odd) fail(badStatus({ name: odd.name, status: statusOf(odd) }, place));

    const path = this.#free(method, wanted, place);
    const [own, used] = [variablesIn(wanted), variablesIn(path)];
    const nameInPath = (name: string): string => used[own.indexOf(name)] ?? name;
    const [summary = operation.name, ...rest] = operation.notes?.trim().split(/\r?\n/) ?? [];
    const description = rest.join('\n').trim();
    const passed = parameters.filter((one) => !['body', 'response', 'error'].includes(placeOf(one)));
    const body = parameters.filter((one) => placeOf(one) === 'body');
    this.items.set(path, {
      ...this.items.get(path),
      [method]: givenBy(operation.guid, {
        tags: [service.name],
        operationId: this.#ids.claim(`${service.name}_${asciiName(operation.name)}`),
        summary,
        ...(description && { description }),
        ...(passed.length > 0 && { parameters: this.#parameters(passed, service, nameInPath) }),
        ...(body.length > 0 && { requestBody: this.#body(body, service) }),
        responses: this.#responses(parameters, service),
      }),
    });
  }

  #free(method: string, wanted: string, place: Place): string {
    const patternOf = (path: string): string => path.replace(variables, '{}');
    const spelled = (path: string): string => this.#spellings.get(patternOf(path)) ?? path;
    let path = spelled(wanted);
    for (let number = 2; this.items.get(path)?.[method]; number++) path = spelled(encoded(`${wanted}/${number}`));
    if (path !== spelled(wanted))
      this.report(routeTaken({ route: `${method.toUpperCase()} ${wanted}`, used: path }, place));
    this.#spellings.set(patternOf(path), path);
    return path;
  }

  #parameters(all: readonly Parameter[], user: JsonType, nameInPath: (name: string) => string): object[] {
    const bare = bareObjectIn(
      all.map((one) => ({ name: one.name, shape: this.schemas.shapeOf(one, user) })),
      (type) => (type.element.attributes ?? []).map(({ name }) => name),
    );
    return all.flatMap((feature) => {
      const [place, { name }] = [placeOf(feature), feature];
      const passed = { name, feature, user, isRequired: flagsOf(feature).includes('required') };
      const parts =
        place === 'path'
          ? [{ ...passed, name: nameInPath(name), isRequired: true }]
          : spread(this.schemas, passed, name === bare ? '' : `${name}.`);
      return parts.map((one) => parameterOf(this.schemas, one, place));
    });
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

  #responses(parameters: readonly Parameter[], service: JsonType): Map<string, object> {
    const values = parameters.filter((one) => placeOf(one) === 'response');
    const [only, second] = values;
    const mayBeEmpty = !second && only && flagsOf(only).includes('whole') && !flagsOf(only).includes('required');
    const responses = new Map<string, object>();
    if (only) responses.set('200', { description: 'The result.', ...this.#content(values, service) });
    if (!only || mayBeEmpty) responses.set('204', { description: only ? 'There is no result.' : 'Done.' });
    const errors = parameters.filter((one) => placeOf(one) === 'error');
    for (const [status, thrown] of groupBy(errors, statusOf)) {
      const [first = {}, ...others] = thrown.map((one) => this.schemas.ofFeature(one, service));
      const description = `${thrown.map(({ name }) => name).join(' or ')}.`;
      responses.set(status, {
        description,
        content: asJson(others.length > 0 ? { anyOf: [first, ...others] } : first),
      });
    }
    const content = { 'application/problem+json': { schema: this.#problem('Problem') } };
    // NSwag writes a range into its code as if it were a number.
    for (const status of this.schemas.isForClients ? ['400', 'default'] : ['4XX'])
      if (!responses.has(status)) responses.set(status, { description: 'The request was refused.', content });
    return responses;
  }
}
