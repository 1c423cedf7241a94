import { create } from "@rbxts/inlay-hydrate";
import { ReplicatedStorage } from "@rbxts/services";

type Request = "Buy" | "Talk";

/** The choice in Mira's conversation that opens her shop. */
export const BROWSE = "Show me your wares";

/** On the client: asks the server for something. */
export function request(name: Request, itemId?: number): void {
	(ReplicatedStorage.WaitForChild(name) as RemoteEvent).FireServer(itemId);
}

/** On the server: handles a request. Whatever comes with it is the client's word, so it is `unknown`. */
export function onRequest(name: Request, handle: (player: Player, itemId: unknown) => void): void {
	create("RemoteEvent", { Name: name, Parent: ReplicatedStorage }).OnServerEvent.Connect(handle);
}
