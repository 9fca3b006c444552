import { valueOf } from '@mdakit/model/testing';
import { ScratchProject } from '@mdakit/project/testing';
import { openProject, transform } from '../src';

/** A project folder, driven through the functions of the library. */
export class LibraryProject extends ScratchProject {
  /** What `openProject` gets. */
  options = {};

  /** Gives a command's `Result`. */
  async attempt(command, request?) {
    const opened = await openProject(this.folder, this.options);
    const result = opened.ok ? await command(opened.value, request) : { ok: false, diagnostics: [] };
    return { ...result, diagnostics: [...opened.diagnostics, ...result.diagnostics] };
  }

  /** Runs a command that must succeed, and gives its value with the diagnostics. */
  async call(command, request?) {
    const result = await this.attempt(command, request);
    return { ...valueOf(result), value: result.value, diagnostics: result.diagnostics };
  }

  async refusal(command, request?) {
    return (await this.attempt(command, request)).diagnostics.find(({ severity }) => severity === 'error')?.code;
  }

  /** Transforms and generates. The model is a file's path or a model from the test builder. */
  transform(model, transformations, request = {}) {
    const file = typeof model === 'string' ? model : this.source(model);
    return this.call(transform, {
      model: file,
      transformations: transformations.split(','),
      generate: true,
      ...request,
    });
  }

  configure(config) {
    this.write('mda.config.yaml', typeof config === 'string' ? config : JSON.stringify(config));
    return this;
  }
}
