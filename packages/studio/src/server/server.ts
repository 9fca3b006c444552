import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { attemptAsync, fail, type Result } from '@mdakit/model';
import { modelsInFolder, openProject } from '@mdakit/pipeline';
import { causeOf } from '@mdakit/project';
import { cannotListen, modelMissing } from '../messages';
import { refusalOf, safetyHeaders } from './guard';
import { Lane } from './lane';
import type { WorkspaceSettings } from './workspace';

export interface StudioSettings extends Omit<WorkspaceSettings, 'found'> {
  /** By default a free one. */
  readonly port?: number;
}

export interface Studio {
  /** With the token. */
  readonly address: string;
}

/** Where tools/bundle.mjs puts the page and the worker, seen from the script that holds this code. */
const bundled = (name: string): URL => new URL(`../studio/${name}`, import.meta.url);

const assets = new Map([
  ['', { file: 'index.html', type: 'text/html' }],
  ['page.js', { file: 'page.js', type: 'text/javascript' }],
  ['page.css', { file: 'page.css', type: 'text/css' }],
]);

const laneNames = ['disk', 'sources', 'results', 'runs', 'intermediary', 'templates', 'outlook'];
const largestBody = 8_000_000;

async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  let body = '';
  for await (const chunk of request.setEncoding('utf8')) if (body.length <= largestBody) body += chunk;
  return body.length > largestBody ? undefined : body;
}

/** Decided once, so that a model stays open while it is half saved, or gets a neighbour. */
async function onlyModelIn(folder: string): Promise<string | undefined> {
  const opened = await openProject(folder);
  const [only, second] = opened.ok && !opened.value.config.models?.length ? modelsInFolder(folder) : [];
  return second === undefined ? only : undefined;
}

/** Serves the page, and passes its calls, `POST /TOKEN/LANE/CALL`, to the lanes. */
export function startStudio({ port: wanted = 0, ...settings }: StudioSettings): Promise<Result<Studio>> {
  const token = randomBytes(18).toString('base64url');
  const lanes = new Map<string, Lane>();
  const followed = new Set<string>();
  const bound = (): AddressInfo => server.address() as AddressInfo;

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const send = (status: number, content: string | Buffer, type = 'text/plain'): void => {
      response.writeHead(status, { ...safetyHeaders, 'content-type': `${type}; charset=utf-8` }).end(content);
    };
    const [, offered = '', first, name = ''] = (request.url ?? '').replace(/\?.*/s, '').split('/');
    const refusal = refusalOf(request.headers, offered, { port: bound().port, token });
    if (refusal) return send(403, refusal);
    if (first === undefined) return void response.writeHead(302, { location: `/${token}/` }).end();
    const asset = assets.get(first);
    if (asset && request.method === 'GET') return send(200, await readFile(bundled(asset.file)), asset.type);
    const lane = lanes.get(first);
    if (!lane || request.method !== 'POST') return send(404, 'There is nothing here.');
    const abandoned = new AbortController();
    response.on('close', () => abandoned.abort());
    const body = await bodyOf(request);
    if (body === undefined) return send(413, 'The request is too large.');
    const answer = await lane.ask({ name: `${first}/${name}`, body, followed: [...followed] }, abandoned.signal);
    for (const path of answer?.followed ?? []) followed.add(path);
    if (answer) send(200, answer.json, 'application/json');
  }

  const server = createServer((request, response) => {
    respond(request, response).catch((error) => response.writeHead(500).end(causeOf(error)));
  });
  return attemptAsync(async () => {
    const { model } = settings;
    if (model !== undefined && !existsSync(model)) fail(modelMissing(undefined, { file: model }));
    const found = model === undefined ? await onlyModelIn(settings.folder) : undefined;
    for (const name of laneNames) lanes.set(name, new Lane(bundled('worker.js'), { ...settings, found }));
    try {
      await once(server.listen(wanted, '127.0.0.1'), 'listening');
    } catch (error) {
      const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
      fail(cannotListen({ port: wanted, cause: isTaken ? 'it is in use' : causeOf(error) }));
    }
    return {
      address: `http://${bound().address}:${bound().port}/${token}/`,
    };
  });
}
