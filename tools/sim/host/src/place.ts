/** An Instance of a place. Property and attribute values are in Rojo's JSON format. */
export interface PlaceNode {
	name: string;
	className: string;
	properties?: Record<string, unknown>;
	attributes?: Record<string, unknown>;
	tags?: string[];
	/** A script's key in `Place.sources`. */
	source?: string;
	children: PlaceNode[];
}

/** A whole game, as plain data. */
export interface Place {
	root: PlaceNode;
	/** Luau by file name, which is also the name that tracebacks show. */
	sources: Record<string, string>;
}

/** The values of `Workspace.SignalBehavior` that the engine models. */
export const SIGNAL_MODES = ["Immediate", "Deferred"] as const;

/** One of `SIGNAL_MODES`. */
export type SignalMode = (typeof SIGNAL_MODES)[number];

/** One line of the Output window. */
export interface OutputLine {
	kind: "print" | "warning" | "error";
	machine: string;
	text: string;
}
