/** Clients of the example service by four makers. What they do with it is in api-clients/. */
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { dotnetBuild } from './dotnet';
import { execute, testPrograms } from './programs';
import { put, repository, scratch } from './project';

const env = {
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  KIOTA_CLI_TELEMETRY_OPTOUT: '1',
  KIOTA_OFFLINE_ENABLED: 'true',
  KIOTA_TUTORIAL_ENABLED: 'false',
  REDOCLY_TELEMETRY: 'off',
  REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true',
  no_proxy: '127.0.0.1',
};

const project = `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework><OutputType>Exe</OutputType><ImplicitUsings>enable</ImplicitUsings>
    <RunAnalyzers>false</RunAnalyzers><NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Microsoft.Kiota.Bundle" Version="2.1.2" />
    <PackageReference Include="Newtonsoft.Json" Version="13.0.3" />
  </ItemGroup>
</Project>`;

/** Generates and compiles them. Each then takes the address of the service, and gives what it has printed. */
export function clientsOf(document, ownSources) {
  const [dotnet, node] = [scratch(), scratch()];
  const run = (cwd, program, ...args) => execute(program, args, { cwd, env });
  const tool = (name, args) => run(dotnet, join(testPrograms, 'dotnet-tools', name), ...args.split(' '));
  for (const home of [dotnet, node]) {
    cpSync(join(repository, 'e2e/api-clients'), home, { recursive: true });
    cpSync(document, join(home, 'openapi.yaml'));
  }

  tool('nswag', 'openapi2csclient /input:openapi.yaml /namespace:NSwagged /output:NSwagged.cs');
  tool('kiota', 'generate -l CSharp -d openapi.yaml -n Kiotaed -o Kiotaed');
  put(join(dotnet, 'Clients.csproj'), project);
  dotnetBuild(dotnet, '-o', 'out');

  const modules = join(testPrograms, 'openapi-typescript/node_modules');
  symlinkSync(modules, join(node, 'node_modules'));
  cpSync(ownSources, join(node, 'own'), { recursive: true });
  put(join(node, 'package.json'), '{ "type": "module" }');
  run(
    node,
    join(modules, '.bin/openapi-typescript'),
    'openapi.yaml',
    '-o',
    'schema.ts',
    '--default-non-nullable=false',
  );
  const compile = '--strict --skipLibCheck --target es2022 --module nodenext by-openapi-typescript.ts by-mdakit.ts';
  run(node, join(modules, '.bin/tsc'), ...compile.split(' '));

  const inNode = (name) => (address) => run(node, process.execPath, `by-${name}.js`, address);
  const inDotnet = (name) => (address) => run(dotnet, 'dotnet', 'out/Clients.dll', name, address);
  return {
    NSwag: inDotnet('NSwag'),
    Kiota: inDotnet('Kiota'),
    'openapi-typescript': inNode('openapi-typescript'),
    mdakit: inNode('mdakit'),
  };
}
