/** One library's set-up for a row, ready to be timed. */
export interface Trial {
	/** The timed work. `count` starts at 1. */
	readonly step: (count: number) => void;
	/** Throws unless this many steps gave the right result. */
	readonly check: (steps: number) => void;
	readonly dispose: () => void;
	/** The seconds that count, if the steps also hold work that is not the library's. */
	readonly seconds?: () => number;
}

/** Sets a library up for a row of some size. */
export type Contender = (size: number) => Trial;

/** A piece of work that every contender does. */
export interface Row {
	readonly name: string;
	/** What one step does. `#` stands for the size. */
	readonly work: string;
	readonly size: number;
	/** How many steps make a sample. */
	readonly steps: number;
	/** How many times as fast as the best of the others Inlay aims to be. */
	readonly target: number;
	/** By library. */
	readonly contenders: Readonly<Record<string, Contender>>;
	/** Measures the bytes held for each unit of size instead of the time, less what these contenders hold. */
	readonly bytesOver?: Readonly<Record<string, Contender>>;
}

/** Gives each library's contender for one row. */
export function contendersOf<Library>(
	libraries: Readonly<Record<string, Library>>,
	contend: (library: Library, size: number) => Trial,
): Record<string, Contender> {
	const contenders: Record<string, Contender> = {};
	for (const [name, library] of pairs(libraries)) contenders[name] = (size): Trial => contend(library, size);
	return contenders;
}

/** Throws unless a result is what it should be. */
export function verify(what: string, actual: unknown, expected: unknown): void {
	if (actual !== expected) error(`${what} is ${actual}, and should be ${expected}`, 0);
}

/** For a step, check or clean-up that has nothing to do. */
export function doNothing(): void {}
