import assert from "node:assert/strict";
import { after } from "node:test";
import { setTimeout as delay } from "node:timers/promises";

import type { BrowserContextOptions, Page } from "playwright-core";

import { serveSite } from "../.vitepress/cli/site";
import { launchBrowser } from "./browser";
import { TEST_BASE, TEST_SITE } from "./test-site";

/** Long enough for a machine that is busy with other work. Only a failing test waits this long. */
const PATIENCE_MS = 60_000;

/** A desktop browser's window. */
export const DESKTOP: BrowserContextOptions = { viewport: { width: 1366, height: 900 } };

/** A phone in dark mode. */
export const PHONE: BrowserContextOptions = {
	viewport: { width: 390, height: 844 },
	hasTouch: true,
	isMobile: true,
	colorScheme: "dark",
};

const [site, browser] = await Promise.all([serveSite(TEST_SITE, TEST_BASE), launchBrowser()]);
site.server.unref();
after(() => browser.close());

/** Retries a check until it stops throwing. */
export async function eventually(check: () => Promise<void>): Promise<void> {
	const deadline = Date.now() + PATIENCE_MS;
	for (;;) {
		try {
			return await check();
		} catch (problem) {
			if (Date.now() > deadline) throw problem;
			await delay(50);
		}
	}
}

/** What a test does with a page. `problems` holds what will fail the test if it is still there at the end. */
export type Visitor = (page: Page, problems: string[]) => Promise<void>;

/** Opens a page of the site. An error or warning in the console, or a request to another host, fails the test. */
export async function visit(path: string, options: BrowserContextOptions, use: Visitor): Promise<void> {
	const context = await browser.newContext(options);
	const problems: string[] = [];
	try {
		context.setDefaultTimeout(PATIENCE_MS);
		const page = await context.newPage();
		page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
		page.on("console", (message) => {
			if (["error", "warning"].includes(message.type()))
				problems.push(`${message.text()} ${message.location().url}`);
		});
		page.on("request", (request) => {
			if (request.url().startsWith("http") && !request.url().startsWith(site.url)) problems.push(request.url());
		});
		await page.goto(site.url + path);
		await use(page, problems);
		assert.deepEqual(problems, []);
	} finally {
		await context.close();
	}
}
