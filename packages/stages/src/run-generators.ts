import type { GeneratedFile } from '@mdakit/codegen';
import { fail, unwrap, type Model, type Report } from '@mdakit/model';
import { productName } from './catalogue/options';
import { outputsOf, type Output } from './code-units';
import type { Stages } from './extension';
import { pathOutside, pathTaken } from './messages';
import { isGeneratedPath, isOutputPath, pathBelow, type OutputFolders } from './output-folders';
import type { Registry } from './registry';

/** What each generator is to print of a model of results. */
export function resultOutputs(registry: Registry, model: Model, outputFolders?: OutputFolders): Output[] {
  return outputsOf(model, registry.generators, { db: productName(registry) }, { outputFolders });
}

/** Runs the generators. `taken` holds the paths given out so far, with what each is for. */
export async function filesOf(
  outputs: readonly Output[],
  taken: Map<string, string>,
  stages: Stages,
  report: Report,
): Promise<GeneratedFile[]> {
  const generated: GeneratedFile[] = [];
  for (const { generator, folder, isInApplication, units } of outputs) {
    for (const unit of units) {
      for (const file of unwrap(await stages.generate({ generator, unit }), report)) {
        const path = pathBelow(folder, file.path);
        const isInside =
          isGeneratedPath(`generated/${file.path}`) && (isInApplication ? isOutputPath : isGeneratedPath)(path);
        if (!isInside) fail(pathOutside({ generator: generator.name }, { file: file.path }));
        const other = taken.get(path.toLowerCase());
        if (other !== undefined && file.merge === 'once') continue;
        if (other !== undefined) fail(pathTaken({ other }, { file: path }));
        const first = unit.index.element(file.elements[0]);
        taken.set(path.toLowerCase(), first?.name ?? unit.root.name);
        // An element's GUID is unique in the model; any other id only in its unit.
        generated.push({ ...file, path, id: unit.index.element(file.id) ? file.id : `${unit.root.guid}${file.id}` });
      }
    }
  }
  return generated;
}
