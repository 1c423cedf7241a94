import assert from "node:assert/strict";
import { test } from "node:test";

import type { Point } from "./demo-page";
import { arrives, play, turns } from "./play";
import { DESKTOP, eventually, PHONE } from "./visit";

test("like-button follows the mouse, prints under the demo, and starts again on Reset", () =>
	play("like-button", DESKTOP, async (demo) => {
		const button = demo.object("LikeButton");
		await turns(button, "rgb(51, 65, 85)");
		await button.hover();
		await turns(button, "rgb(71, 85, 105)");
		await demo.click(button);
		await demo.shows("♥ 42");
		await demo.root.getByRole("log").getByText("Liked: 42 likes").waitFor();
		await demo.page.mouse.move(0, 0);
		await turns(button, "rgb(190, 18, 60)");

		await demo.press("Reset");
		await demo.shows("♡ 41");
		assert.equal(await demo.root.getByRole("log").count(), 0);
	}));

test("shop takes typing as text, and keeps its state through a respawn", () =>
	play("shop", DESKTOP, async (demo) => {
		await demo.click(demo.object("OwnerName"));
		await demo.page.keyboard.type("<b>Adx");
		await demo.page.keyboard.press("Backspace");
		await demo.click(demo.object("OwnerName"));
		await demo.page.keyboard.insertText("ä😀");
		await demo.page.keyboard.press("Enter");
		await demo.screen().locator(".focused").waitFor({ state: "detached" });
		await demo.page.keyboard.type("ignored");
		await demo.click(demo.object("Buy"));
		await demo.shows("120 coins");
		await demo.shows("<b>Adä😀's shop");

		const before = await demo.object("Window").elementHandle();
		await demo.press("Respawn");
		await eventually(async () => assert.equal(await before!.evaluate((window) => window.isConnected), false));
		await demo.shows("120 coins");
		await demo.shows("Potion × 1");
	}));

test("shop starts as a phone on a phone, and takes taps and its keyboard", () =>
	play("shop", PHONE, async (demo) => {
		const chosen = await demo.root.locator('[aria-pressed="true"]').allTextContents();
		assert.deepEqual(chosen, ["Touch", "Phone size"]);
		await demo.object("OwnerName").tap();
		await demo.root.locator("input:focus").waitFor({ state: "attached" });
		await demo.page.keyboard.insertText("Ada");
		await demo.object("Buy").tap();
		await demo.shows("Ada's shop");
		await demo.shows("120 coins");
	}));

test("shop is played with the on-screen gamepad, and with the keys that stand for it", () =>
	play("shop", DESKTOP, async (demo) => {
		const selects = (name: string) => demo.object(name).and(demo.page.locator(".selected")).waitFor();
		await demo.press("Gamepad");
		await selects("OwnerName");
		await demo.press("D-pad right");
		await selects("Buy");
		await demo.press("A");
		await demo.shows("120 coins");

		await demo.screen().focus();
		await demo.page.keyboard.press("Enter");
		await demo.shows("70 coins");
		await demo.page.keyboard.press("ArrowUp");
		await selects("Close");
	}));

test("chasing-square comes to the mouse at both screen sizes", () =>
	play("chasing-square", DESKTOP, async (demo) => {
		for (const size of ["Desktop size", "Phone size"]) {
			await demo.press(size);
			const [x, y] = await demo.centerOf(demo.screen());
			const goal: Point = [x + 110, y - 70];
			await demo.page.mouse.move(...goal);
			await arrives(demo, demo.object("Square"), goal);
		}
	}));

test("chasing-square comes to a tap", () =>
	play("chasing-square", PHONE, async (demo) => {
		const [x, y] = await demo.centerOf(demo.screen());
		await demo.page.touchscreen.tap(x - 90, y + 60);
		await arrives(demo, demo.object("Square"), [x - 90, y + 60]);
	}));

test("controls shows the help and the key of each device", () =>
	play("controls", DESKTOP, async (demo) => {
		const helps = demo.screen().locator('[data-name$="Help"]');
		const showsOnly = (name: string) =>
			eventually(async () => {
				assert.deepEqual(await helps.evaluateAll((all) => all.map((help) => help.dataset.name)), [name]);
			});
		await showsOnly("KeyboardHelp");
		await demo.screen().hover();
		await demo.page.keyboard.press("e");
		await demo.shows("Close");

		await demo.press("Gamepad");
		await showsOnly("GamepadHelp");
		await demo.press("X");
		await demo.shows("Open");

		await demo.press("Touch");
		await showsOnly("TouchHelp");
		await demo.shows("Tap");
		await demo.click(demo.object("Chest"));
		await demo.shows("Close");
	}));

test("window follows a drag, and is let go outside the screen", () =>
	play("window", DESKTOP, async (demo) => {
		const bar = demo.object("TitleBar");
		const [x, y] = await demo.centerOf(bar);
		await demo.hold([x, y], [x - 120, y + 40]);
		await arrives(demo, bar, [x - 120, y + 40]);
		await turns(bar, "rgb(79, 70, 229)");

		await demo.page.mouse.move(5, y, { steps: 4 });
		await demo.page.mouse.up();
		await turns(bar, "rgb(51, 65, 85)");
		await eventually(async () => {
			const [window, screen] = [await demo.object("Window").boundingBox(), await demo.screen().boundingBox()];
			assert.ok(window!.x >= screen!.x - 1, "the window is off the screen");
		});
	}));

test("window is carried with the on-screen stick", () =>
	play("window", DESKTOP, async (demo) => {
		await demo.press("Gamepad");
		await demo.press("A");
		const bar = demo.object("TitleBar");
		const [start] = await demo.centerOf(bar);
		const [x, y] = await demo.centerOf(demo.root.getByTitle("Left stick"));
		await demo.hold([x, y], [x + 60, y]);
		await eventually(async () => assert.ok((await demo.centerOf(bar))[0] > start + 50));
	}));

test("inventory takes a drop from the mouse, and sends a refused item home", () =>
	play("inventory", DESKTOP, async (demo) => {
		for (const [item, slot, rest] of [
			["Sword", "WeaponSlot", "WeaponSlot"],
			["Potion", "ArmorSlot", "Bag3"],
		]) {
			await demo.hold(await demo.centerOf(demo.object(item)), await demo.centerOf(demo.object(slot)));
			await arrives(demo, demo.object(item), demo.object(slot));
			await demo.page.mouse.up();
			await arrives(demo, demo.object(item), demo.object(rest));
		}
	}));

test("inventory takes a drop from a finger, without the page scrolling", () =>
	play("inventory", PHONE, async (demo) => {
		const slot = await demo.centerOf(demo.object("ArmorSlot"));
		await demo.swipe(await demo.centerOf(demo.object("Shield")), slot);
		await demo.frames(30);
		await arrives(demo, demo.object("Shield"), slot);
	}));
