import { sim } from "@rbxts/inlay-sim";

import { runAction, type Show } from "../launcher/playback";

/** The Instances that each framework draws. */
export type Card = Frame & { Title: TextLabel; Track: Frame & { Bar: Frame }; Train: TextButton };

/** Waits for the card to be drawn. */
export function findCard(): Card {
	return sim.playerGui.WaitForChild("Training").WaitForChild("Card") as Card;
}

/** The dialog on screen, if there is one. */
export function findDialog(): (Frame & { Message: TextLabel }) | undefined {
	return sim.playerGui.FindFirstChild("Dialog", true) as (Frame & { Message: TextLabel }) | undefined;
}

/** Presses a server button, and waits for the dialog to come in. */
export function pressServerButton(name: string): void {
	runAction(name);
	sim.advance(1);
}

/** Drags the card by its title with the mouse. */
export function dragCard(offset: Vector2): void {
	sim.mouseDown(findCard().Title);
	sim.moveMouseBy(offset);
	sim.advance(0.5);
	sim.mouseUp();
	sim.advance(1);
}

/** Trains with a mouse and a gamepad, and drags the card. */
export function playCard(show: Show): void {
	const card = findCard();
	show("At the start");
	sim.click(card.Train);
	sim.advance(2);
	show("After a click, with the bar at rest");
	dragCard(new Vector2(-200, 40));
	show("After a drag");
	sim.connectGamepad("PlayStation").press(Enum.KeyCode.ButtonX);
	sim.advance(2);
	show("After a press on a gamepad");
}

/** Accepts the server's challenge. */
export function playDialogs(show: Show): void {
	pressServerButton("Challenge");
	show("The server asks");
	sim.click(findDialog()!.WaitForChild("Fight") as TextButton);
	sim.advance(1.5);
	show("The server has the answer");
}
