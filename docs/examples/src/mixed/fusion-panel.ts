import { Children, Cleanup, Computed, New, OnEvent } from "@rbxts/fusion";
import type { Task } from "@rbxts/fusion";
import { toState } from "@rbxts/inlay-fusion";
import type { State } from "@rbxts/inlay-reactive-state";

import { styles } from "./styles";

/** Shows the coins through a Value that is linked both ways, and spends them. */
export function FusionPanel(props: { coins: State<number>; parent: Instance }): ScreenGui {
	const scope: Task[] = [];
	const coins = toState(scope, props.coins);

	const panel = New("Frame")({
		Name: "Panel",
		...styles.panel,
		Position: UDim2.fromScale(0.5, 0.5),
		[Children]: [
			New("UICorner")(styles.rounded),
			New("TextLabel")({ Name: "Caption", ...styles.caption, Text: "Fusion" }),
			New("TextLabel")({ Name: "Coins", ...styles.coins, Text: Computed(() => `${coins.get()} coins`) }),
			New("TextButton")({
				Name: "Button",
				...styles.button,
				BackgroundColor3: Color3.fromHex("#7c3aed"),
				Text: "Spend 25",
				[OnEvent("Activated")]: () => coins.get() >= 25 && coins.set(coins.get() - 25),
				[Children]: New("UICorner")(styles.rounded),
			}),
		],
	});

	return New("ScreenGui")({
		Name: "Fusion",
		...styles.screen,
		Parent: props.parent,
		[Cleanup]: scope,
		[Children]: panel,
	});
}
