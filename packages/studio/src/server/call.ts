import { fail, type Report } from '@mdakit/model';
import type { z } from 'zod';
import { badRequest } from '../messages';
import type { Workspace } from './workspace';

export type Call<Request, Value> = (request: Request, workspace: Workspace, report: Report) => Promise<Value>;

/** Something that the page can ask for. Only what the schema names reaches the work. */
export function call<Request, Value>(schema: z.ZodType<Request>, work: Call<Request, Value>): Call<Request, Value> {
  return (request, workspace, report) => {
    const { data, error } = schema.safeParse(request);
    if (error)
      fail(badRequest({ cause: error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; ') }));
    return work(data, workspace, report);
  };
}

/** For what another call reports already. */
export const quietly = (): void => undefined;
