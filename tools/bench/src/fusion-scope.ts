import Fusion from "@rbxts/fusion";

let kept: defined[] = [];

/** Fusion's cheapest reaction is a Computed, which runs eagerly and in place. An Observer spawns a thread each time. */
export function fusionEffect(body: () => void): void {
	kept.push(Fusion.Computed(body));
}

/** Fusion has no scopes: a Computed lives for as long as something refers to it. */
export function fusionRoot(body: () => void): () => void {
	const mine: defined[] = [];
	kept = mine;
	body();
	kept = [];
	return () => mine.clear();
}
