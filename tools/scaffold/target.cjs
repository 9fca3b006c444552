const { execSync } = require('node:child_process');
const { join } = require('node:path');
const { formatFiles, generateFiles, names, updateJson } = require('@nx/devkit');

const builtIns = 'packages/pipeline/src/built-ins.ts';

module.exports.default = async (tree, { name }) => {
  if (tree.exists(`templates/${name}`) || tree.exists(`packages/gen-${name}`))
    throw new Error(`There is a target "${name}" already.`);
  generateFiles(tree, join(__dirname, 'files'), '.', { name, language: names(name).className });
  updateJson(tree, 'packages/pipeline/package.json', (manifest) => {
    const dependencies = Object.entries({ ...manifest.dependencies, [`@mdakit/gen-${name}`]: '*' });
    return { ...manifest, dependencies: Object.fromEntries(dependencies.sort()) };
  });
  const registered = tree
    .read(builtIns, 'utf8')
    .replace('import { builtInReaders }', `import { ${name}Target } from '@mdakit/gen-${name}';\n$&`)
    .replace(/(builtInTargets: .* = \[[^\]]*?),?\s*\]/, `$1, ${name}Target]`);
  tree.write(builtIns, registered);
  await formatFiles(tree);
  // This links the new workspace package, and enters it in the lock file.
  return () => execSync('npm install --ignore-scripts --prefer-offline', { cwd: tree.root, stdio: 'inherit' });
};
