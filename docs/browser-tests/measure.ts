// npm run measure:demos [-- <example>...] [--skip-build]
import { cpus } from "node:os";
import { parseArgs } from "node:util";

import { runCommand } from "@inlay/sim-host/cli/command";
import type { Browser } from "playwright-core";

import { buildSite, serveSite } from "../.vitepress/cli/site";
import { allDemos, readSettings } from "../.vitepress/demos/examples";
import { launchBrowser } from "./browser";
import { DemoPage } from "./demo-page";
import { TEST_BASE, TEST_SITE } from "./test-site";

const WARM_UP_MS = 1000;
const MEASURED_MS = 4000;
const DRAG_RADIUS = 60;

/** Sums the time of each frame's callbacks, in which the simulator steps and the painter writes to the page. */
const FRAME_TIMER = `
	window.frameCosts = new Map();
	const request = requestAnimationFrame;
	window.requestAnimationFrame = (callback) => request((now) => {
		const start = performance.now();
		callback(now);
		frameCosts.set(now, (frameCosts.get(now) ?? 0) + performance.now() - start);
	});`;

/** What to hold down while the mouse circles, in the examples where that moves something. */
const HANDLES = '[data-name="TitleBar"], [data-name="Sword"], [data-name="Handle"], [data-name="Blade"]';

async function circleMouse(demo: DemoPage, [x, y]: [number, number], milliseconds: number): Promise<void> {
	for (const end = Date.now() + milliseconds; Date.now() < end;) {
		const angle = Date.now() / 200;
		await demo.page.mouse.move(x + Math.cos(angle) * DRAG_RADIUS, y + Math.sin(angle) * DRAG_RADIUS);
	}
}

async function measure(browser: Browser, url: string, name: string): Promise<Record<string, number>> {
	const page = await browser.newPage({ viewport: { width: 1366, height: 720 } });
	await page.addInitScript(FRAME_TIMER);
	await page.goto(`${url}gallery.html#${name}`);
	const demo = await new DemoPage(page, name).open();
	const devTools = await page.context().newCDPSession(page);
	await devTools.send("Performance.enable");
	const busySeconds = async (): Promise<number> =>
		(await devTools.send("Performance.getMetrics")).metrics.find((metric) => metric.name === "TaskDuration")!.value;

	const handle = demo.screen().locator(HANDLES).first();
	const center = await demo.centerOf((await handle.count()) > 0 ? handle : demo.screen());
	await demo.hold(center, center);
	await circleMouse(demo, center, WARM_UP_MS);
	await page.evaluate("frameCosts.clear()");
	const busyBefore = await busySeconds();
	await demo.root
		.locator(".demo-actions button")
		.evaluateAll((all: HTMLElement[]) => all.forEach((button) => button.click()));
	await circleMouse(demo, center, MEASURED_MS);
	const frames = await page.evaluate<[time: number, cost: number][]>("[...frameCosts]");
	const busy = (await busySeconds()) - busyBefore;
	await page.close();

	const costs = frames.map(([, cost]) => cost).sort((a, b) => a - b);
	const figures = {
		"frames/s": ((frames.length - 1) * 1000) / (frames.at(-1)![0] - frames[0][0]),
		"step, median ms": costs[Math.floor(costs.length * 0.5)],
		"step, 95% ms": costs[Math.floor(costs.length * 0.95)],
		"main thread, mean ms": (busy * 1000) / frames.length,
	};
	return Object.fromEntries(Object.entries(figures).map(([label, value]) => [label, Number(value.toFixed(1))]));
}

await runCommand(async () => {
	const { values, positionals } = parseArgs({
		options: { "skip-build": { type: "boolean" } },
		allowPositionals: true,
	});
	const demos = positionals.length > 0 ? positionals.map(readSettings) : allDemos();
	if (!values["skip-build"]) await buildSite(TEST_SITE, TEST_BASE);

	const browser = await launchBrowser();
	const { url, server } = await serveSite(TEST_SITE, TEST_BASE);
	try {
		const rows: Record<string, object> = {};
		for (const { name } of demos) rows[name] = await measure(browser, url, name);
		console.log(`Chromium ${browser.version()}, headless with no GPU, on ${cpus().length} × ${cpus()[0].model}`);
		console.table(rows);
	} finally {
		await browser.close();
		server.close();
	}
	return true;
});
