import { join } from 'node:path';
import { cSharpGenerator, cSharpSyntax } from '@mdakit/gen-csharp';
import { ddlGenerator } from '@mdakit/gen-ddl';
import { ejbDescriptorGenerator, javaGenerator, javaSyntax } from '@mdakit/gen-java';
import { typeScriptGenerator, typeScriptSyntax } from '@mdakit/gen-typescript';
import { wsdlGenerator } from '@mdakit/gen-wsdl';
import { xsdGenerator } from '@mdakit/gen-xsd';
import { builtInReaders } from '@mdakit/model-io';
import { readTemplatesFolder } from './catalogue/templates-folder';
import type { Extension } from './extension';
import { packageRoot } from './installation';

export function builtInTemplatesFolder(): string {
  return join(packageRoot(), 'templates');
}

/** All that ships with mdakit. */
export function builtIns(): Extension {
  return {
    ...readTemplatesFolder(builtInTemplatesFolder(), { shownAs: 'mdakit/templates' }),
    syntaxes: [javaSyntax, cSharpSyntax, typeScriptSyntax],
    readers: builtInReaders,
    // Enterprise Architect calls nearly every class Java, so those that go by stereotype come first.
    generators: [
      wsdlGenerator,
      xsdGenerator,
      javaGenerator,
      ejbDescriptorGenerator,
      cSharpGenerator,
      typeScriptGenerator,
      ddlGenerator,
    ],
  };
}
