import { randomBytes } from 'node:crypto';

/** The server's answer to `netdesign/preview`. With nothing to draw, the summary says why. */
export interface Preview {
  svg: string | null;
  summary: string;
}

/**
 * The panel's page, which is sent each `Preview` as a message. Names in a drawing come from data files, so it is shown
 * as an image, where it can run nothing and load nothing.
 */
export function previewPage(): string {
  const nonce = randomBytes(16).toString('base64');
  const policy = `default-src 'none'; img-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Preview</title>
<style nonce="${nonce}">
  body {
    display: flex; flex-direction: column; height: 100vh; box-sizing: border-box; margin: 0; padding: 12px;
    color: var(--vscode-editor-foreground); background: var(--vscode-editor-background);
    font: var(--vscode-font-size) var(--vscode-font-family);
    color-scheme: light;
  }
  body.vscode-dark, body.vscode-high-contrast:not(.vscode-high-contrast-light) { color-scheme: dark; }
  p { margin: 0 0 12px; white-space: pre-wrap; overflow-wrap: anywhere; }
  img { flex: 1; min-height: 0; width: 100%; object-fit: contain; object-position: top; }
  img.stale { opacity: 0.3; }
</style>
</head>
<body>
<p id="summary" role="status">Reading the model…</p>
<img id="drawing" alt="The network and its design" hidden>
<script nonce="${nonce}">
  const summary = document.getElementById('summary');
  const drawing = document.getElementById('drawing');
  window.addEventListener('message', ({ data: preview }) => {
    summary.textContent = preview.summary;
    // A half-typed line should not make the drawing flicker, so the last one stays, faded.
    drawing.className = preview.svg === null ? 'stale' : '';
    if (preview.svg === null) return;
    drawing.src = 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(preview.svg);
    drawing.hidden = false;
  });
  acquireVsCodeApi().postMessage('ready');
</script>
</body>
</html>`;
}
