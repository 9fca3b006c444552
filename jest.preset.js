export default {
  testEnvironment: 'node',
  transform: {
    '\\.[jt]sx?$': [
      '@swc/jest',
      { jsc: { target: 'es2023', parser: { syntax: 'typescript' } }, module: { type: 'commonjs' } },
    ],
    '\\.(ohm|txt)$': '<rootDir>/tools/jest-text-transform.cjs',
  },
  // These are published as ES modules only.
  transformIgnorePatterns: ['/node_modules/(?!mdb-reader/)'],
  // One package imports the source of another, so nothing has to be built first.
  testEnvironmentOptions: { customExportConditions: ['mdakit-source', 'node', 'node-addons'] },
};
