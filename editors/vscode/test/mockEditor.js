const Module = require('node:module');
const path = require('node:path');

class EventEmitter {
  listeners = [];
  event = (listener) => (this.listeners.push(listener), { dispose() {} });
  fire = (value) => this.listeners.forEach((listener) => listener(value));
  dispose() {}
}

class CancellationTokenSource {
  token = { isCancellationRequested: false };
  cancel = () => (this.token.isCancellationRequested = true);
}

const parseUri = (text) => ({ path: new URL(text).pathname, toString: () => text });

function mockPanel() {
  const [messages, disposal] = [new EventEmitter(), new EventEmitter()];
  const shown = [];
  return {
    shown,
    visible: true,
    webview: { onDidReceiveMessage: messages.event, postMessage: async (preview) => shown.push(preview) },
    finishLoading: () => messages.fire('ready'),
    reveal() {},
    onDidDispose: disposal.event,
    dispose: disposal.fire,
  };
}

function mockClientClass(editor) {
  return class {
    code2ProtocolConverter = { asUri: String };
    isRunning = () => this.running;
    start = async () => (this.running = true);
    dispose = async () => (this.running = false);
    sendRequest = (method, parameters, token) =>
      new Promise((resolve, reject) => editor.requests.push({ method, parameters, token, resolve, reject }));

    constructor(_id, _name, server, options) {
      editor.clients.push(Object.assign(this, { server, options }));
    }
  };
}

/** Activates the compiled extension against as much of the editor and the client as it uses. */
async function activate({ command = process.execPath, isTrusted = true } = {}) {
  const [edits, switches, settings, trust] = Array.from({ length: 4 }, () => new EventEmitter());
  const editor = { command, commands: {}, clients: [], requests: [], panels: [], messages: [] };
  const tell = async (message) => void editor.messages.push(message);
  const vscode = {
    EventEmitter,
    CancellationTokenSource,
    Uri: { parse: parseUri },
    ViewColumn: { Beside: -2 },
    commands: { registerCommand: (name, run) => (editor.commands[name] = run) },
    window: {
      createOutputChannel: () => ({ appendLine() {}, dispose() {} }),
      createWebviewPanel: () => editor.panels[editor.panels.push(mockPanel()) - 1],
      onDidChangeActiveTextEditor: switches.event,
      showErrorMessage: tell,
      showInformationMessage: tell,
    },
    workspace: {
      isTrusted,
      getConfiguration: () => ({ get: () => editor.command }),
      onDidChangeConfiguration: settings.event,
      onDidChangeTextDocument: edits.event,
      onDidGrantWorkspaceTrust: trust.event,
    },
  };

  const mocks = { vscode, 'vscode-languageclient/node': { LanguageClient: mockClientClass(editor) } };
  await loadExtension(mocks).activate({ subscriptions: [] });
  return Object.assign(editor, {
    edit: (uri) => edits.fire({ document: { uri: parseUri(uri) }, contentChanges: [{}] }),
    switchTo(uri, languageId) {
      vscode.window.activeTextEditor = { document: { uri: parseUri(uri), languageId } };
      switches.fire();
    },
    setCommand(value) {
      editor.command = value;
      settings.fire({ affectsConfiguration: (name) => name === 'netdesign.path' });
    },
    grantTrust() {
      vscode.workspace.isTrusted = true;
      trust.fire();
    },
  });
}

function loadExtension(mocks) {
  const compiled = path.join(__dirname, '..', 'out');
  for (const file of Object.keys(require.cache).filter((name) => name.startsWith(compiled))) delete require.cache[file];
  const realRequire = Module.prototype.require;
  Module.prototype.require = function (name) {
    return mocks[name] ?? realRequire.call(this, name);
  };
  try {
    return require(path.join(compiled, 'extension.js'));
  } finally {
    Module.prototype.require = realRequire;
  }
}

module.exports = { activate, parseUri };
