// Jest's transformer, with the edits in MDA_EDITS_OF_SOURCE made in memory. No file is touched.
const swc = require('@swc/jest');

const edits = JSON.parse(process.env.MDA_EDITS_OF_SOURCE).sort((left, right) => right.start - left.start);

const edited = (source, path) =>
  edits
    .filter((edit) => edit.path === path)
    .reduce((text, { start, end, replacement }) => text.slice(0, start) + replacement + text.slice(end), source);

exports.createTransformer = (options) => {
  const transformer = swc.createTransformer(options);
  return {
    process: (source, path, ...rest) => transformer.process(edited(source, path), path, ...rest),
    getCacheKey: (source, path, { configString, ...rest }) =>
      transformer.getCacheKey(edited(source, path), path, { ...rest, configString: '' }),
  };
};
