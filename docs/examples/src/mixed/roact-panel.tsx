/** @jsx Roact.jsx */
import type { State } from "@rbxts/inlay-reactive-state";
import { toBinding } from "@rbxts/inlay-roact";
import Roact from "@rbxts/roact";

import { styles } from "./styles";

/** Shows the coins through a binding, and earns more. */
export function RoactPanel({ coins }: { coins: State<number> }): Roact.Element {
	return (
		<screengui {...styles.screen}>
			<frame Key="Panel" {...styles.panel} Position={new UDim2(0.5, 0, 0.5, -100)}>
				<uicorner {...styles.rounded} />
				<textlabel Key="Caption" {...styles.caption} Text="Roact" />
				<textlabel Key="Coins" {...styles.coins} Text={toBinding(coins).map((amount) => `${amount} coins`)} />
				<textbutton
					Key="Button"
					{...styles.button}
					BackgroundColor3={Color3.fromHex("#e11d48")}
					Text="Earn 10"
					Event={{ Activated: () => coins.increment(10) }}
				>
					<uicorner {...styles.rounded} />
				</textbutton>
			</frame>
		</screengui>
	);
}
