/** Unpacks a Debian package into a folder. It needs no root, and installs nothing on the system. */

import { execFile } from 'node:child_process';
import { globSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);

/** Takes the package, and whichever of its dependencies the system lacks, from the system's apt sources. */
export async function unpackPackage(name: string, into: string): Promise<void> {
  const apt = join(into, 'apt');
  await mkdir(join(apt, 'lists/partial'), { recursive: true });
  await mkdir(join(apt, 'archives/partial'), { recursive: true });
  const settings = [`Dir::State::Lists=${apt}/lists`, `Dir::Cache=${apt}`, 'Debug::NoLocking=1'];
  const options = ['-qq', ...settings.flatMap((setting) => ['-o', setting])];

  await run('apt-get', [...options, 'update']);
  await run('apt-get', [...options, 'install', '--download-only', '--no-install-recommends', name]);
  for (const archive of globSync('archives/*.deb', { cwd: apt })) {
    await run('dpkg-deb', ['--extract', join(apt, archive), into]);
  }
  await rm(apt, { recursive: true });
}

/** An `LD_LIBRARY_PATH` under which the programs in `root` find the libraries unpacked with them. */
export function libraryPath(root: string): string {
  const libraries = globSync('{lib,usr/lib}/**/*.so*', { cwd: root });
  return [...new Set(libraries.map((file) => join(root, dirname(file))))].join(delimiter);
}
