import { cls, model, valueOf } from '@mdakit/model/testing';
import { openProject } from '@mdakit/pipeline';
import { ScratchProject } from '@mdakit/project/testing';

export const shop = model(
  cls('Member', ['name: string']),
  cls('Loan', [{ is: 'pin: int', stereotypes: ['secret'] }, 'due: date']),
);

/** With these files in templates/. Its `call` gives a function's value and diagnostics in one object. */
export function projectWith(templates = {}) {
  const project = new ScratchProject();
  for (const [path, text] of Object.entries(templates)) project.write(`templates/${path}`, text);
  return Object.assign(project, {
    async call(work, request) {
      const { value, diagnostics } = await work(valueOf(await openProject(project.folder)), request);
      return { ...value, value, diagnostics };
    },
  });
}
