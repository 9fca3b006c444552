import { attemptAsync, type Element } from '@mdakit/model';
import { pathFor } from '../file-paths';
import type { CodeUnit, GeneratedFile, Generator } from '../generator';
import type { ObjectLanguage } from './language';
import { memoized } from './memoized';
import { isTypeIn, ObjectModel, withNested } from './object-model';

/** Prints the files of one unit. */
export interface UnitPrinter {
  /** A `SourceText` will do. `typeName` is by default the type's qualified name. */
  print(type: Element): Pick<GeneratedFile, 'content' | 'symbols' | 'typeName'>;
  /** Those that are not of one type, such as a project file. */
  otherFiles?(): readonly GeneratedFile[];
}

export interface ObjectTarget {
  readonly name: string;
  readonly language: ObjectLanguage;
  /** The name of a `SourceSyntax`, or `text`. */
  readonly merge: string;
  /** A nested type has a file of its own. */
  readonly separatesNestedTypes?: boolean;
  /** Where a type's file goes, unless the model gives it a `filename`. */
  usualPathOf(type: Element, model: ObjectModel, unit: CodeUnit): string;
  printerFor(model: ObjectModel, unit: CodeUnit, pathOf: (type: Element) => string): UnitPrinter | Promise<UnitPrinter>;
}

/** A generator with a file for each type. A file's id is its type's GUID, so that hand edits follow a rename. */
export function objectGenerator(target: ObjectTarget): Generator {
  const { name, language, merge, separatesNestedTypes } = target;
  return {
    name,
    naming: { language: language.name, policy: () => language.naming },
    accepts: (element, index) => isTypeIn(language.name, element, index),
    generate: (unit) =>
      attemptAsync(async (report) => {
        const model = new ObjectModel(unit, language, report);
        const pathOf = memoized((type: Element) =>
          pathFor(unit.index, type, target.usualPathOf(type, model, unit), report),
        );
        const printer = await target.printerFor(model, unit, pathOf);
        const { traced } = unit;
        const types = separatesNestedTypes ? model.types : unit.elements;
        const files = (traced ? types.filter(({ guid }) => traced.has(guid)) : types).map((type): GeneratedFile => {
          const printed: Pick<GeneratedFile, 'content' | 'symbols' | 'typeName' | 'spans'> = printer.print(type);
          const { content, symbols, spans, typeName = model.qualifiedNameOf(type) } = printed;
          const elements = (separatesNestedTypes ? [type] : withNested(type)).map(({ guid }) => guid);
          return {
            id: type.guid,
            path: pathOf(type),
            content,
            merge,
            elements,
            symbols,
            typeName,
            ...(traced && { spans }),
          };
        });
        return [...files, ...(printer.otherFiles?.() ?? [])];
      }),
  };
}
