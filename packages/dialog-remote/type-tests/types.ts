import type { Listenable } from "@rbxts/inlay-core";
import { bannerView, dialogClient, dialogServer, frameView, toastView } from "../src";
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
// @ts-expect-error only the queue fires it
client.closed.fire();

dialogClient<{ coins: number }>({ view: frameView(frame) });
dialogClient({ view: bannerView({ theme: { accent: () => new Color3() } }) });
dialogClient({ view: async () => async () => {} });
// @ts-expect-error a view returns its exit, or nothing
dialogClient({ view: () => frame });
// @ts-expect-error a colour is a Color3
bannerView({ theme: { accent: "red" } });

dialogs.show(player, { pages: ["Hello", "Goodbye"], data: { coins: 5 } }).closed.then(({ status }) => {
	// @ts-expect-error a notice has no answer
	if (status === "answered") return;
});
// @ts-expect-error only a notice to one player tells of its closing
print(dialogs.show("everyone", { text: "Paid" }).closed);
// @ts-expect-error neither text nor pages
dialogs.show(player, { title: "Smith" });
// @ts-expect-error a page is a text
dialogs.show(player, { pages: [1] });
// @ts-expect-error it is on or off
dialogs.show(player, { text: "Paid", dismissible: "yes" });
dialogs.show(player, { text: "Paid", dismissible: true });
dialogs.ask(player, { pages: ["Hello", "Buy?"], choices: ["Yes", "No"], dismissible: true }).then((outcome) => {
	if (outcome.status === "answered") print(outcome.choice satisfies "Yes" | "No");
});
dialogs.dropped.Connect((who, content) => dialogs.show(who, content));

export const coins: number | undefined = client.showing.get()[0].data?.coins;
// @ts-expect-error only the queue sets it
client.showing.set([]);
dialogClient<{ coins: number }>({ visible: 3, view: toastView({ corner: () => "TopLeft" }) });
// @ts-expect-error not a corner
toastView({ corner: "Middle" });
