import type { RowResult } from "./run-suite";
import { INLAY, median, NO_LIBRARY } from "./statistics";
import { duration } from "./tables";

/** Narrow, so that a phone shows the text at about its own size. */
const WIDTH = 360;
const MARGIN = 16;
const LINE = 44;
const BAR = 14;

const STYLE = `
	svg { --back: #f6f8fa; --ink: #24292f; --engine: #afb8c1; --peer: #6e7781; --inlay: #1a7f64 }
	@media (prefers-color-scheme: dark) {
		svg { --back: #202127; --ink: #e6e6e6; --engine: #484f58; --peer: #9198a1; --inlay: #3fc79f }
	}
	text { fill: var(--ink); font: 14px sans-serif }
`;

function box(x: number, y: number, width: number, colour: string): string {
	return `<rect x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="${BAR}" fill="var(--${colour})"/>`;
}

/** An SVG with a bar for each library's frame, fastest first. The simulator's share of each has a colour of its own. */
export function chartOf(frame: RowResult): string {
	const floor = median(frame.libraries[NO_LIBRARY].values);
	const bars = Object.entries(frame.libraries)
		.filter(([name]) => name !== NO_LIBRARY)
		.map(([name, { values }]) => ({ name, seconds: median(values) }))
		.sort((a, b) => a.seconds - b.seconds);
	const scale = (WIDTH - 2 * MARGIN) / bars[bars.length - 1].seconds;
	const parts = bars.flatMap(({ name, seconds }, index) => {
		const y = MARGIN + 12 + index * LINE;
		return [
			`<text x="${MARGIN}" y="${y}">${name}</text>`,
			`<text x="${WIDTH - MARGIN}" y="${y}" text-anchor="end">${duration(seconds)}</text>`,
			box(MARGIN, y + 6, seconds * scale, name === INLAY ? "inlay" : "peer"),
			box(MARGIN, y + 6, floor * scale, "engine"),
		];
	});
	const legend = MARGIN + 4 + bars.length * LINE;
	const height = legend + BAR + MARGIN;
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH * 1.25}">`,
		"<title>The time of a frame in each library</title>",
		`<style>${STYLE}</style>`,
		`<rect width="${WIDTH}" height="${height}" rx="8" fill="var(--back)"/>`,
		...parts,
		box(MARGIN, legend, BAR, "engine"),
		`<text x="${MARGIN + BAR + 8}" y="${legend + 12}">The same frame with no library</text>`,
		"</svg>\n",
	].join("\n");
}
