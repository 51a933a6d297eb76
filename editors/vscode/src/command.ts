import * as fs from 'node:fs';
import * as os from 'node:os';
import * as path from 'node:path';

/** The program that the setting names, or undefined if there is none. A relative path starts from `folder`. */
export function findCommand(setting: string, folder?: string, searchPath = process.env.PATH ?? ''): string | undefined {
  const written = setting.replace(/^~(?=[\\/])/, () => os.homedir());
  // An editor started from the desktop often lacks the folder of .NET's global tools on its PATH.
  const folders = [...searchPath.split(path.delimiter), path.join(os.homedir(), '.dotnet', 'tools')];
  const places =
    path.basename(written) === written
      ? folders.filter((entry) => path.isAbsolute(entry)).map((entry) => path.join(entry, written))
      : [path.resolve(folder ?? os.homedir(), written)];
  const endings = process.platform === 'win32' ? ['.exe', ''] : [''];
  return places.flatMap((place) => endings.map((ending) => place + ending)).find(isProgram);
}

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
