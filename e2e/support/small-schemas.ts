/** Tables from a few lines of PlantUML. */
import { TestProject } from './project';

export async function generatedFrom(lines, transformation, ...flags) {
  const project = new TestProject();
  const outcome = await project.transform(project.source(`@startuml\n${lines}\n@enduml\n`), transformation, ...flags);
  return Object.assign(project, { outcome, said: outcome.diagnostics.map(({ code, topic }) => topic ?? code) });
}

export const optionFlags = (options) => options.flatMap((option) => ['--option', option]);
