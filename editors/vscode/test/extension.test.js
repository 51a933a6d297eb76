const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { findCommand } = require('../out/command');
const { activate, parseUri } = require('./mockEditor');

const MODEL = 'file:///models/village.netdesign';
const OTHER = 'file:///models/ring.netdesign';
const settle = () => new Promise(setImmediate);

async function openPreview(context, options) {
  context.mock.timers.enable({ apis: ['setTimeout'] });
  const editor = await activate(options);
  editor.commands['netdesign.showPreview'](MODEL);
  editor.panels[0].finishLoading();
  await settle();
  const stopTyping = () => (context.mock.timers.tick(1000), settle());
  return { editor, panel: editor.panels[0], stopTyping };
}

test('the command is found by name, by path and relative to the workspace', () => {
  const [folder, name] = [path.dirname(process.execPath), path.basename(process.execPath)];
  assert.equal(findCommand(name, undefined, folder), process.execPath);
  assert.equal(findCommand(process.execPath, undefined, ''), process.execPath);
  assert.equal(findCommand(`./${name}`, folder, ''), process.execPath);
  assert.equal(findCommand(name, folder, '.'), undefined);
  assert.equal(findCommand(folder, undefined, ''), undefined);
});

test('a missing command gets a plain message, and a new setting is taken up', async (context) => {
  const { editor, panel } = await openPreview(context, { command: 'no-such-netdesign' });
  assert.match(editor.messages[0], /^Cannot find the command 'no-such-netdesign'.*netdesign\.path/);
  assert.deepEqual(panel.shown, [{ svg: null, summary: 'The netdesign language server is not running.' }]);

  editor.setCommand(process.execPath);
  await settle();
  assert.deepEqual(editor.clients[0].server, { command: process.execPath, args: ['lsp'] });
  assert.equal(editor.requests.length, 1);
});

test('restarts in quick succession leave one server', async () => {
  const editor = await activate();
  await Promise.all([editor.commands['netdesign.restartServer'](), editor.commands['netdesign.restartServer']()]);
  assert.deepEqual(editor.clients.map((client) => client.isRunning()), [false, false, true]);
});

test('nothing runs until the workspace is trusted', async () => {
  const editor = await activate({ isTrusted: false });
  assert.equal(editor.clients.length, 0);
  editor.grantTrust();
  await settle();
  assert.equal(editor.clients.length, 1);
});

test('a burst of edits makes one request, and an overtaken answer is dropped', async (context) => {
  const { editor, panel, stopTyping } = await openPreview(context);
  [MODEL, MODEL, MODEL].forEach(editor.edit);
  await stopTyping();
  editor.edit(OTHER);
  await stopTyping();

  const [first, second, ...rest] = editor.requests;
  assert.deepEqual([second.method, second.parameters], ['netdesign/preview', { textDocument: { uri: MODEL } }]);
  assert.deepEqual([first.token.isCancellationRequested, rest], [true, []]);
  second.resolve({ svg: '<svg/>', summary: 'new' });
  first.resolve({ svg: '<svg/>', summary: 'old' });
  await settle();
  assert.deepEqual(panel.shown, [{ svg: '<svg/>', summary: 'new' }]);
});

test('new diagnostics, as after a change to a data file, redraw the preview', async (context) => {
  const { editor, stopTyping } = await openPreview(context);
  const passOn = context.mock.fn();
  editor.clients[0].options.middleware.handleDiagnostics(parseUri(MODEL), [], passOn);
  await stopTyping();
  assert.deepEqual([editor.requests.length, passOn.mock.callCount()], [2, 1]);
});

test('the panel follows the active model, and no other kind of file', async (context) => {
  const { editor, panel } = await openPreview(context);
  editor.switchTo(OTHER, 'netdesign');
  editor.switchTo('file:///models/streets.csv', 'csv');
  panel.finishLoading();
  await settle();
  assert.equal(panel.title, 'Preview ring.netdesign');
  assert.equal(editor.requests.at(-1).parameters.textDocument.uri, OTHER);
});

test('a failed request is explained, and a closed panel asks for nothing', async (context) => {
  const { editor, panel, stopTyping } = await openPreview(context);
  editor.requests[0].reject(new Error('the pipe closed'));
  await settle();
  assert.deepEqual(panel.shown, [{ svg: null, summary: 'No preview: the pipe closed' }]);

  editor.edit(MODEL);
  panel.dispose();
  await stopTyping();
  assert.equal(editor.requests.length, 1);
});

test('the page may load nothing, and runs only its own script', async (context) => {
  const { html } = (await openPreview(context)).panel.webview;
  const nonce = /<script nonce="(.+?)">/.exec(html)[1];
  const policy = `default-src 'none'; img-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  assert.ok(html.includes(`http-equiv="Content-Security-Policy" content="${policy}"`));
});

test('the lock file names no registry', () => {
  const { packages } = JSON.parse(fs.readFileSync(path.join(__dirname, '..', 'package-lock.json'), 'utf8'));
  assert.deepEqual(Object.keys(packages).filter((name) => 'resolved' in packages[name]), []);
});
