export default {
  testEnvironment: 'node',
  // Looking up a global is slow in Jest's sandbox, so each module is handed those that hot code uses.
  sandboxInjectedGlobals: ['Array', 'Boolean', 'JSON', 'Math', 'Number', 'Object', 'Set', 'Map', 'String'],
  transform: {
    '\\.[jt]sx?$': [
      '@swc/jest',
      { jsc: { target: 'es2023', parser: { syntax: 'typescript' } }, module: { type: 'commonjs' } },
    ],
    '\\.(ohm|txt)$': '<rootDir>/tools/jest-text-transform.cjs',
  },
  moduleNameMapper: { 'handlebars/compiler/base\\.js$': '<rootDir>/tools/jest-parse-template.cjs' },
  // These are published as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!mdb-reader/)'],
  // One package imports the source of another, so nothing has to be built first.
  testEnvironmentOptions: { customExportConditions: ['mdakit-source', 'node', 'node-addons'] },
};
