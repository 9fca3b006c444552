import { readdirSync, readFileSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A package's source may import its `dependencies`, and its tests the `devDependencies` too. */
function importRulesOf(folder) {
  const { name, dependencies, devDependencies } = JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8'));
  const allowing = (files, allowed) => {
    const undeclared = `^(?!\\.|node:|(${[name, ...Object.keys(allowed)].join('|')})(/|$))`;
    const patterns = [
      { regex: undeclared, message: `Declare it in packages/${folder}/package.json.` },
      { regex: '^(\\.\\./){2,}(e2e|[\\w-]+/(src|test))(/|$)', message: 'Import another package by its name.' },
    ];
    return { files: [`packages/${folder}/${files}`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  };
  // The studio's page is bundled whole, so users do not install what it imports.
  return [
    allowing('src/**/*.{ts,tsx}', { ...dependencies }),
    ...['src/page/**/*.{ts,tsx}', 'test/**/*.ts'].map((files) =>
      allowing(files, { ...dependencies, ...devDependencies }),
    ),
  ];
}

export default ts.config(
  { ignores: ['**/dist', '.nx', 'e2e/fixtures', 'e2e/reviewed', '**/test/fixtures', 'examples/*/generated'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.jest } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    // The studio's page brings the DOM's types into the root compilation. Nothing else may use them.
    files: ['packages/*/src/**/*.ts'],
    ignores: ['packages/studio/src/page/**'],
    rules: {
      'no-restricted-globals': ['error', ...Object.keys(globals.browser).filter((name) => !(name in globals.node))],
    },
  },
  readdirSync('packages').flatMap(importRulesOf),
);
