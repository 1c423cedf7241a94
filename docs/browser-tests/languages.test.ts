import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { buildBundle } from "@inlay/luau/bundle";
import { toModelFile } from "@inlay/luau/model";
import { robloxPackages } from "@inlay/sim-host/workspace";
import type { Page } from "playwright-core";

import { DESKTOP, eventually, PHONE, visit } from "./visit";

const SPRING = "packages/spring.html";

function tab(page: Page, name: string) {
	return page.locator(".example-tabs").getByRole("button", { name, exact: true });
}

/** The language of each block that the page's tabs show. */
function shown(page: Page) {
	return page.locator('.example-tabs > div[class*="language-"]:visible > .lang').allTextContents();
}

/** A click counts only once the page has hydrated, which is when a tab is marked as pressed. */
async function choose(page: Page, name: string) {
	await page.locator('.example-tabs [aria-pressed="true"]').first().waitFor();
	await tab(page, name).first().click();
}

async function goToTween(page: Page) {
	await page.locator(".VPSidebar").getByRole("link", { name: "tween", exact: true }).first().click();
	await page.getByRole("heading", { name: /^tween/, level: 1 }).waitFor();
}

test("language tabs switch together, by keyboard too, and the one in use stays in place", () =>
	visit("packages/dialog-remote.html", DESKTOP, async (page) => {
		assert.deepEqual(await shown(page), ["ts", "ts"]);
		await choose(page, "Luau");
		assert.deepEqual(await shown(page), ["luau", "luau"]);

		const second = tab(page, "TypeScript").nth(1);
		await page.addStyleTag({ content: "* { overflow-anchor: none; }" });
		await second.focus();
		const before = await second.boundingBox();
		await page.keyboard.press("Enter");
		assert.deepEqual(await shown(page), ["ts", "ts"]);
		assert.ok(Math.abs((await second.boundingBox())!.y - before!.y) <= 1);
		assert.equal(await tab(page, "TypeScript").first().getAttribute("aria-pressed"), "true");
	}));

test("the language is remembered on the next page and the next visit, before the site's code has loaded", () =>
	visit(SPRING, DESKTOP, async (page) => {
		await choose(page, "Luau");
		await goToTween(page);
		assert.deepEqual(await shown(page), ["luau"]);

		const next = await page.context().newPage();
		await next.route("**/*.js", (route) => route.abort());
		await next.goto(page.url());
		assert.deepEqual(await shown(next), ["luau"]);
	}));

test("every first example has language tabs that fit a phone", () =>
	visit("", PHONE, async (page) => {
		const home = page.url();
		await choose(page, "Luau");
		for (const path of ["index", "start/getting-started", ...robloxPackages().map((name) => `packages/${name}`)]) {
			await page.goto(`${home}${path}.html`);
			assert.equal((await shown(page))[0], "luau", path);
			const { x, width } = (await page.locator(".example-tabs .tabs").first().boundingBox())!;
			assert.ok(x >= 0 && x + width <= PHONE.viewport!.width, path);
		}
	}));

const BROKEN_STORAGE = {
	blocked: `for (const name of ["localStorage", "sessionStorage"]) {
		Object.defineProperty(window, name, { configurable: true, get() { throw new DOMException("", "SecurityError"); } });
	}`,
	full: `Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); };`,
};

for (const [problem, script] of Object.entries(BROKEN_STORAGE)) {
	test(`with storage ${problem}, the language lasts from page to page and nothing fails`, () =>
		visit(SPRING, DESKTOP, async (page) => {
			await page.addInitScript(script);
			await page.reload();
			await choose(page, "Luau");
			await goToTween(page);
			await eventually(async () => assert.deepEqual(await shown(page), ["luau"]));
		}));
}

test("Start in Studio offers the packed model for download", () =>
	visit("start/studio.html", DESKTOP, async (page) => {
		const [download] = await Promise.all([
			page.waitForEvent("download"),
			page.getByRole("link", { name: "Download Inlay.rbxm" }).click(),
		]);
		assert.equal(download.suggestedFilename(), "Inlay.rbxm");
		assert.ok(readFileSync(await download.path()).equals(toModelFile(buildBundle())));
	}));
