import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

import { type Browser, chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const INSTALLED = [
	"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	"/Applications/Chromium.app/Contents/MacOS/Chromium",
	...["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"].map((variable) =>
		join(process.env[variable] ?? "", "Google/Chrome/Application/chrome.exe"),
	),
];

/** The path of a Chrome or Chromium on this machine. */
export function findBrowser(): string {
	const { CHROME_PATH, PATH = "" } = process.env;
	const onPath = PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
	const found = (CHROME_PATH ? [CHROME_PATH] : [...onPath, ...INSTALLED]).find((path) => existsSync(path));
	if (found === undefined) throw new Error("No Chrome or Chromium was found. Install one, or set CHROME_PATH to it.");
	return found;
}

/** Starts a headless browser that makes no requests of its own. */
export function launchBrowser(): Promise<Browser> {
	return chromium.launch({
		executablePath: findBrowser(),
		args: [
			"--disable-gpu",
			"--disable-quic",
			"--disable-background-networking",
			"--disable-component-update",
			"--disable-sync",
		],
	});
}
