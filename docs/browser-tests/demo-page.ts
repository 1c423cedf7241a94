import type { Locator, Page } from "playwright-core";

/** A point of the page. */
export type Point = [x: number, y: number];

/** One demo on a page, as its reader sees it. */
export class DemoPage {
	readonly root: Locator;

	constructor(
		readonly page: Page,
		name: string,
	) {
		this.root = page.locator(`[data-demo="${name}"]`).first();
	}

	/** Scrolls to the demo and waits until it runs. */
	async open(): Promise<this> {
		await this.page.evaluate(() => document.fonts.ready.then(() => undefined));
		await this.root.locator(".demo-stage").evaluate((stage) => stage.scrollIntoView({ block: "center" }));
		await this.root.and(this.page.locator('[data-status="running"], [data-status="failed"]')).waitFor();
		if ((await this.root.getAttribute("data-status")) === "failed") throw new Error(await this.root.innerText());
		return this;
	}

	screen(player = 0): Locator {
		return this.root.locator(".demo-screen").nth(player);
	}

	/** The drawn GuiObjects that have a name. */
	object(name: string, player = 0): Locator {
		return this.screen(player).locator(`[data-name="${name}"]`);
	}

	/** Waits for a text to be drawn. */
	async shows(text: string | RegExp, player = 0): Promise<void> {
		await this.screen(player).getByText(text, { exact: true }).first().waitFor();
	}

	/** Presses a button of the toolbar, the server or the on-screen gamepad. */
	async press(label: string): Promise<void> {
		await this.root.getByRole("button", { name: label, exact: true }).click();
	}

	/** The errors and warnings in the demo's output. */
	problems(): Promise<string[]> {
		return this.root.locator('[data-kind="error"], [data-kind="warning"]').allInnerTexts();
	}

	/** Waits for the page to draw a number of frames. */
	async frames(count: number): Promise<void> {
		await this.page.evaluate(async (total) => {
			for (let frame = 0; frame < total; frame++) await new Promise(requestAnimationFrame);
		}, count);
	}

	async centerOf(target: Locator): Promise<Point> {
		const { x, y, width, height } = (await target.boundingBox())!;
		return [x + width / 2, y + height / 2];
	}

	/** Waits until an object has not moved for several frames. */
	async settles(target: Locator): Promise<void> {
		await target.evaluate(async (element) => {
			for (let still = 0, previous = ""; still < 5;) {
				await new Promise(requestAnimationFrame);
				const place = JSON.stringify(element.getBoundingClientRect());
				still = place === previous ? still + 1 : 0;
				previous = place;
			}
		});
	}

	/** Notes each text that is drawn from now on, however briefly. The function returned gives them, oldest first. */
	async recordTexts(player = 0): Promise<() => Promise<string[]>> {
		const texts = await this.screen(player).evaluateHandle((screen) => {
			const seen = new Set<string>();
			new MutationObserver(() => {
				for (const text of screen.querySelectorAll(".gui-text")) seen.add(text.textContent ?? "");
			}).observe(screen, { childList: true, subtree: true });
			return seen;
		});
		return () => texts.evaluate((seen) => [...seen]);
	}

	/** Clicks where an object is once it is still, whatever is in front of it. */
	async click(target: Locator): Promise<void> {
		await this.settles(target);
		await this.page.mouse.click(...(await this.centerOf(target)));
	}

	/** Presses the mouse at one point and moves it to another, where it stays down. */
	async hold(from: Point, to: Point): Promise<void> {
		await this.page.mouse.move(...from);
		await this.page.mouse.down();
		await this.page.mouse.move(...to, { steps: 6 });
	}

	/** Slides a real finger from one point to another, and lifts it. */
	async swipe(from: Point, to: Point): Promise<void> {
		const session = await this.page.context().newCDPSession(this.page);
		for (let step = 0; step <= 6; step++) {
			const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * step) / 6);
			const type = step === 0 ? "touchStart" : "touchMove";
			await session.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
			await this.frames(1);
		}
		await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
	}
}
