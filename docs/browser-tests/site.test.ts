import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { filesUnder } from "@inlay/sim-host/workspace";

import { exampleNames } from "../.vitepress/demos/examples";
import { DemoPage } from "./demo-page";
import { styleOf } from "./play";
import { TEST_SITE } from "./test-site";
import { DESKTOP, eventually, PHONE, visit } from "./visit";

const FILES = filesUnder(TEST_SITE);

function shippedFor(example: string) {
	const file = FILES.find((path) => path.startsWith(`assets/chunks/${example}.`))!;
	return readFileSync(join(TEST_SITE, file), "utf8");
}

for (const [reader, options] of Object.entries({ desktop: DESKTOP, phone: PHONE })) {
	test(`the home page runs a demo on the first screen of a ${reader}`, () =>
		visit("", options, async (page) => {
			await page.locator(".gui-object").first().waitFor();
			const screen = await page.locator(".demo-screen").first().boundingBox();
			assert.ok(screen!.y + screen!.height / 2 < options.viewport!.height);
		}));
}

test("every page fits the width of a phone", () =>
	visit("", PHONE, async (page) => {
		const home = page.url();
		for (const path of FILES.filter((file) => file.endsWith(".html") && !/^(api\/|404)/.test(file))) {
			await page.goto(home + path);
			const width = await page.evaluate(() => document.documentElement.scrollWidth);
			assert.ok(width <= PHONE.viewport!.width, `${path} is ${width} pixels wide`);
		}
	}));

test("search finds a page, and the theme can be switched", () =>
	visit("", DESKTOP, async (page) => {
		await page.locator(".gui-object").first().waitFor();
		const light = await styleOf(page.locator("body"), "background-color");
		await page.getByRole("switch").first().click();
		await eventually(async () => assert.notEqual(await styleOf(page.locator("body"), "background-color"), light));

		await page.getByRole("button", { name: "Search" }).click();
		await page.locator("#localsearch-input").fill("gallery");
		await page.locator('.VPLocalSearchBox a[href*="gallery"]').first().click();
		await page.getByRole("heading", { name: /^Gallery/ }).waitFor();
	}));

test("a demo is fetched only when it comes into view", () =>
	visit("gallery.html", DESKTOP, async (page) => {
		const [first, last] = await Promise.all(
			[0, -1].map(async (index) => (await page.locator(".demo").nth(index).getAttribute("data-demo"))!),
		);
		const isFetched = (name: string) =>
			page.evaluate(
				(chunk) => performance.getEntries().some((entry) => entry.name.includes(chunk)),
				`chunks/${name}.`,
			);
		await new DemoPage(page, first).open();
		assert.equal(await isFetched(last), false);
		await new DemoPage(page, last).open();
		assert.equal(await isFetched(last), true);
	}));

test("leaving a page frees its VMs", () =>
	visit("gallery.html", DESKTOP, async (page) => {
		// The VM's heap cannot be measured, so the test counts the calls that open and close a VM in it.
		await page.addInitScript(`
			window.openVms = 0;
			Object.defineProperty(Object.prototype, "ccall", {
				configurable: true,
				set(ccall) {
					const value = (name, ...args) => {
						window.openVms += { makeLuaState: 1, luauClose: -1 }[name] ?? 0;
						return ccall(name, ...args);
					};
					Object.defineProperty(this, "ccall", { value, writable: true, enumerable: true });
				},
			});`);
		await page.reload();
		await new DemoPage(page, "like-button").open();
		assert.ok((await page.evaluate<number>("openVms")) > 0);
		await page.locator(".VPNavBarTitle a").click();
		await page.locator(".VPHome .gui-object").first().waitFor();
		await eventually(async () => assert.equal(await page.evaluate("openVms"), 1));
	}));

test("an example ships without specs, other examples or packages that it does not import", () => {
	for (const name of exampleNames()) assert.doesNotMatch(shippedFor(name), /\.spec\.luau|playthrough\.luau|testez/);
	assert.match(shippedFor("like-button"), /packages\/hydrate\/out/);
	assert.doesNotMatch(
		shippedFor("like-button"),
		/packages\/spring\/out|examples\/out\/shop|@rbxts[+/-](js|react|roact)/,
	);
});
