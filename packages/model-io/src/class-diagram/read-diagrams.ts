import type { Model, Report } from '@mdakit/model';
import { addMermaid } from '../mermaid/read-mermaid';
import { addPlantUml } from '../plantuml/read-plantuml';
import type { ReadOptions, SourceFile } from '../reader';
import { mermaidHeading, plantUmlHeading } from '../sniffing';
import { textOf } from '../text/decode-text';
import { Diagram } from './diagram';

/** Reads the class and entity diagrams of a file as one model, in whichever of the two languages each is. */
export async function read(file: SourceFile, options: ReadOptions, report: Report): Promise<Model> {
  const diagram = new Diagram(file.name, report);
  const text = textOf(file, options.encoding);
  const hasMermaid = mermaidHeading.test(text);
  if (!hasMermaid || plantUmlHeading.test(text)) await addPlantUml(diagram, file, options, hasMermaid);
  if (hasMermaid) await addMermaid(diagram, text, file.name);
  return diagram.finish(options.onTags);
}
