// Prints as JSON what Mermaid itself makes of each diagram in the list on standard input.
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('');
Object.assign(globalThis, { window, document: window.document });
const { default: mermaid } = await import('mermaid');

const results = [];
for (const text of JSON.parse(readFileSync(0, 'utf8'))) {
  try {
    await mermaid.parse(text);
    const { db, type } = await mermaid.mermaidAPI.getDiagramFromText(text);
    const facts =
      type === 'er'
        ? { entities: [...db.getEntities().values()], relations: db.getRelationships() }
        : { classes: [...db.getClasses().values()], relations: db.getRelations() };
    results.push(JSON.parse(JSON.stringify(facts)));
  } catch (error) {
    results.push({ error: error.message });
  }
}
process.stdout.write(JSON.stringify(results));
