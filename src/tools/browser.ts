/** Finds the browsers for the tests and the measuring tools. */

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import type { LaunchOptions } from 'playwright-core';
import { libraryPath, unpackPackage } from './debian.ts';
import { unpackOnce } from './unpack.ts';

const DEBIAN_PACKAGE = 'chromium-headless-shell';
const INSTALLED_NAMES = [DEBIAN_PACKAGE, 'chromium', 'google-chrome'];

/** Playwright needs WebDriver BiDi commands that the ESR before this one lacks. */
const OLDEST_FIREFOX = 153;

const ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  // A page that calls another host is reported, and the call goes nowhere.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
];

export const SCREENS = {
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true },
};

/** `CHROMIUM_PATH`, else a browser on the PATH, else Debian's, unpacked into the project. */
export async function launchOptions(): Promise<LaunchOptions> {
  const executablePath = process.env.CHROMIUM_PATH || onPath(INSTALLED_NAMES);
  return { ...(executablePath ? { executablePath } : await fromDebian()), args: ARGS };
}

/** `FIREFOX_PATH`, else Firefox ESR on the PATH, if it is new enough to be driven. */
export function firefoxOptions(): LaunchOptions | undefined {
  const executablePath = process.env.FIREFOX_PATH || onPath(['firefox-esr']);
  if (!executablePath) return undefined;
  const { stdout } = spawnSync(executablePath, ['--version'], { encoding: 'utf8' });
  const isRecent = Number(/\d+/.exec(stdout)?.[0]) >= OLDEST_FIREFOX;
  return isRecent ? { executablePath, channel: 'moz-firefox' } : undefined;
}

function onPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function fromDebian(): Promise<LaunchOptions> {
  const root = resolve('node_modules/.cache/browser');
  try {
    await unpackOnce(root, (into) => unpackPackage(DEBIAN_PACKAGE, into));
  } catch (cause) {
    const advice = 'Install Chromium or Chrome, or set CHROMIUM_PATH to its executable.';
    throw new Error(`No browser found, and apt could not fetch ${DEBIAN_PACKAGE}. ${advice}`, {
      cause,
    });
  }
  return {
    executablePath: join(root, 'usr/lib/chromium', DEBIAN_PACKAGE),
    env: { ...process.env, LD_LIBRARY_PATH: libraryPath(root) },
  };
}
