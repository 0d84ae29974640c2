// Starts `waymark lsp`. Everything else is the server's work.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { commands, window, workspace } from 'vscode';
import { LanguageClient } from 'vscode-languageclient/node';

const isWindows = process.platform === 'win32';

/** @type {LanguageClient | undefined} */
let client;
let restarting = Promise.resolve();

/** @returns {import('vscode-languageclient/node').Executable} */
function server() {
  const settings = workspace.getConfiguration('waymark');
  const folders = (workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath);
  const local = folders.map((folder) => join(folder, 'node_modules', '.bin', isWindows ? 'waymark.cmd' : 'waymark'));
  const command = settings.get('command', '') || local.find(existsSync) || 'waymark';
  const args = ['lsp', ...settings.get('arguments', [])];
  if (!isWindows || command.endsWith('.exe')) return { command, args };

  // npm's commands are batch files there, which only a shell starts.
  const quoted = (/** @type {string} */ word) => (/[\s&()^]/.test(word) ? `"${word}"` : word);
  return { command: quoted(command), args: args.map(quoted), options: { shell: true } };
}

async function start() {
  await deactivate();

  // The guides decide which kinds of file matter, so the server gets them all.
  const executable = server();
  client = new LanguageClient('waymark', 'Waymark', executable, { documentSelector: [{ scheme: 'file' }] });
  await client.start().catch(() => {
    window.showErrorMessage(`"${executable.command}" did not start. Install Waymark, or set waymark.command to its path.`);
  });
}

/** @param {import('vscode').ExtensionContext} context */
export function activate(context) {
  const restart = () => (restarting = restarting.then(start, start));
  context.subscriptions.push(
    commands.registerCommand('waymark.restart', restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('waymark') && restart()),
  );
  return restart();
}

export async function deactivate() {
  if (client?.isRunning()) await client.dispose();
}
