import { parentPort, workerData } from 'node:worker_threads';
import { attemptAsync, fail, type Result } from '@mdakit/model';
import { diagnosticOf } from '@mdakit/pipeline';
import { badRequest } from '../messages';
import { calls } from './calls';
import type { Answer, Question } from './lane';
import { Workspace, type WorkspaceSettings } from './workspace';

const workspace = new Workspace(workerData as WorkspaceSettings);
const byName = new Map(Object.entries(calls));

function parsed(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return fail(badRequest({ cause: 'it is not JSON' }));
  }
}

async function resultOf({ name, body }: Question): Promise<Result<unknown>> {
  try {
    return await attemptAsync(async (report) => {
      const call = byName.get(name) ?? fail(badRequest({ cause: `there is no call "${name}"` }));
      return call(parsed(body) as never, workspace, report);
    });
  } catch (error) {
    if (process.env['MDA_DEBUG']) console.error(error);
    return { ok: false, diagnostics: [diagnosticOf(error)] };
  }
}

parentPort?.on('message', async (question: Question) => {
  for (const path of question.followed) workspace.followed.add(path);
  const answer: Answer = { json: JSON.stringify(await resultOf(question)), followed: [...workspace.followed] };
  parentPort?.postMessage(answer);
});
