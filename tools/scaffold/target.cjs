const { join } = require('node:path');
const { formatFiles, generateFiles, names, updateJson } = require('@nx/devkit');

const builtIns = 'packages/pipeline/src/built-ins.ts';

module.exports.default = async (tree, { name }) => {
  if (tree.exists(`templates/${name}`) || tree.exists(`packages/gen-${name}`))
    throw new Error(`There is a target "${name}" already.`);
  generateFiles(tree, join(__dirname, 'files'), '.', { name, language: names(name).className });
  updateJson(tree, 'tsconfig.base.json', (config) => {
    config.compilerOptions.paths[`@mdakit/gen-${name}`] = [`./packages/gen-${name}/src/index.ts`];
    return config;
  });
  const registered = tree
    .read(builtIns, 'utf8')
    .replace('import { builtInReaders }', `import { ${name}Target } from '@mdakit/gen-${name}';\n$&`)
    .replace(/(builtInTargets: .* = \[[^\]]*?),?\s*\]/, `$1, ${name}Target]`);
  tree.write(builtIns, registered);
  await formatFiles(tree);
};
