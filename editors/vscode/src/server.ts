import * as vscode from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';
import { findCommand } from './command';
import type { Preview } from './previewPage';

/** The `netdesign lsp` process, and the client that talks to it. */
export class Server {
  private readonly analysed = new vscode.EventEmitter<vscode.Uri>();
  private readonly log = vscode.window.createOutputChannel('netdesign');
  private client: LanguageClient | undefined;
  private lastTransition = Promise.resolve();

  /** Fires when the server has read a model anew, as it does when a data file changes. */
  readonly onDidAnalyse = this.analysed.event;

  /** Restarts are queued, so that two in quick succession leave one process. */
  restart(): Promise<void> {
    return (this.lastTransition = this.lastTransition.then(() => this.stop()).then(() => this.start()));
  }

  async preview(uri: vscode.Uri, cancellation: vscode.CancellationToken): Promise<Preview> {
    await this.lastTransition;
    if (!this.client?.isRunning()) {
      const reason = vscode.workspace.isTrusted ? 'is not running' : 'runs only in a trusted workspace';
      return { svg: null, summary: `The netdesign language server ${reason}.` };
    }

    const textDocument = { uri: this.client.code2ProtocolConverter.asUri(uri) };
    return this.client.sendRequest<Preview>('netdesign/preview', { textDocument }, cancellation);
  }

  async dispose(): Promise<void> {
    await this.lastTransition;
    await this.stop();
    this.analysed.dispose();
    this.log.dispose();
  }

  private async start(): Promise<void> {
    if (!vscode.workspace.isTrusted) return;

    const setting = vscode.workspace.getConfiguration('netdesign').get<string>('path')?.trim() || 'netdesign';
    const command = findCommand(setting, vscode.workspace.workspaceFolders?.[0]?.uri.fsPath);
    if (!command) {
      void reportMissing(setting);
      return;
    }

    this.client = new LanguageClient('netdesign', 'netdesign', { command, args: ['lsp'] }, {
      documentSelector: [{ language: 'netdesign' }],
      outputChannel: this.log,
      middleware: {
        handleDiagnostics: (uri, diagnostics, next) => {
          next(uri, diagnostics);
          this.analysed.fire(uri);
        },
      },
    });
    // The client shows its own message when it cannot start.
    await this.client.start().catch((error) => this.log.appendLine(`Could not start ${command}: ${error}`));
  }

  private async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch((error) => this.log.appendLine(`The server did not stop cleanly: ${error}`));
  }
}

async function reportMissing(setting: string): Promise<void> {
  const message = `Cannot find the command '${setting}'. Install netdesign, or give its path in 'netdesign.path'.`;
  if (await vscode.window.showErrorMessage(message, 'Open Settings')) {
    await vscode.commands.executeCommand('workbench.action.openSettings', 'netdesign.path');
  }
}
