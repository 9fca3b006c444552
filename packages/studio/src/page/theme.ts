import { effect, signal } from '@preact/signals';
import { diagramStyle } from '@mdakit/diagrams/style';

const preference = matchMedia('(prefers-color-scheme: dark)');
const preferred = (): 'light' | 'dark' => (preference.matches ? 'dark' : 'light');

export const theme = signal(preferred());
preference.addEventListener('change', () => (theme.value = preferred()));

const sheet = document.head.appendChild(document.createElement('style'));
effect(() => {
  document.documentElement.style.colorScheme = theme.value;
  sheet.textContent = `:where(.diagram) { ${diagramStyle(theme.value)} }`;
});
