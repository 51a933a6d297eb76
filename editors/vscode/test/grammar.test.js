const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { before, test } = require('node:test');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const repository = path.join(__dirname, '..', '..', '..');
let grammar;

before(async () => {
  await oniguruma.loadWASM(fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => require('../syntaxes/netdesign.tmLanguage.json'),
  });
  grammar = await registry.loadGrammar('source.netdesign');
});

function tokenize(text) {
  let state = textmate.INITIAL;
  const tokens = text.split('\n').flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scope: scopes.at(-1),
    }));
  });
  return { tokens, isClosed: state.depth === 1 };
}

const scoped = (text, scope) => tokenize(text).tokens.filter((t) => t.scope.startsWith(scope)).map((t) => t.text);

const cases = [
  ['keyword.control', 'graph { existing a -- b; node -3 }', ['graph', 'existing', 'node']],
  ['keyword.control', 'for s in t where s.ok { serve s.to else pay 1 }', ['for', 'in', 'where', 'serve', 'else pay']],
  ['keyword.control', 'connect a, "b" twice\n/* x */ root r', ['connect', 'twice', 'root']],
  ['keyword.control', 'root -- graph : 1\nnode.from -- serve : node\nfor -- twice : 2', []],
  ['keyword.control', 'serve root\nconnect twice, where,\n  node', ['serve', 'connect']],
  ['storage.type', 'param a = 1; table b = "b.csv"\nproper F(S) => true\nparam -- b : 1', ['param', 'table', 'proper']],
  ['entity.name.function', 'proper Odd(S) => S.Any()\nrequire Odd', ['Odd', 'Odd']],
  ['variable.other.constant', 'param 学校 = 1; param Mühle = 2', ['学校', 'Mühle']],
  ['variable.other.property', 'node a { load = s.true }\nfor i in 1..n { }', ['load', 'true']],
  ['support.function', 'param p = Max(1, S.Sum(v => v.x))', ['Max', 'Sum']],
  ['constant.numeric', 'r1p1 -- 7 : 1_000.5e-1 + .5\nfor i in 1..20 { }', ['7', '1_000.5e-1', '.5', '1', '20']],
  ['constant.language', 'param p = s.x == null ? true : falsehood', ['null', 'true']],
  ['keyword.operator.edge', 'a--b : 1 - -2', ['--']],
  ['keyword.operator.expression', 'param p = x is not (1 or 2)\nserve or', ['is', 'not', 'or']],
  ['comment', 'root "http://a" // b', ['// b']],
  ['keyword.control', '/* root a\nserve b */ serve c // root d', ['serve']],
  ['constant.character.escape', String.raw`root "a\n\"", @"b\n""", $"{{"`, ['\\n', '\\"', '""', '{{']],
  ['invalid', String.raw`table t = "data\survey.csv"`, ['\\s']],
  ['constant.numeric', 'root $"n1{i + 2}{(c ? 3 : 4):000}5"', ['2', '3', '4']],
  ['keyword.control', 'root "unclosed\nserve $"n{(i\nserve c', ['root', 'serve', 'serve']],
];

for (const [scope, text, expected] of cases) {
  test(`${scope} in ${JSON.stringify(text)}`, () => assert.deepEqual(scoped(text, scope), expected));
}

test('every example ends outside strings and comments, with nothing marked invalid', () => {
  const folder = path.join(repository, 'examples');
  const models = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.netdesign'));
  assert.notEqual(models.length, 0);
  for (const name of models) {
    const text = fs.readFileSync(path.join(folder, name), 'utf8');
    assert.ok(tokenize(text).isClosed, name);
    assert.deepEqual(scoped(text, 'invalid'), [], name);
    assert.notEqual(scoped(text, 'keyword.control').length, 0, name);
  }
});
