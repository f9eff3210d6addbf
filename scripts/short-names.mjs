// Minifiers leave the names of members alone, since they cannot know who else uses them. The type checker can.
import { transformSync } from 'esbuild';
import ts from 'typescript';

/** What is declared here stays inside the engine, as long as all its behaviors are bundled along with it. */
const ENGINE = /core\/src\/(behavior|input|roles|scene|scroll|tracks)\//;
/** The interfaces declared here join the page's own chunks, and reach neither users nor the browser. */
const PAGE = /dom\/src\/kernel\/(changes|input|loop|measure|scroll|write)\//;
/** Another copy of the library, of any version, may find a coordinator on its element. */
const FOUND_ON_ELEMENTS = /frame-loop\.ts$/;

/** In the order in which minifiers use them for variables, which gzips best. */
const LETTERS = [...'etnriaoscludfpmhg_vybxSCwTEDOkAjMNPFILRzBVHUWGKqJYXZQ'];

function isInternal(declaration) {
  const { fileName, isDeclarationFile } = declaration.getSourceFile();
  const isOfClass =
    ts.isClassLike(declaration.parent) || ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  const isOfPage = ts.isInterfaceDeclaration(declaration.parent) && PAGE.test(fileName);
  return !isDeclarationFile && (ENGINE.test(fileName) || isOfPage || (isOfClass && !FOUND_ON_ELEMENTS.test(fileName)));
}

/** The member that `node` declares or uses, if any: its `name`, and the `declarations` that the checker knows of. */
function memberAt(node, checker) {
  const name = node.propertyName ?? node.name;
  if (!name || !ts.isIdentifier(name)) return undefined;
  const memberOf = (type) => type && checker.getNonNullableType(type).getProperty(name.text);
  const found = (symbol) => ({ name: name.text, declarations: symbol?.declarations ?? [] });
  if (ts.isPropertyAccessExpression(node)) return found(memberOf(checker.getTypeAtLocation(node.expression)));
  if (ts.isObjectBindingPattern(node.parent)) return found(memberOf(checker.getTypeAtLocation(node.parent)));
  const expected = ts.isObjectLiteralExpression(node.parent) && checker.getContextualType(node.parent);
  if (expected && (memberOf(expected) || expected.getStringIndexType())) return found(memberOf(expected));
  const declares =
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isParameterPropertyDeclaration(node, node.parent);
  return declares ? found({ declarations: [node] }) : undefined;
}

/**
 * A short name for each member that belongs to a class or to the kernels alone, wherever `program` has that name. One that
 * is also in another type or in a string may reach users, the browser or another build's worker, so it keeps its own.
 */
export function shortNamesIn(program) {
  const checker = program.getTypeChecker();
  const uses = new Map();
  const kept = new Set();
  const visit = (node) => {
    const member = memberAt(node, checker);
    if (member) {
      uses.set(member.name, (uses.get(member.name) ?? 0) + 1);
      if (member.declarations.length === 0 || !member.declarations.every(isInternal)) kept.add(member.name);
    }
    if (ts.isStringLiteralLike(node)) kept.add(node.text);
    ts.forEachChild(node, visit);
  };
  for (const file of program.getRootFileNames()) ts.forEachChild(program.getSourceFile(file), visit);

  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const free = [...LETTERS, ...pairs].filter((name) => !uses.has(name) && !kept.has(name));
  const names = [...uses.keys()].filter((name) => !kept.has(name)).sort((a, b) => uses.get(b) - uses.get(a));
  return Object.fromEntries(names.map((name, index) => [name, free[index]]));
}

/** One program of the sources in all `folders`, with the options of the first. */
function programOf(folders) {
  const configs = folders.map((folder) => ts.getParsedCommandLineOfConfigFile(`${folder}/tsconfig.json`, {}, ts.sys));
  const files = configs.flatMap(({ fileNames }) => fileNames);
  return ts.createProgram(files, configs[0].options);
}

/** A Rollup plugin for bundles of the packages in `folders`. All that hand each other objects have to use the same one. */
export function shorten(...folders) {
  let names;
  return {
    name: 'short-names',
    renderChunk(code, { fileName }) {
      names ??= shortNamesIn(programOf(folders));
      return transformSync(code, {
        mangleProps: new RegExp(`^(${Object.keys(names).join('|')})$`),
        mangleCache: names,
        minifySyntax: true,
        target: 'es2022',
        sourcemap: true,
        sourcefile: fileName,
      });
    },
  };
}
