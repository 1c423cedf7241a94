import assert from "node:assert/strict";
import { test } from "node:test";

import { DemoPage } from "./demo-page";
import { arrives, play } from "./play";
import { DESKTOP, PHONE, visit } from "./visit";

test("game-ui runs on the front page, and sells what the mouse and keyboard find", () =>
	visit("", DESKTOP, async (page) => {
		const demo = await new DemoPage(page, "game-ui").open();
		await demo.shows("2,500");
		await demo.click(demo.object("OpenShop"));
		await demo.shows("5,000 in stock");
		await demo.click(demo.object("Search"));
		await page.keyboard.type("frost sword kings\n");
		await demo.shows("1 in stock");
		await demo.click(demo.object("Card"));
		await demo.settles(demo.object("Buy"));
		// A question takes no answer in its first half second.
		await demo.frames(45);
		await demo.click(demo.object("Buy"));
		await demo.shows("700");
		assert.deepEqual(await demo.problems(), []);
	}));

test("game-ui rings the gamepad's selection, and has art for each item that the bumpers bring up", () =>
	play("game-ui", DESKTOP, async (demo) => {
		await demo.press("Gamepad");
		await demo.shows("Arrange");
		await demo.press("Y");
		await demo.shows("5,000 in stock");
		await arrives(demo, demo.screen().locator(".gui-ring"), demo.screen().locator(".selected"));
		for (const count of ["2,000", "1,000", "2,000"]) {
			await demo.press("Right bumper");
			await demo.shows(`${count} in stock`);
			assert.equal(await demo.root.locator(".gui-picture.missing").count(), 0);
		}
	}));

test("game-ui lets a finger sort the hotbar on a phone", () =>
	play("game-ui", PHONE, async (demo) => {
		await demo.shows("2,500");
		const goal = await demo.centerOf(demo.object("Guard"));
		await demo.swipe(await demo.centerOf(demo.object("Blade")), goal);
		await arrives(demo, demo.object("Blade"), goal);
	}));

test("game-ui is where a gallery link to an example that it replaced leads", () =>
	visit("gallery.html#hud", DESKTOP, async (page) => {
		const summary = page.locator("#game-ui + p");
		assert.equal(await summary.locator("#hud, #npc-chat").count(), 2);
	}));
