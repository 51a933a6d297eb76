import * as vscode from 'vscode';
import { PreviewPanel } from './previewPanel';
import { Server } from './server';

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const current = (server = new Server());
  const panel = new PreviewPanel((uri, cancellation) => current.preview(uri, cancellation));
  const restart = async () => {
    await current.restart();
    panel.refresh();
  };

  context.subscriptions.push(
    panel,
    // A code lens passes the URI as text, a menu as an object, and the palette not at all.
    vscode.commands.registerCommand('netdesign.showPreview', (target?: vscode.Uri | string) => {
      const uri = typeof target === 'string' ? vscode.Uri.parse(target) : (target ?? activeModel());
      if (uri) panel.show(uri);
      else void vscode.window.showInformationMessage('Open a .netdesign model to preview it.');
    }),
    vscode.commands.registerCommand('netdesign.restartServer', restart),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('netdesign.path')) void restart();
    }),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeTextDocument((change) => {
      if (change.contentChanges.length > 0) panel.changed(change.document.uri);
    }),
    vscode.window.onDidChangeActiveTextEditor(() => {
      const uri = activeModel();
      if (uri) panel.follow(uri);
    }),
    current.onDidAnalyse((uri) => panel.changed(uri)),
  );
  await current.restart();
}

export async function deactivate(): Promise<void> {
  await server?.dispose();
}

function activeModel(): vscode.Uri | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document?.languageId === 'netdesign' ? document.uri : undefined;
}
