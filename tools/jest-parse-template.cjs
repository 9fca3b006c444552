// Stands for Handlebars' parser in the tests. The bundle has the built-in templates parsed ahead; without that, every
// run in a test file would parse them again.
const { parse } = require('handlebars/dist/cjs/handlebars/compiler/base');

const trees = new Map();

exports.parse = (text) => {
  if (!trees.has(text)) trees.set(text, parse(text));
  return trees.get(text);
};
