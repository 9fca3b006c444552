import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { execute } from './programs';
import { repository } from './project';

/** The studio runs only from a bundle. This one is fresh, and lies where it finds the templates and dependencies. */
const bundle = join(repository, 'out', `studio-test-${process.pid}`);
export const mda = join(bundle, 'mda.js');

const patience = Number(process.env.MDA_PATIENCE ?? 60_000);
const running = [];
const opened = [];
let browser;

beforeAll(() => void execute(process.execPath, ['tools/bundle.mjs', bundle], { cwd: repository }));
afterEach(async () => {
  const pages = opened.splice(0);
  await Promise.all(pages.map(({ page }) => page.close()));
  for (const studio of running.splice(0)) studio.kill();
  expect(pages.flatMap(({ faults }) => faults)).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  rmSync(bundle, { recursive: true, force: true });
});

/** Starts `mda studio` for the length of a test, and gives its address. */
export async function serve(project, ...args) {
  const studio = spawn(process.execPath, [mda, 'studio', '-C', project.folder, ...args], { cwd: project.home });
  running.push(studio);
  return String((await once(studio.stdout, 'data'))[0]).trim();
}

/** The studio in Chromium. The test fails if the page throws, or asks for anything but its own server's. */
export async function openStudio(project, ...args) {
  browser ??= await chromium.launch({ executablePath: execute('which', ['chromium']).trim() });
  const address = await serve(project, ...args);
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  const faults = [];
  opened.push({ page, faults });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith(address) || faults.push(request.url()));
  page.on('dialog', (dialog) => dialog.accept());
  page.setDefaultTimeout(patience);
  await page.goto(address);

  const region = (name) => page.getByRole('region', { name, exact: true });
  return {
    page,
    region,
    details: page.getByRole('complementary', { name: 'Details' }),
    /** Waits until the tree has this row selected. */
    isAt: (name) => page.getByRole('treeitem', { name, exact: true, selected: true }).waitFor(),
    tab: (name) => page.getByRole('tab', { name }).click(),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    /** Waits until a region, or the page, shows a text. */
    sees: (text, within) => (within ? region(within) : page).getByText(text).first().waitFor(),
    async find(name) {
      await page.getByLabel('Search the models').fill(name);
      await page.getByRole('treeitem').filter({ hasText: name }).first().waitFor();
      await page.keyboard.press('Enter');
      await page.locator('.tree:focus').waitFor();
    },
  };
}

/** Waits until what the page shows is as expected. */
export async function eventually(read, expected) {
  for (let tries = 0; tries < patience / 50; tries++) {
    try {
      return expect(await read()).toEqual(expected);
    } catch {
      await sleep(50);
    }
  }
  return expect(await read()).toEqual(expected);
}

/** Whether all of an element lies within another. */
export async function isWithin(inner, outer) {
  const [a, b] = [await inner.boundingBox(), await outer.boundingBox()];
  return a.x >= b.x - 1 && a.y >= b.y - 1 && a.x + a.width <= b.x + b.width + 1 && a.y + a.height <= b.y + b.height + 1;
}
