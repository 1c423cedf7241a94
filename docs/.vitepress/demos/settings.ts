/** A display's width and height, in the game's pixels. */
export type DisplaySize = [width: number, height: number];

/** How the site presents an example. Its `demo.json` may set any of these but the name. */
export interface DemoSettings {
	name: string;
	title: string;
	/** A sentence for the gallery, in Markdown. */
	summary: string;
	/** What to try, shown under the screen. */
	hint: string;
	/** The example's place in the gallery. */
	order: number;
	players: number;
	desktop: DisplaySize;
	phone: DisplaySize;
	/** The height of Roblox's top bar. 0 leaves it out. */
	topbar: number;
	/** The source files to show, from the example's folder. */
	files: string[];
}
