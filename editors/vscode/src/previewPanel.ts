import * as path from 'node:path';
import * as vscode from 'vscode';
import { type Preview, previewPage } from './previewPage';

type RequestPreview = (uri: vscode.Uri, cancellation: vscode.CancellationToken) => Promise<Preview>;

const TYPING_PAUSE_MS = 250;

/** The one panel beside the text, which shows the model that was last edited or asked for. */
export class PreviewPanel implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private model: vscode.Uri | undefined;
  private pause: NodeJS.Timeout | undefined;
  private request: vscode.CancellationTokenSource | undefined;

  constructor(private readonly requestPreview: RequestPreview) {}

  show(model: vscode.Uri): void {
    if (this.panel) this.panel.reveal(undefined, true);
    else this.panel = this.open();
    this.follow(model);
  }

  /** Turns an open panel to this model. */
  follow(model: vscode.Uri): void {
    if (!this.panel || this.shows(model)) return;
    this.cancel();
    this.model = model;
    this.panel.title = `Preview ${path.posix.basename(model.path)}`;
    this.panel.webview.html = previewPage();
  }

  changed(model: vscode.Uri): void {
    if (!this.shows(model)) return;
    this.cancel();
    this.pause = setTimeout(() => this.refresh(), TYPING_PAUSE_MS);
  }

  refresh(): void {
    this.cancel();
    if (!this.panel?.visible || !this.model) return;
    this.request = new vscode.CancellationTokenSource();
    void this.draw(this.panel.webview, this.model, this.request.token);
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private open(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      'netdesign.preview',
      'Preview',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, enableForms: false, localResourceRoots: [] },
    );
    // The page speaks once it has loaded, which it does again each time the panel comes out of hiding.
    panel.webview.onDidReceiveMessage(() => this.refresh());
    panel.onDidDispose(() => {
      this.cancel();
      this.panel = this.model = undefined;
    });
    return panel;
  }

  private async draw(webview: vscode.Webview, model: vscode.Uri, token: vscode.CancellationToken): Promise<void> {
    const preview = await this.requestPreview(model, token).catch((error: unknown): Preview => ({
      svg: null,
      summary: `No preview: ${error instanceof Error ? error.message : error}`,
    }));
    if (!token.isCancellationRequested) await webview.postMessage(preview);
  }

  private shows(model: vscode.Uri): boolean {
    return model.toString() === this.model?.toString();
  }

  private cancel(): void {
    clearTimeout(this.pause);
    this.request?.cancel();
    this.request = undefined;
  }
}
