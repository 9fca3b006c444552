import { listedIn, type GeneratedFile } from '@mdakit/codegen';
import { tagValue, type Package } from '@mdakit/model';

/** From the root package's tags: `project` names it, `framework`, `dependencies` as `name:version`, `references` as paths. */
export function projectFileFor(root: Package, isUnsafe: boolean): GeneratedFile {
  const first = (tag: string, otherwise: string): string => listedIn(tagValue(root, tag))[0]?.[0] ?? otherwise;
  const items = [
    ...listedIn(tagValue(root, 'dependencies')).map(
      ([name, version = '*']) => `    <PackageReference Include="${name}" Version="${version}" />`,
    ),
    ...listedIn(tagValue(root, 'references')).map(([path]) => `    <ProjectReference Include="${path}" />`),
  ];
  const content = `<Project Sdk="Microsoft.NET.Sdk">

  <PropertyGroup>
    <TargetFramework>${first('framework', 'net10.0')}</TargetFramework>
    <Nullable>enable</Nullable>${isUnsafe ? '\n    <AllowUnsafeBlocks>true</AllowUnsafeBlocks>' : ''}
  </PropertyGroup>
${items.length > 0 ? `\n  <ItemGroup>\n${items.join('\n')}\n  </ItemGroup>\n` : ''}
</Project>
`;
  const path = `${first('project', 'Model').replaceAll('/', '-')}.csproj`;
  return { id: 'project', path, content, merge: 'once', elements: [] };
}
