import type { Listenable } from "@rbxts/inlay-core";
import { bannerView, dialogClient, dialogServer, frameView } from "../src";
import type { Dialog } from "../src";

declare const player: Player;
declare const frame: Frame;

const dialogs = dialogServer<{ coins: number }>();
dialogs.show([player], { text: "Paid", data: { coins: 5 } }).dismiss();
// @ts-expect-error data of another type
dialogs.show(player, { text: "Paid", data: { coins: "5" } });
// @ts-expect-error a misspelt option
dialogs.show(player, { text: "Paid", duraton: 2 });
// @ts-expect-error a notice has no choices
dialogs.show(player, { text: "Paid", choices: ["OK"] });
// @ts-expect-error a question is for one player
dialogs.ask("everyone", { text: "Buy?", choices: ["Yes"] });

dialogs.ask(player, { text: "Buy?", choices: ["Yes", "No"] }).then((outcome) => {
	// @ts-expect-error not one of the choices
	if (outcome.choice === "Maybe") return;
	// @ts-expect-error there may be no answer
	const _unchecked: string = outcome.choice;
	if (outcome.status === "answered") print(outcome.choice satisfies "Yes" | "No");
});

const client = dialogClient<{ coins: number }>({ view: (dialog) => print(dialog.get().data?.coins) });
export const shown: Listenable<[Dialog<{ coins: number }>]> = client.shown;
// @ts-expect-error only the queue sets it
client.current.set(undefined);
// @ts-expect-error only the queue fires it
client.closed.Fire();

dialogClient<{ coins: number }>({ view: frameView(frame) });
dialogClient({ view: bannerView({ theme: { accent: () => new Color3() } }) });
dialogClient({ view: async () => async () => {} });
// @ts-expect-error a view returns its exit, or nothing
dialogClient({ view: () => frame });
// @ts-expect-error a colour is a Color3
bannerView({ theme: { accent: "red" } });
