import {
  NameScope,
  ObjectModel,
  sourcePath,
  spansAt,
  type CodeUnit,
  type GeneratedFile,
  type Generator,
  type Span,
} from '@mdakit/codegen';
import { attemptAsync, hasStereotype, type Connector, type Element, type ModelIndex, type Report } from '@mdakit/model';
import { java } from './java-language';

function dependency(index: ModelIndex, from: Element, stereotype?: string): Element | undefined {
  const isIt = (one: Connector): boolean =>
    one.kind === 'Dependency' && one.source.element === from.guid && (!stereotype || hasStereotype(one, stereotype));
  return index.element(index.connectorsOf(from.guid).find(isIt)?.target.element);
}

function spansOf(descriptors: readonly Element[], content: string): Span[] {
  const ranges = [...content.matchAll(/<(entity|session)>[^]*?<\/\1>/g)].map(({ 0: entry, index: from }, at) => ({
    id: descriptors[at]?.guid ?? '',
    from,
    to: from + entry.length,
  }));
  return spansAt(content, ranges);
}

/** Each descriptor element depends on its bean, and the bean on its home, its remote interface and its key. */
async function describeBeans(unit: CodeUnit, report: Report): Promise<GeneratedFile[]> {
  const { create } = await import('xmlbuilder2');
  const { index } = unit;
  const model = new ObjectModel({ ...unit, elements: [] }, java, report);
  const names = new NameScope();
  const document = create({ version: '1.0', encoding: 'UTF-8' });
  const beans = document
    .ele('http://xmlns.jcp.org/xml/ns/javaee', 'ejb-jar', { version: '3.2' })
    .ele('enterprise-beans');
  const described = unit.elements.filter((descriptor) => dependency(index, descriptor));
  for (const bean of described.flatMap((descriptor) => dependency(index, descriptor) ?? [])) {
    const [home, remote, key] = ['EJBRealizeHome', 'EJBRealizeRemote', 'EJBPrimaryKey'].map((stereotype) =>
      dependency(index, bean, stereotype),
    );
    const hasState = bean.attributes?.some(({ origin }) => origin?.name !== 'Context');
    beans.ele({
      [key ? 'entity' : 'session']: {
        'ejb-name': names.claim(model.names.nameOf(remote ?? bean)),
        ...(home && { home: model.qualifiedNameOf(home) }),
        ...(remote && { remote: model.qualifiedNameOf(remote) }),
        'ejb-class': model.qualifiedNameOf(bean),
        ...(key
          ? { 'persistence-type': 'Bean', 'prim-key-class': model.qualifiedNameOf(key), reentrant: 'false' }
          : { 'session-type': hasState ? 'Stateful' : 'Stateless', 'transaction-type': 'Container' }),
      },
    });
  }
  const content = `${document.end({ prettyPrint: true })}\n`;
  const path = sourcePath(unit, 'src/main/resources', 'META-INF/ejb-jar.xml');
  const file = { id: 'ejb-jar', path, content, merge: 'text', elements: unit.elements.map(({ guid }) => guid) };
  return [unit.traced ? { ...file, spans: spansOf(described, content) } : file];
}

export const ejbDescriptorGenerator: Generator = {
  name: 'ejb-descriptor',
  accepts: (element) => hasStereotype(element, 'EJBDeploymentDescriptor'),
  generate: (unit) => attemptAsync((report) => describeBeans(unit, report)),
};
