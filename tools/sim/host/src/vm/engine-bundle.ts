/** The engine as Luau source. */
export interface EngineBundle {
	bootstrap: string;
	/** A table constructor that holds the classes and enums. */
	reflection: string;
	/** By module path, such as `/world/frame`. */
	modules: Record<string, string>;
}
