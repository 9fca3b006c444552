import { TestProject } from './project';

export const diagram = (body) => `@startuml\n${body}\n@enduml\n`;

/** A project with a config, whose `run` takes the model as PlantUML text or from the test builder. */
export class ConfiguredProject extends TestProject {
  constructor(readonly transformations) {
    super();
  }

  run(model) {
    const isText = typeof model === 'string';
    const file = isText ? 'model.puml' : 'model.json';
    this.write(file, isText ? diagram(model) : JSON.stringify({ format: 1, ...model }));
    this.write('mda.config.yaml', `models:\n  - file: ${file}\n    transformations: [${this.transformations}]\n`);
    return this.json('run', '--prune');
  }

  /** The code of each warning about a generated file, with the text of the line that it points at. */
  warningsIn({ diagnostics }) {
    return diagnostics
      .filter(({ place }) => place?.file?.startsWith('generated/'))
      .map(({ code, place }) => `${code}: ${this.read(place.file).split('\n')[(place.line ?? 1) - 1].trim()}`);
  }
}
