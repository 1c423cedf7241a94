import assert from "node:assert/strict";

import type { BrowserContextOptions, Locator } from "playwright-core";

import { DemoPage, type Point } from "./demo-page";
import { eventually, visit } from "./visit";

/** Plays an example in the gallery. An error or warning in its output fails the test. */
export function play(
	name: string,
	options: BrowserContextOptions,
	use: (demo: DemoPage) => Promise<void>,
): Promise<void> {
	return visit(`gallery.html#${name}`, options, async (page) => {
		const demo = await new DemoPage(page, name).open();
		await use(demo);
		assert.deepEqual(await demo.problems(), []);
	});
}

/** Waits until the middle of an object is at a point, or at the middle of another object. */
export function arrives(demo: DemoPage, object: Locator, goal: Point | Locator): Promise<void> {
	return eventually(async () => {
		const [x, y] = await demo.centerOf(object);
		const [goalX, goalY] = Array.isArray(goal) ? goal : await demo.centerOf(goal);
		assert.ok(Math.hypot(x - goalX, y - goalY) < 2, `${object} is at ${x},${y}, and not at ${goalX},${goalY}`);
	});
}

/** The value of one of an element's CSS properties. */
export function styleOf(element: Locator, property: string): Promise<string> {
	return element.evaluate((target, name) => getComputedStyle(target).getPropertyValue(name), property);
}

/** Waits until an object has a background, given as `rgb(0, 0, 0)`. */
export function turns(object: Locator, color: string): Promise<void> {
	return eventually(async () => assert.equal(await styleOf(object, "background-color"), color));
}
