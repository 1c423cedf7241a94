import { state } from "@rbxts/inlay-core";
import type { Readable } from "@rbxts/inlay-core";
import Roact from "@rbxts/roact";

import { behaviorRef, bindState, fromBinding, toBinding } from "../src";

const coins = state(0);

Roact.createElement("TextLabel", { Text: toBinding(coins).map((amount) => `${amount + 1}`) });
// @ts-expect-error a number is no Text
Roact.createElement("TextLabel", { Text: toBinding(coins) });

fromBinding(Roact.createBinding("")[0]) satisfies Readable<string>;
// @ts-expect-error a Readable is no binding
fromBinding(coins);

export class Wallet extends Roact.Component<object, { coins: number }> {
	render() {
		bindState(this, { coins });
		// @ts-expect-error not a key of the state
		bindState(this, { coin: coins });
		// @ts-expect-error the wrong type
		bindState(this, { coins: state("") });
		return undefined;
	}
}

Roact.createElement("Frame", { [Roact.Ref]: behaviorRef((frame) => print(frame.Position)) });
// @ts-expect-error a Frame is no TextBox
Roact.createElement("Frame", { [Roact.Ref]: behaviorRef((box: TextBox) => box.CaptureFocus()) });
