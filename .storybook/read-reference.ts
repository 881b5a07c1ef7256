// Reads each component's and hook's tables from the source's types and JSDoc.
import ts from 'typescript';

interface Row {
  name: string;
  type: string;
  defaultValue: string;
  meaning: string;
}

export interface Reference {
  summary: string;
  tables: { title: string; rows: Row[] }[];
}

const ENTRY_POINTS = ['src/index.ts', 'src/dev/devtools/index.ts'];
const oneLine = (parts: ts.SymbolDisplayPart[] | undefined) =>
  ts.displayPartsToString(parts).replace(/\s+/g, ' ');

export function readReference(): Record<string, Reference> {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const program = ts.createProgram(
    ENTRY_POINTS,
    ts.parseJsonConfigFileContent(config, ts.sys, '.').options,
  );
  const checker = program.getTypeChecker();

  function rowOf(symbol: ts.Symbol): Row {
    const declaration = symbol.declarations![0] as ts.ParameterDeclaration;
    const tag = symbol.getJsDocTags().find(({ name }) => name === 'default');
    const given = tag ? oneLine(tag.text) : declaration.initializer?.getText();
    const isOptional = declaration.questionToken || symbol.flags & ts.SymbolFlags.Optional;
    // Of a method's overloads, the last is the plain one.
    const isMethod = ts.isMethodSignature(declaration as ts.Node);
    const method = isMethod
      ? checker.getTypeOfSymbol(symbol).getCallSignatures().at(-1)
      : undefined;
    const type = method
      ? `(${method.parameters.map(({ name }) => name).join(', ')}) => ${checker.typeToString(method.getReturnType())}`
      : declaration.type!.getText();
    return {
      name: symbol.name,
      type: type
        .replace(/NoInfer<(\w+)>/g, '$1')
        .replace(/ \| undefined$/, '')
        .replace(/^\((.*=>.*)\)$/, '$1')
        .replace(/\s+/g, ' '),
      defaultValue: given ?? (isOptional ? '' : 'required'),
      meaning: oneLine((method ?? symbol).getDocumentationComment(checker)),
    };
  }

  /** A conditional type lists the fields that its branches share. */
  const fieldsOf = (type: ts.Type) =>
    checker
      .getPropertiesOfType(checker.getApparentType(checker.getNonNullableType(type)))
      .map(rowOf);

  function tablesOf(name: string, signature: ts.Signature): Reference['tables'] {
    const { parameters } = signature;
    if (/^[A-Z]/.test(name))
      return [{ title: 'Prop', rows: fieldsOf(checker.getTypeOfSymbol(parameters[0]!)) }];

    const options = parameters.find((each) => each.name === 'options');
    const result = signature.getReturnType();
    const returns = signature.getJsDocTags().find((tag) => tag.name === 'returns');
    const resultRows = returns
      ? [
          {
            name: 'result',
            type: checker.typeToString(result),
            defaultValue: '',
            meaning: oneLine(returns.text),
          },
        ]
      : result.isClassOrInterface() || result.symbol?.flags & ts.SymbolFlags.Interface
        ? fieldsOf(result).map((row) => ({ ...row, defaultValue: '' }))
        : [];
    return [
      { title: 'Parameter', rows: parameters.map(rowOf) },
      { title: 'Option', rows: options ? fieldsOf(checker.getTypeOfSymbol(options)) : [] },
      { title: 'Returns', rows: resultRows },
    ].filter(({ rows }) => rows.length > 0);
  }

  const references: Record<string, Reference> = {};
  for (const path of ENTRY_POINTS) {
    for (const symbol of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(path)!)!,
    )) {
      // The last overload is the plain one.
      const signature = checker
        .getTypeOfSymbol(checker.getAliasedSymbol(symbol))
        .getCallSignatures()
        .at(-1);
      if (!signature || !/^([A-Z]|use[A-Z]|createSlotProvider|defineContract)/.test(symbol.name))
        continue;
      const summary = oneLine(signature.getDocumentationComment(checker));
      references[symbol.name] = { summary, tables: tablesOf(symbol.name, signature) };
    }
  }
  return references;
}

/** A Vite plugin that serves that as `virtual:reference`. */
export const referencePlugin = {
  name: 'reference',
  resolveId: (id: string) => (id === 'virtual:reference' ? `\0${id}` : undefined),
  load: (id: string) =>
    id === '\0virtual:reference' ? `export default ${JSON.stringify(readReference())};` : undefined,
};
