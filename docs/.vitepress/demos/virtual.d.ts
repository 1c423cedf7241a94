declare module "virtual:demos/engine" {
	const engine: import("@inlay/sim-host/vm/engine-bundle").EngineBundle;
	export default engine;
}

declare module "virtual:demos/places" {
	const places: Record<string, () => Promise<{ default: import("@inlay/sim-host/place").Place }>>;
	export default places;
}
