/** Follows the section "Example" of some pages as a reader would. `UPDATE=1` writes the results into the pages. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumerFolder, shell } from './support/consumer';
import { put, repository } from './support/project';

const pages = ['merging.md', ...readdirSync(join(repository, 'docs/targets')).map((name) => `targets/${name}`)];

/** A fenced block, with the paragraph before it. */
const step = /((?:^.+\n)+)\n```(\w+)\n([^]*?)^```$/gm;

test.each(pages)('the example in %s gives what the page shows', (page) => {
  const path = join(repository, 'docs', page);
  const text = readFileSync(path, 'utf8');
  const [example] = /^## Example\n[^]*?(?=^## )/m.exec(text);
  const folder = consumerFolder();
  let results = 0;
  const followed = example.replace(step, (whole, paragraph, language, content) => {
    const file = () => join(folder, /`(generated\/[^`]+)`:\n$/.exec(paragraph)[1]);
    if (language === 'plantuml') put(join(folder, 'shop.puml'), content);
    else if (language === 'sh') shell(folder, content);
    else if (paragraph.startsWith('Edit')) put(file(), content);
    else {
      results++;
      return `${paragraph}\n\`\`\`${language}\n${readFileSync(file(), 'utf8')}\`\`\``;
    }
    return whole;
  });
  expect(results).toBeGreaterThan(0);
  if (process.env.UPDATE)
    writeFileSync(
      path,
      text.replace(example, () => followed),
    );
  else expect(example).toBe(followed);
});
