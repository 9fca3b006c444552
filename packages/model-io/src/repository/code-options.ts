/** The code engineering options, which a repository keeps as one list of settings in `t_genopt`. */
import type { Texts } from '@mdakit/model';
import type { Row } from './rows';

/** Each setting, and what follows `genOpt` in the name of its macro. A later one wins where it has a value. */
const macros = `
  sLang=DefaultLanguage sAssocName=DefaultAssocAttName bGenInterfaces=GenImplementedInterfaceOps
  bConstructor=GenConstructor bConInline=GenConstructorInline sConScope=DefaultConstructorScope
  bCpyConstructor=GenCopyConstructor bCpyConInline=GenCopyConstructorInline sCpyConScope=DefaultCopyConstructorScope
  bDestructor=GenDestructor bDesInline=GenDestructorInline sDesScope=DefaultDestructorScope bDesVirtual=VirtualDestructor
  JCol=DefaultCollectionClass sJCollection=DefaultCollectionClass JCol=JavaCollectionClass sJCollection=JavaCollectionClass
  JBody=JavaExtension sJGetPrefix=JavaGetPrefix sJSetPrefix=JavaSetPrefix
  CSBody=CSExtension sCSGetPrefix=CSGetPrefix sCSSetPrefix=CSSetPrefix
  CHeader=CPPHeaderExtension CBody=CPPSourceExtension sCGetPrefix=CPPGetPrefix sCSetPrefix=CPPSetPrefix
  sCRefType=CPPDefaultReferenceType CPPVersion=CPPVersion
  ANSICHeader=CHeaderExtension ANSICBody=CSourceExtension ANSIC_NSDLMT=CNamespaceDelimiter ANSIC_RefStyle=COperationRefParamStyle
  ANSIC_RefName=COperationRefParamName ANSIC_ConstructorName=CConstructorName ANSIC_DestructorName=CDestructorName
  sPHPBody=PHPExtension sPHPVersion=PHPVersion sPHPGetPrefix=PHPGetPrefix sPHPSetPrefix=PHPSetPrefix
  VBody=VBExtension sVVersion=VBVersion bVMultiuse=VBMultiUse bVPersist=VBPersistable bVDatabind=VBDataBindingBehavior
  bVDatasource=VBDataSourceBehavior bVGlobal=VBGlobal bVCreatable=VBCreatable bVExposed=VBExposed sMTS=VBMTS
  VBNetBody=VBNetExtension DBody=DelphiExtension PyBody=PythonExtension ASBody=ActionScriptExtension ASVersion=ActionScriptVersion`;

export function codeOptionsIn(rows: readonly Row[]): Texts | undefined {
  const text = rows
    .flatMap(({ appliesto, option }) => (appliesto?.toLowerCase() === 'class' && option) || [])
    .join(';');
  const settings = new Map([...text.matchAll(/(\w+)=([^;]+)/g)].map(([, name, value = '']) => [name, value]));
  const options = [...macros.matchAll(/(\w+)=(\w+)/g)].flatMap(([, setting = '', macro]) => {
    const value = settings.get(setting);
    const isFlag = /^b[A-Z]/.test(setting);
    return value === undefined ? [] : [[`genOpt${macro}`, isFlag ? String(value !== '0') : value] as const];
  });
  return options.length > 0 ? Object.fromEntries(options) : undefined;
}

/** A project stores only the templates that somebody has changed. */
export function printingTemplatesIn(rows: readonly Row[]): string[] | undefined {
  const types = rows.flatMap(({ templatetype = '' }) =>
    /_(Code|DDL)_Template$/i.test(templatetype) ? templatetype : [],
  );
  return types.length > 0 ? [...new Set(types)].sort() : undefined;
}
