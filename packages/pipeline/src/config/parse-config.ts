import { fail, Failure, placeInText, type Diagnostic } from '@mdakit/model';
import { configName, type Config } from '@mdakit/stages';
import { newerFormat } from '@mdakit/store';
import { isMap, isNode, parseDocument, type Document } from 'yaml';
import type { z } from 'zod';
import { invalidSettings } from '../messages';
import { configSchema, templateFileSchemas } from './schemas';

type Issue = z.core.$ZodIssue;

/** Of the ways in which a value fails each side of a union, the ones from the side that it was meant for. */
function innermost(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const meant = issue.errors.find((issues) =>
    issues.some(({ code, path }) => path.length > 0 || code !== 'invalid_type'),
  );
  return meant ? meant.flatMap((inner) => innermost({ ...inner, path: [...issue.path, ...inner.path] })) : [issue];
}

function offsetOf(document: Document, issue: Issue): number {
  for (let depth = issue.path.length; depth >= 0; depth--) {
    const node = document.getIn(issue.path.slice(0, depth), true);
    const key =
      issue.code === 'unrecognized_keys' && isMap(node)
        ? node.items.find((pair) => String(pair.key) === issue.keys[0])?.key
        : node;
    if (isNode(key) && key.range) return key.range[0];
  }
  return 0;
}

function validate<T>(schema: z.ZodType<T, unknown>, value: unknown, text: string, file: string): T {
  const checked = schema.safeParse(value);
  if (checked.success) return checked.data;
  const document = parseDocument(text);
  const describe = (issue: Issue): Diagnostic => {
    const where = issue.path.length > 0 ? `${issue.path.join('.')}: ` : '';
    return invalidSettings({ cause: `${where}${issue.message}.` }, placeInText(text, offsetOf(document, issue), file));
  };
  throw new Failure(checked.error.issues.flatMap(innermost).map(describe));
}

export function parseConfig(text: string): Config {
  const document = parseDocument(text, { prettyErrors: false });
  const [error] = document.errors;
  if (error)
    fail(invalidSettings({ cause: `It is not YAML: ${error.message}.` }, placeInText(text, error.pos[0], configName)));
  const found = document.get('format');
  if (typeof found === 'number' && found > 1) fail(newerFormat({ found, known: 1 }, { file: configName }));
  let value: unknown;
  try {
    value = document.toJS({ reviver: (_key, part) => part ?? undefined });
  } catch (cause) {
    fail(invalidSettings({ cause: `It is not YAML: ${(cause as Error).message}.` }, { file: configName }));
  }
  return validate(configSchema, value ?? {}, text, configName);
}

export function checkTemplateFile(
  kind: keyof typeof templateFileSchemas,
  value: unknown,
  text: string,
  file: string,
): void {
  validate<unknown>(templateFileSchemas[kind], value, text, file);
}
