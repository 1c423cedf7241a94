import type { ScreenSettings } from "@inlay/player/game";

/** How the site presents an example. Its `demo.json` may set any of these but the name. */
export interface DemoSettings extends ScreenSettings {
	name: string;
	title: string;
	/** A sentence for the gallery, in Markdown. */
	summary: string;
	/** What to try, shown under the screen. */
	hint: string;
	/** The example's place in the gallery. */
	order: number;
	/** The names of earlier examples, which lead to this one in the gallery and in `npm run demo`. */
	replaces: string[];
	/** The source files to show, from the example's folder. */
	files: string[];
}
